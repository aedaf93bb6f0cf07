package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.importing.Spellings;
import org.sustain.project.Keys;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.text.Figures;

/**
 * Turns dated logs into lives. Any row of either log renews its part, and the life that it ends is
 * a failure if the row is one. Rows for one part at one moment count once.
 */
final class LogRows {
  /**
   * If the failure log starts later than this share of the way through the replacement log, it was
   * probably not kept before then.
   */
  private static final double LATE_START = 0.15;

  /**
   * One life, which starts at the renewal with this index. It is {@code ended} if another renewal
   * followed.
   */
  private record Life(int renewal, double entry, double time, boolean ended, boolean failed) {}

  private final RecordRows log;
  private final Remarks remarks;
  private final Spellings unitNames = new Spellings();
  private final Spellings partNames = new Spellings();

  // For each renewal. Its row is of the replacement log, or -1 if only the failure log has it.
  private final BitSet failed = new BitSet();
  private double[] moments = new double[0];
  private int[] units = new int[0];
  private int[] parts = new int[0];
  private int[] rows = new int[0];

  LogRows(RecordRows table, Remarks remarks) {
    this.remarks = remarks;
    boolean failureLog = table.set.companion(RecordsSet.Companion.FAILURES).isPresent();
    Dates dates = new Dates(table, RecordsField.DATE);
    RecordRows done = named(dates.dated(table, "date", remarks));
    IntPredicate isFailure = row -> !failureLog;
    if (done.has(RecordsField.EVENT)) {
      FailureMarks marks = new FailureMarks(done, !failureLog, remarks);
      isFailure = row -> marks.of(row).isFailure();
      done =
          done.without(
              row -> marks.of(row) == Mark.INSPECTED,
              "of work that renews nothing, such as an inspection",
              remarks);
    } else if (!failureLog) {
      remarks.assume(
          "With no failure log and no column to say otherwise, every replacement is taken to follow"
              + " a failure.");
    }
    if (!done.has(RecordsField.UNIT)) {
      remarks.assume("With no column of units, the whole log is taken to be of one machine.");
    }
    log = done;
    checkDone();
    add(log, dates, isFailure, row -> row);
  }

  void addFailures(RecordRows failures) {
    Dates dates = new Dates(failures, RecordsField.DATE);
    add(
        named(dates.dated(failures, "date in the failure log", remarks)),
        dates,
        row -> true,
        row -> -1);
  }

  /** The lives that were watched. */
  List<DatedLife> lives() {
    List<DatedLife> lives = new ArrayList<>();
    walk(
        (life, slot) ->
            lives.add(
                new DatedLife(
                    unitNames.name(units[life.renewal()]),
                    partNames.name(parts[life.renewal()]),
                    Dates.moment(moments[life.renewal()]),
                    life.entry(),
                    life.time(),
                    life.failed())));
    return lives;
  }

  Records records(ReadingColumns readings) {
    Lives.Builder lives = new Lives.Builder(readings.terms(), rows.length);
    IntStream.Builder kept = IntStream.builder();
    int watched =
        walk(
            (life, slot) -> {
              double[] values = values(life.renewal(), slot, readings);
              if (ReadingColumns.isComplete(values)) {
                kept.add(life.renewal());
                lives
                    .unit()
                    .span(
                        life.entry(),
                        life.time(),
                        life.failed() ? life.time() : Lives.NEVER,
                        1,
                        values);
                if (life.ended()) {
                  lives.removed();
                }
              }
            });
    int[] renewals = kept.build().toArray();
    if (renewals.length < watched) {
      remarks.note(
          "Left out: %s with a reading missing from the row that fitted the part."
              .formatted(Figures.count(watched - renewals.length, "life", "lives")));
    }
    return remarks.on(lives.build(life -> name(renewals[life])), List.of());
  }

