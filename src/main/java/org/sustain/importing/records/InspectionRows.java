package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.project.RecordsField;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Reads inspection histories. A unit is at risk from its first reading, and a reading holds until
 * the next, so that nothing is used before it was known.
 */
final class InspectionRows {
  private static final class Visit {
    final double age;
    final double[] values;

    Visit(double age, double[] values) {
      this.age = age;
      this.values = values;
    }
  }

  private final RecordRows table;
  private final ReadingColumns readings;
  private final IntFunction<Mark> marks;
  private final IntPredicate isFailure;
  private final Lives.Builder lives;
  private final IntStream.Builder firstRows = IntStream.builder();
  private final List<String> unwatched = new ArrayList<>();
  private final Set<String> gaps = new LinkedHashSet<>();
  private long carried;
  private long early;

  InspectionRows(RecordRows table, ReadingColumns readings, IntFunction<Mark> marks) {
    this.marks = marks;
    this.table = table;
    this.readings = readings;
    isFailure = row -> marks.apply(row).isFailure();
    lives = new Lives.Builder(readings.terms(), table.rows.length);
  }

  /** Each unit's rows must be in order of age. */
  Records read(Collection<List<Integer>> units, Remarks remarks) {
    units.forEach(this::add);
    int[] named = firstRows.build().toArray();
    String columns = Words.any(List.copyOf(gaps), 4);
    if (carried > 0) {
      remarks.note(
          "In %s, a missing reading of %s keeps the unit's reading before it."
              .formatted(Figures.count(carried, "row"), columns));
    }
    if (early > 0) {
      remarks.note(
          "Left out: %s from before the unit's first reading of %s."
              .formatted(Figures.count(early, "row"), columns));
    }
    if (!unwatched.isEmpty()) {
      remarks.note(
          "Left out: %s with no reading before the last row (%s)."
              .formatted(Figures.count(unwatched.size(), "unit"), Words.all(unwatched, 4)));
    }
    return remarks.on(
        lives.build(unit -> table.unit(named[unit])),
        readings.traces(units, RecordsField.TIME, isFailure).stream()
            .filter(Traces::drifts)
            .toList());
  }

  private void add(List<Integer> rows) {

    boolean failed = failed(rows);
    List<Visit> visits = visits(rows);
    if (visits.size() < (failed ? 2 : 1)) {
      unwatched.add(table.unit(rows.get(0)));
      return;
    }
    firstRows.add(rows.get(0));
    lives.unit();
    if (marks.apply(rows.get(rows.size() - 1)) == Mark.REMOVED) {
      lives.removed();
    }
    for (int i = 0; i < visits.size(); i++) {
      double next = visits.get(Math.min(i + 1, visits.size() - 1)).age;
      lives.span(
          visits.get(i).age,
          next,
          failed && i == visits.size() - 2 ? next : Lives.NEVER,
          1,
          visits.get(i).values);
    }
  }

  /** The mark is on the last row, or on every row of the unit. */
  private boolean failed(List<Integer> rows) {
    int last = rows.get(rows.size() - 1);
    int first = -1;
    int marked = 0;
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (isFailure.test(rows.get(i))) {
        first = rows.get(i);
        marked++;
      }
    }
    if (marked > 0 && marked < rows.size() && age(first) < age(last)) {
      throw table.bad(
          first,
          RecordsField.EVENT,
          "marks a failure, but unit %s has later rows. Say that each row is a life, give each life its own unit name, or check which value marks a failure"
              .formatted(Words.quoted(table.unit(last))));
    }
    return marked > 0;
  }

  private List<Visit> visits(List<Integer> rows) {
    List<Visit> visits = new ArrayList<>(rows.size());
    double[] latest = new double[readings.terms().size()];
    Arrays.fill(latest, Double.NaN);
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      double[] values = readings.at(row);
      // A reading on the row of a failure is never used, so it does not matter if it is missing.
      boolean needed = i < rows.size() - 1 || !isFailure.test(row);
      if (needed && !ReadingColumns.isComplete(values)) {
        readings.missingFrom(values).forEach(gaps::add);
      }
      boolean complete = ReadingColumns.isComplete(values);
      for (int term = 0; term < values.length; term++) {
        values[term] = Double.isNaN(values[term]) ? latest[term] : values[term];
      }
      latest = values;
      if (!ReadingColumns.isComplete(latest)) {
        early++;
        continue;
      }
      carried += needed && !complete ? 1 : 0;
      if (!visits.isEmpty() && visits.get(visits.size() - 1).age == age(row)) {
        // Only the row that ends a life may share its age with a reading.
        if (i < rows.size() - 1 || !table.has(RecordsField.EVENT)) {
          throw table.bad(
              row,
              RecordsField.TIME,
              "is also the age of unit %s in row %d. Keep one row for each age, and give each life its own unit name"
                  .formatted(
                      Words.quoted(table.unit(row)), table.sheet.rowNumber(rows.get(i - 1))));
        }
        visits.remove(visits.size() - 1);
      }
      visits.add(new Visit(age(row), values));
    }
    return visits;
  }

  private double age(int row) {
    return table.amount(row, RecordsField.TIME);
  }
}
