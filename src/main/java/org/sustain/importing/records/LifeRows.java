package org.sustain.importing.records;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.project.RecordsField;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Reads rows that each give a span of age: a life table, or start–stop rows. */
final class LifeRows {
  /** How other tools write an end that was never seen. */
  private static final Pattern ENDLESS =
      Pattern.compile(
          "(?i)[-+]?(inf|infinity|∞)|[*+>]|open|-1(\\.0+)?|9{5,}(\\.[09]+)?|[\\d.]+e\\+?(\\d{3}|[3-9]\\d)");

  private record Span(double entry, double time, double failedBy, double count) {
    boolean fails() {
      return failedBy < Lives.NEVER;
    }

    double end() {
      return fails() ? failedBy : time;
    }
  }

  private final RecordRows table;
  private final ReadingColumns readings;
  private final IntFunction<Mark> marks;
  private final Remarks remarks;
  private final Lives.Builder lives;
  private final IntStream.Builder firstRows = IntStream.builder();
  private final Set<String> gaps = new LinkedHashSet<>();
  private int incomplete;
  private int uncounted;
  private int unseen;
  private int bounded;

  LifeRows(RecordRows table, ReadingColumns readings, IntFunction<Mark> marks, Remarks remarks) {
    this.table = table;
    this.readings = readings;
    this.marks = marks;
    this.remarks = remarks;
    lives = new Lives.Builder(readings.terms(), table.rows.length);
  }

  static boolean isOpenEnd(String text) {
    return RecordRows.isBlank(text) || ENDLESS.matcher(text).matches();
  }

  /**
   * Each row is a unit, or a count of them.
   *
   * @param isOver whether the row's life is known to be over, whatever its mark
   * @param keepsNew whether a unit that has not run yet is wanted, as it is for a forecast
   */
  Records lifeTable(IntPredicate isOver, boolean keepsNew) {
    for (int row : table.rows) {
      if (add(row, span(row), true, keepsNew)
          && (isOver.test(row) || marks.apply(row) == Mark.REMOVED)) {
        lives.removed();
      }
    }
    if (!table.has(RecordsField.EVENT) && !table.has(RecordsField.UPPER) && !keepsNew) {
      remarks.assume(
          "With no column to say otherwise, every %s is taken to be a failure."
              .formatted(
                  table.has(RecordsField.REMOVED)
                      ? "removal"
                      : bounded > 0 ? "age without + or >" : "row"));
    }
    return records(List.of());
  }

  /** Each unit has a row for each stretch over which its readings held. */
  Records startStop(Collection<List<Integer>> units) {
    for (List<Integer> rows : units) {
      Span before = new Span(0, 0, Lives.NEVER, 1);
      boolean open = false;
      for (int row : rows) {
        Span span = span(row);
        if (span.entry() < before.end() && span.end() > span.entry()) {
          throw table.bad(
              row,
              RecordsField.ENTRY,
              "is before %s, where another row of unit %s stops. Correct the overlap or, if each row is a life of its own, say so"
                  .formatted(Figures.grouped(before.end()), Words.quoted(table.unit(row))));
        }
        // After a failure, the unit's next row starts a new life that enters at the age already
        // reached.
        open = (add(row, span, !open, false) || open) && !span.fails();
        before = span;
      }
    }
    return records(
        readings.traces(units, RecordsField.ENTRY, row -> marks.apply(row).isFailure()).stream()
            .filter(Traces::drifts)
            .toList());
  }

  private boolean add(int row, Span span, boolean startsUnit, boolean keepsNew) {
    double[] values = readings.at(row);
    if (span.count() == 0) {
      uncounted++;
      return false;
    }
    if (span.end() == span.entry() && !keepsNew) {
      unseen++;
      return false;
    }
    if (!ReadingColumns.isComplete(values)) {
      incomplete++;
      readings.missingFrom(values).forEach(gaps::add);
      return false;
    }
    if (startsUnit) {
      lives.unit();
      firstRows.add(row);
    }
    lives.span(span.entry(), span.time(), span.failedBy(), span.count(), values);
    return true;
  }

