package org.sustain.importing.records;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.project.RecordsField;

/** Reads a table whose rows have ages, as lives or as histories, whichever they are. */
final class AgedRows {
  private final RecordRows table;
  private final Remarks remarks;
  private final IntFunction<Mark> marks;
  private final ReadingColumns readings;

  /** {@code past} is the records that these units in service go with, if that is what they are. */
  private final Optional<Lives> past;

  AgedRows(RecordRows rows, Optional<Lives> past, Remarks remarks) {
    this.remarks = remarks;
    this.past = past;
    RecordRows aged = DatedAges.of(rows, remarks);
    if (aged.has(RecordsField.EVENT)) {
      marks = new FailureMarks(aged, past.isEmpty(), remarks)::of;
    } else {
      marks = row -> past.isPresent() || aged.isStillFitted(row) ? Mark.RUNNING : Mark.FAILED;
    }
    table =
        aged.has(RecordsField.TIME) && !aged.set.isDated() && past.isEmpty()
            ? aged.without(
                row ->
                    !isFailure(row)
                        && Double.isNaN(aged.plain(row, aged.column(RecordsField.TIME)))
                        && RecordRows.isBlank(aged.text(row, RecordsField.TIME)),
                "with no age and no failure",
                remarks)
            : aged;
    readings = new ReadingColumns(table, past.map(Lives::terms).orElse(List.of()));
  }

  Records read() {
    if (past.isPresent()) {
      return past.get().isInspected()
          ? histories(aged(), table.byUnit(remarks))
          : lives(table, row -> false);
    }
    IntPredicate taken =
        row ->
            table.has(RecordsField.REMOVED)
                && !table.isStillFitted(row)
                && marks.apply(row) != Mark.RUNNING;
    if (!table.has(RecordsField.UNIT) && !table.has(RecordsField.DATE_READ)) {
      return lives(table, taken);
    }
    Groups units = table.byUnit(remarks);
    if (!units.repeat()) {
      return lives(table, taken);
    }
    RecordRows aged = aged();
    return switch (RowMeaning.given(table.set)
        .orElseGet(() -> RowMeaning.of(aged, units, this::isFailure, remarks))) {
      case LIFE -> lives(aged, table.has(RecordsField.REMOVED) ? taken : followed(units));
      case INSPECTION -> histories(aged, units);
      case METER -> betweenReadings(checked(aged), units);
    };
  }

  private RecordRows aged() {
    return table.has(RecordsField.TIME) ? table.withAges(table.ages(), RecordsField.TIME) : table;
  }

  private boolean isFailure(int row) {
    return marks.apply(row).isFailure();
  }

  private Records lives(RecordRows rows, IntPredicate isOver) {
    return new LifeRows(rows, readings, marks, remarks).lifeTable(isOver, past.isPresent());
  }

  /**
   * Tests whether a row's life is known to be over because a later life of its unit follows. A row
   * that is marked as still running is believed.
   */
  private IntPredicate followed(Groups units) {
    BitSet lasts = lasts(units);
    return row -> !lasts.get(row) && marks.apply(row) != Mark.RUNNING;
  }

  private Records histories(RecordRows rows, Groups units) {
    units.sortedBy(checked(rows).ages());
    IntFunction<Mark> ends = marks;
    if (!rows.has(RecordsField.EVENT) && past.isEmpty()) {
      remarks.assume(
          "With no column to say otherwise, each unit is taken to have failed at its last row.");
      BitSet lasts = lasts(units);
      ends = row -> lasts.get(row) ? Mark.FAILED : Mark.RUNNING;
    }
    return rows.has(RecordsField.ENTRY)
        ? new LifeRows(rows, readings, ends, remarks).startStop(units)
        : new InspectionRows(rows, readings, ends).read(units, remarks);
  }

  private Records betweenReadings(RecordRows rows, Groups units) {
    double[] meters = rows.ages();
    double[] ages = new double[meters.length];
    for (List<Integer> unit : units.sortedBy(meters)) {
      ages[unit.get(0)] = Double.NaN;
      for (int i = 1; i < unit.size(); i++) {
        ages[unit.get(i)] = meters[unit.get(i)] - meters[unit.get(i - 1)];
      }
    }
    return lives(
        rows.withAges(ages, RecordsField.TIME)
            .without(
                row -> Double.isNaN(ages[row]),
                "with no earlier meter reading to say when the part was fitted",
                remarks),
        row -> marks.apply(row) != Mark.RUNNING);
  }

  private static RecordRows checked(RecordRows rows) {
    if (rows.has(RecordsField.COUNT) || rows.has(RecordsField.LOWER)) {
      throw RecordsField.EACH_ROW.refusal(
          "Rows with counts or intervals can only be lives of their own. Say that each row is a"
              + " life.");
    }
    return rows;
  }

  private static BitSet lasts(Groups units) {
    BitSet lasts = new BitSet();
    units.forEach(rows -> lasts.set(rows.get(rows.size() - 1)));
    return lasts;
  }
}