  /** The parts fitted now. One fitted on the last day is among them, though it is no life yet. */
  Lives inService(ReadingColumns readings) {
    double to = Dates.given(log.set, RecordsField.TO).orElseGet(this::end);
    double rate = Dates.rate(log.set);
    Groups slots = slots();
    Lives.Builder lives = new Lives.Builder(readings.terms(), slots.size());
    IntStream.Builder kept = IntStream.builder();
    for (List<Integer> all : slots) {
      int[] slot = merged(all);
      int last =
          Arrays.stream(slot)
              .filter(renewal -> moments[renewal] <= to)
              .reduce(-1, (earlier, later) -> later);
      if (last >= 0 && ReadingColumns.isComplete(values(last, slot, readings))) {
        kept.add(last);
        lives
            .unit()
            .span(0, rate * (to - moments[last]), Lives.NEVER, 1, values(last, slot, readings));
      }
    }
    int[] renewals = kept.build().toArray();
    return lives.build(life -> name(renewals[life]));
  }

  private double[] values(int renewal, int[] slot, ReadingColumns readings) {
    return rows[renewal] >= 0 ? readings.at(rows[renewal]) : unchanging(slot, readings);
  }

  private String name(int renewal) {
    String slot = (unitNames.name(units[renewal]) + " " + partNames.name(parts[renewal])).strip();
    return (slot.isEmpty() ? "The part" : slot)
        + ", fitted "
        + Dates.moment(moments[renewal]).toLocalDate();
  }

  private void checkDone() {
    for (ColumnProfile profile :
        ColumnProfiles.of(log.sheet, log.set).free().filter(ColumnProfile::isFewValues).toList()) {
      List<String> undone =
          profile.values.stream()
              .filter(value -> Mark.plain(value).matches(ColumnGuess.UNDONE))
              .toList();
      if (!undone.isEmpty()
          && Arrays.stream(log.rows)
              .anyMatch(row -> undone.contains(log.sheet.text(row, profile.column)))) {
        remarks.assume(
            "Jobs with %s in column %s are taken to have been done. If they were not, filter them out."
                .formatted(FailureMarks.quoted(undone), profile.place()));
      }
    }
  }

  /** The table without the rows that name no unit or no part, since they cannot renew one. */
  private RecordRows named(RecordRows table) {
    RecordRows kept = table;
    for (RecordsField field : List.of(RecordsField.UNIT, RecordsField.PART)) {
      if (table.has(field)) {
        kept =
            kept.without(
                row -> RecordRows.isBlank(table.text(row, field)),
                "with no "
                    + Keys.of(field)
                    + " named in column "
                    + table.sheet.describe(table.column(field)),
                remarks);
      }
    }
    return kept;
  }

  private void add(RecordRows table, Dates dates, IntPredicate isFailure, IntUnaryOperator own) {
    int renewal = rows.length;
    int size = renewal + table.rows.length;
    moments = Arrays.copyOf(moments, size);
    units = Arrays.copyOf(units, size);
    parts = Arrays.copyOf(parts, size);
    rows = Arrays.copyOf(rows, size);
    for (int row : table.rows) {
      moments[renewal] = dates.at(row);
      units[renewal] = unitNames.code(table.unit(row));
      parts[renewal] =
          partNames.code(table.has(RecordsField.PART) ? table.text(row, RecordsField.PART) : "");
      rows[renewal] = own.applyAsInt(row);
      failed.set(renewal++, isFailure.test(row));
    }
  }

  /** The renewals of each part of each unit, in order of date. */
  private Groups slots() {
    int[] all = IntStream.range(0, rows.length).toArray();
    if (partNames.size() == 1) {
      return new Groups(all, units, unitNames.size()).sortedBy(moments);
    }
    Spellings slots = new Spellings();
    int[] codes = Arrays.stream(all).map(i -> slots.code(units[i] + " " + parts[i])).toArray();
    return new Groups(all, codes, slots.size()).sortedBy(moments);
  }