  private Records records(List<Traces> traces) {
    remarks.leftOut(incomplete, "with a missing reading of " + Words.any(List.copyOf(gaps), 4));
    remarks.leftOut(uncounted, "with a count of 0");
    remarks.leftOut(unseen, "with no time in service and no failure");
    int[] rows = firstRows.build().toArray();
    return remarks.on(lives.build(unit -> name(rows[unit])), traces);
  }

  private String name(int row) {
    return table.has(RecordsField.UNIT) ? table.unit(row) : "Row " + table.sheet.rowNumber(row);
  }

  private Span span(int row) {
    double entry = table.amountOr(row, RecordsField.ENTRY, 0);
    double count = table.has(RecordsField.COUNT) ? table.amount(row, RecordsField.COUNT) : 1;
    if (count != Math.rint(count) || count > 1e12) {
      throw table.bad(row, RecordsField.COUNT, "is not a whole number of units. Correct it");
    }
    Span span =
        table.has(RecordsField.TIME) ? exact(row, entry, count) : interval(row, entry, count);
    if (count > 0 && (span.end() < entry || (span.end() == entry && span.fails()))) {
      RecordsField end =
          table.has(RecordsField.TIME)
              ? RecordsField.TIME
              : span.fails() ? RecordsField.UPPER : RecordsField.LOWER;
      throw table.bad(
          row,
          end,
          entry == 0
              ? "is a time of zero, but a life must last some time. Enter the real age or, if it"
                  + " never worked, remove the row"
              : "is not after the age at entry, "
                  + Figures.grouped(entry)
                  + ". Correct one of them");
    }
    return span;
  }

  private Span exact(int row, double entry, double count) {
    double time = table.amount(row, RecordsField.TIME);
    Optional<Mark> bound = table.bound(row);
    bounded += bound.isPresent() ? 1 : 0;
    Mark mark = bound.orElse(marks.apply(row));
    if (!mark.isFailure()) {
      return new Span(entry, time, Lives.NEVER, count);
    }
    if (table.has(RecordsField.EVENT) && table.isStillFitted(row)) {
      throw table.bad(
          row, RecordsField.REMOVED, "gives no date, but the unit failed. Enter the date");
    }
    double working = mark == Mark.FOUND_FAILED ? 0 : time;
    if (table.has(RecordsField.LOWER) && !table.text(row, RecordsField.LOWER).isEmpty()) {
      working = lower(row, time, RecordsField.TIME);
    }
    return new Span(entry, Math.max(Math.min(entry, time), working), time, count);
  }

  private Span interval(int row, double entry, double count) {
    double upper =
        isOpenEnd(table.text(row, RecordsField.UPPER))
            ? Lives.NEVER
            : table.amount(row, RecordsField.UPPER);
    double lower = Math.max(entry, lower(row, upper, RecordsField.UPPER));
    if (!table.has(RecordsField.EVENT) || marks.apply(row).isFailure() == (upper < Lives.NEVER)) {
      return new Span(entry, lower, upper, count);
    }
    if (upper == Lives.NEVER) {
      throw table.bad(row, RecordsField.UPPER, "gives no age, but the unit failed. Enter the age");
    }
    return new Span(entry, upper, Lives.NEVER, count);
  }

  private double lower(int row, double upper, RecordsField end) {
    String text = table.text(row, RecordsField.LOWER);
    double lower =
        isOpenEnd(text) && !text.startsWith("9") ? 0 : table.amount(row, RecordsField.LOWER);
    if (upper < lower) {
      throw table.bad(
          row,
          end,
          "is before %s, when the unit was seen working. Correct one of them"
              .formatted(Figures.grouped(lower)));
    }
    return lower;
  }
}
