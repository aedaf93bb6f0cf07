package org.sustain.importing.records;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
  private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?(inf|infinity|∞)");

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
  private final IntPredicate isFailure;
  private final List<String> notes;
  private final Lives.Builder lives;
  private final IntStream.Builder firstRows = IntStream.builder();
  private final Set<String> gaps = new LinkedHashSet<>();
  private int incomplete;
  private int uncounted;

  LifeRows(RecordRows table, ReadingColumns readings, IntPredicate isFailure, List<String> notes) {
    this.table = table;
    this.readings = readings;
    this.isFailure = isFailure;
    this.notes = notes;
    lives = new Lives.Builder(readings.terms(), table.rows.length);
  }

  /** Each row is a unit, or a count of them. */
  Records lifeTable() {
    for (int row : table.rows) {
      add(row, span(row), true);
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
        if (span.entry() < before.end()) {
          throw table.bad(
              row,
              RecordsField.ENTRY,
              "is before %s, where another row of unit %s stops. Correct the overlap or, if each row is a life of its own, do not give a unit column"
                  .formatted(Figures.grouped(before.end()), Words.quoted(table.unit(row))));
        }
        // A unit that runs on after a failure is at risk afresh, at the age that it has reached.
        open = (add(row, span, !open) || open) && !span.fails();
        before = span;
      }
    }
    return records(
        readings.traces(units, RecordsField.ENTRY, isFailure).stream()
            .filter(Traces::drifts)
            .toList());
  }

  private boolean add(int row, Span span, boolean startsUnit) {
    double[] values = readings.at(row);
    if (span.count() == 0) {
      uncounted++;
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
    if (incomplete > 0) {
      notes.add(
          "Left out: %s with a missing reading of %s."
              .formatted(Figures.count(incomplete, "row"), Words.any(List.copyOf(gaps), 4)));
    }
    if (uncounted > 0) {
      notes.add("Left out: " + Figures.count(uncounted, "row") + " with a count of 0.");
    }
    int[] rows = firstRows.build().toArray();
    return new Records(lives.build(unit -> name(rows[unit])), traces, notes);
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
    if (span.end() <= entry) {
      RecordsField end =
          table.has(RecordsField.TIME)
              ? RecordsField.TIME
              : span.fails() ? RecordsField.UPPER : RecordsField.LOWER;
      throw table.bad(
          row,
          end,
          entry == 0
              ? "is a time of zero, but a life must last some time. Enter the real age, or remove"
                  + " the row"
              : "is not after the age at entry, "
                  + Figures.grouped(entry)
                  + ". Correct one of them, or remove the row");
    }
    return span;
  }

  private Span exact(int row, double entry, double count) {
    double time = table.amount(row, RecordsField.TIME);
    return new Span(entry, time, isFailure.test(row) ? time : Lives.NEVER, count);
  }

  private Span interval(int row, double entry, double count) {
    double lower = table.amountOr(row, RecordsField.LOWER, 0);
    double upper =
        ENDLESS.matcher(table.text(row, RecordsField.UPPER)).matches()
            ? Lives.NEVER
            : table.amountOr(row, RecordsField.UPPER, Lives.NEVER);
    if (upper < lower) {
      throw table.bad(
          row,
          RecordsField.UPPER,
          "is before %s, when the unit was seen working. Correct one of them"
              .formatted(Figures.grouped(lower)));
    }
    return new Span(entry, Math.max(entry, lower), upper, count);
  }
}
