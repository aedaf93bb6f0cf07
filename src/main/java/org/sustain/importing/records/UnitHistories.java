package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sustain.project.RecordsField;

/** The signs of whether each unit's rows follow it through one life. */
final class UnitHistories {
  private static final int ROWS_LOOKED_AT = 5_000;

  /**
   * The fewest steps from row to row that count as evidence. So many all go the same way by chance
   * less than once in a hundred.
   */
  private static final int TELLING_STEPS = 7;

  private static final double TYPING_SLIPS = 0.05;
  private static final double MOSTLY = 0.75;

  private final RecordRows table;
  private final double[] ages;
  private final IntPredicate isFailure;
  private final List<List<Integer>> units = new ArrayList<>();
  private int steps;

  UnitHistories(RecordRows table, Groups all, IntPredicate isFailure) {
    this.table = table;
    this.isFailure = isFailure;
    ages = table.ages();
    for (int unit = 0; unit < all.size() && steps < ROWS_LOOKED_AT; unit++) {
      if (all.get(unit).size() > 1) {
        units.add(all.get(unit));
        steps += all.get(unit).size() - 1;
      }
    }
  }

  /** Whether they are histories beyond doubt, even though nobody said which column names units. */
  boolean areClear() {
    return areBeyondChance()
        && eachInOrder()
        && couldEachBeOneLife()
        && (shareAges() || (table.has(RecordsField.EVENT) && failOnlyAtEnd()));
  }

  /** Whether histories are their likeliest meaning. */
  boolean areLikely() {
    if (table.has(RecordsField.EVENT)
        && failOnlyAtEnd()
        && (areInOrder() || areBeyondChance() || readingsDrift())) {
      return true;
    }
    return couldEachBeOneLife()
        && (shareAges()
            || (readingsDrift() && shareInOrder() >= MOSTLY)
            || (areInOrder() && haveOtherNumbers()));
  }

  boolean areBeyondChance() {
    return steps >= TELLING_STEPS;
  }

  /** Whether each unit's ages run one way, other than because the whole table is sorted by age. */
  boolean areInOrder() {
    List<Integer> all = Arrays.stream(table.rows).limit(ROWS_LOOKED_AT).boxed().toList();
    return eachInOrder() && (units.size() == 1 || Math.min(steps(all, 1), steps(all, -1)) > 0);
  }

  /** Whether no unit has a row at a greater age than one that marks it as failed. */
  private boolean failOnlyAtEnd() {
    return units.stream().allMatch(this::failsOnlyAtEnd);
  }

  /**
   * Whether each unit fails only in its last row, or is marked as failed in every row, as some
   * histories are.
   */
  boolean couldEachBeOneLife() {
    return units.stream()
        .allMatch(rows -> failsOnlyAtEnd(rows) || rows.stream().allMatch(isFailure::test));
  }

  /**
   * Whether the ages look like inspections, which fall at the same ages for many units and once for
   * each unit. Failures do not.
   */
  private boolean shareAges() {
    long distinct =
        units.stream().flatMap(List::stream).mapToDouble(row -> ages[row]).distinct().count();
    return 3 * distinct <= 2L * (steps + units.size())
        && units.stream()
            .allMatch(
                rows ->
                    rows.stream().mapToDouble(row -> ages[row]).distinct().count()
                        >= rows.size() - (table.has(RecordsField.EVENT) ? 1 : 0))
        && (eachInOrder() || haveOtherNumbers());
  }

  private boolean readingsDrift() {
    return table.readings().stream()
        .anyMatch(
            column ->
                units.stream()
                    .anyMatch(
                        rows ->
                            rows.stream()
                                    .flatMapToDouble(row -> table.number(row, column).stream())
                                    .distinct()
                                    .count()
                                > 1));
  }

  /** Whether there is anything that an inspection might have measured. */
  private boolean haveOtherNumbers() {
    return ColumnProfiles.of(table.sheet, table.set).free().anyMatch(ColumnProfile::couldBeReading);
  }

  private boolean eachInOrder() {
    return shareInOrder() >= 1 - TYPING_SLIPS;
  }

  /** The share of steps from row to row that go the commoner way. */
  private double shareInOrder() {
    long rising = units.stream().mapToLong(rows -> steps(rows, 1)).sum();
    long falling = units.stream().mapToLong(rows -> steps(rows, -1)).sum();
    return 1 - (double) Math.min(rising, falling) / steps;
  }

  private long steps(List<Integer> rows, int direction) {
    return IntStream.range(1, rows.size())
        .filter(i -> direction * (ages[rows.get(i)] - ages[rows.get(i - 1)]) > 0)
        .count();
  }

  private boolean failsOnlyAtEnd(List<Integer> rows) {
    double end = rows.stream().mapToDouble(row -> ages[row]).max().orElseThrow();
    return rows.stream().noneMatch(row -> isFailure.test(row) && ages[row] < end);
  }
}