  /** Gives each life that was watched, with the renewals of its slot, and counts them. */
  private int walk(BiConsumer<Life, int[]> each) {
    double from = Dates.given(log.set, RecordsField.FROM).orElseGet(this::start);
    double to = Dates.given(log.set, RecordsField.TO).orElseGet(this::end);
    if (to <= from) {
      throw RecordsField.TO.refusal(
          "The log is watched from %s until %s, which is no time at all. Check the dates."
              .formatted(Dates.shown(from), Dates.shown(to)));
    }
    double rate = Dates.rate(log.set);
    int watched = 0;
    int outside = 0;
    int unborn = 0;
    int repeated = 0;
    for (List<Integer> all : slots()) {
      int[] slot = merged(all);
      repeated += all.size() - slot.length;
      unborn += failed.get(slot[0]) ? 1 : 0;
      for (int i = 0; i < slot.length; i++) {
        double fitted = moments[slot[i]];
        boolean ended = i + 1 < slot.length && moments[slot[i + 1]] <= to;
        double until = ended ? moments[slot[i + 1]] : to;
        if (fitted < to && until > from) {
          watched++;
          each.accept(
              new Life(
                  slot[i],
                  Math.max(0, rate * (from - fitted)),
                  rate * (until - fitted),
                  ended,
                  ended && failed.get(slot[i + 1])),
              slot);
        } else if (fitted != to) {
          outside++;
        }
      }
    }
    explain(unborn, outside, repeated);
    return watched;
  }

  /** One renewal for each moment, which is a failure if any of its rows is. */
  private int[] merged(List<Integer> slot) {
    int[] kept = new int[slot.size()];
    int size = 0;
    for (int renewal : slot) {
      if (size > 0 && moments[kept[size - 1]] == moments[renewal]) {
        int first = kept[size - 1];
        failed.set(first, failed.get(first) || failed.get(renewal));
        rows[first] = Math.max(rows[first], rows[renewal]);
      } else {
        kept[size++] = renewal;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  /**
   * The readings that are the same in all of a slot's rows, and NaN for the others. They fill in
   * for the failure log, which has no readings.
   */
  private double[] unchanging(int[] slot, ReadingColumns readings) {
    double[] values = new double[readings.terms().size()];
    Arrays.setAll(
        values,
        term -> {
          double[] seen =
              Arrays.stream(slot)
                  .map(renewal -> rows[renewal])
                  .filter(row -> row >= 0)
                  .mapToDouble(row -> readings.at(row)[term])
                  .distinct()
                  .toArray();
          return seen.length == 1 ? seen[0] : Double.NaN;
        });
    return values;
  }

  private void explain(int unborn, int outside, int repeated) {
    unitNames.note().ifPresent(remarks::note);
    partNames.note().ifPresent(remarks::note);
    if (unborn > 0) {
      remarks.note(
          "Left out: %s of parts with no earlier row to say when they were fitted."
              .formatted(Figures.count(unborn, "failure")));
    }
    if (outside > 0) {
      remarks.note(
          "Left out: %s outside the dates watched."
              .formatted(Figures.count(outside, "life", "lives")));
    }
    if (repeated > 0) {
      remarks.note(
          "Counted once: %s a part and date."
              .formatted(Figures.count(repeated, "row that repeats", "rows that repeat")));
    }
  }

  private double start() {
    DoubleSummaryStatistics all = Arrays.stream(moments).summaryStatistics();
    double failure =
        failed.stream().mapToDouble(renewal -> moments[renewal]).min().orElse(all.getMin());
    if (failure - all.getMin() > LATE_START * (all.getMax() - all.getMin())) {
      remarks.note(
          "Replacements start on %s but failures only on %s. If failures were not logged at first, give the date watched from, or lives will look too long."
              .formatted(Dates.shown(all.getMin()), Dates.shown(failure)));
    }
    return all.getMin();
  }

  private double end() {
    double last = Arrays.stream(moments).max().orElseThrow();
    remarks.note(
        "Parts still fitted are suspended at the last date in the log, " + Dates.shown(last) + ".");
    return last;
  }
}
