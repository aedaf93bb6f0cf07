package org.sustain.importing.records;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.sustain.project.RecordsField;

/** Works out the ages of a table that has dates in their place. */
final class DatedAges {
  private DatedAges() {}

  /** The table with ages, and without the rows that can be given none. */
  static RecordRows of(RecordRows table, Remarks remarks) {
    if (table.has(RecordsField.DATE_READ)) {
      return whenRead(table, remarks);
    }
    return table.has(RecordsField.FITTED) ? whenRemoved(table, remarks) : table;
  }

  private static RecordRows whenRemoved(RecordRows all, Remarks remarks) {
    Dates fitted = new Dates(all, RecordsField.FITTED);
    RecordRows table = fitted.dated(all, "date fitted", remarks);
    Dates removed = new Dates(table, RecordsField.REMOVED);
    OptionalDouble given = Dates.given(table.set, RecordsField.TO);
    double end =
        given.orElseGet(
            () ->
                Arrays.stream(table.rows)
                    .mapToDouble(row -> removed.lacks(row) ? fitted.at(row) : removed.at(row))
                    .max()
                    .orElseThrow());
    if (given.isEmpty() && Arrays.stream(table.rows).anyMatch(removed::lacks)) {
      remarks.assume(
          "Units with no date removed are taken to be still running at the last date in the table, "
              + Dates.shown(end)
              + ".");
    }
    IntToDoubleFunction until =
        row -> removed.lacks(row) ? Math.max(end, fitted.at(row)) : removed.at(row);
    return aged(table, fitted::at, until, RecordsField.REMOVED);
  }

  private static RecordRows whenRead(RecordRows all, Remarks remarks) {
    Dates read = new Dates(all, RecordsField.DATE_READ);
    RecordRows table = read.dated(all, "date", remarks);
    if (table.has(RecordsField.FITTED)) {
      Dates fitted = new Dates(table, RecordsField.FITTED);
      return aged(
          fitted.dated(table, "date fitted", remarks),
          fitted::at,
          read::at,
          RecordsField.DATE_READ);
    }
    double[] firsts = new double[table.sheet.rowCount()];
    for (List<Integer> unit : table.byUnit(remarks)) {
      double first = unit.stream().mapToDouble(read::at).min().orElseThrow();
      unit.forEach(row -> firsts[row] = first);
    }
    remarks.assume(
        "With no date fitted, each unit is taken to have been new at its first reading.");
    return aged(table, row -> firsts[row], read::at, RecordsField.DATE_READ);
  }

  private static RecordRows aged(
      RecordRows table, IntToDoubleFunction from, IntToDoubleFunction to, RecordsField source) {
    double rate = Dates.rate(table.set);
    double[] ages = new double[table.sheet.rowCount()];
    for (int row : table.rows) {
      ages[row] = rate * (to.applyAsDouble(row) - from.applyAsDouble(row));
      if (ages[row] < 0) {
        throw table.bad(
            row,
            source,
            "is before the date fitted, "
                + Dates.shown(from.applyAsDouble(row))
                + ". Correct one of them");
      }
    }
    return table.withAges(ages, source);
  }
}
