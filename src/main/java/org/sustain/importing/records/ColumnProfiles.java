package org.sustain.importing.records;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Sheet;

/** The profiles of a table's columns, over the rows that pass a set's filters. */
record ColumnProfiles(Sheet sheet, RecordsSet set, List<ColumnProfile> all) {
  /**
   * This many rows are sampled from the top, and as many again from the whole table, which may be
   * sorted.
   */
  private static final int ROWS_LOOKED_AT = 500;

  static ColumnProfiles of(Sheet sheet, RecordsSet set) {
    int[] rows = set.has(RecordsField.WHERE) ? RowFilter.rows(sheet, set) : new int[0];
    int count = rows.length > 0 ? rows.length : sheet.rowCount();
    int stride = (count / ROWS_LOOKED_AT) | 1;
    int[] sample =
        IntStream.concat(
                IntStream.range(0, Math.min(count, ROWS_LOOKED_AT)),
                IntStream.iterate(ROWS_LOOKED_AT, i -> i < count, i -> i + stride))
            .map(i -> rows.length > 0 ? rows[i] : i)
            .toArray();
    return new ColumnProfiles(
        sheet,
        set,
        IntStream.range(0, sheet.columnCount())
            .mapToObj(column -> new ColumnProfile(sheet, column, sample))
            .toList());
  }

  /** The columns that the set names in these fields. */
  static Set<Integer> named(Sheet sheet, RecordsSet set, Stream<RecordsField> fields) {
    return fields
        .flatMap(
            field ->
                RecordsField.COLUMNS.contains(field)
                    ? set.get(field).stream()
                    : set.list(field).stream())
        .flatMap(name -> ColumnGuess.find(sheet, name).stream())
        .collect(Collectors.toSet());
  }

  /** The columns that hold something, and that the set has given no meaning. */
  Stream<ColumnProfile> free() {

    Set<Integer> taken =
        named(
            sheet,
            set,
            Stream.concat(
                RecordsField.COLUMNS.stream(),
                Stream.of(RecordsField.COVARIATES, RecordsField.IGNORE)));
    return all.stream()
        .filter(profile -> !taken.contains(profile.column) && !profile.values.isEmpty());
  }

  /** The free columns under these headers, those of the first pattern first. */
  Stream<ColumnProfile> headed(String... patterns) {
    return Stream.of(patterns)
        .flatMap(pattern -> free().filter(profile -> profile.isHeaded(pattern)));
  }

  Optional<ColumnProfile> in(RecordsField field) {
    return set.get(field).flatMap(name -> ColumnGuess.find(sheet, name)).map(all::get);
  }

  boolean has(RecordsField field) {
    return set.has(field);
  }

  ColumnProfiles with(RecordsField field, String value) {
    return new ColumnProfiles(sheet, set.with(field, value), all);
  }

  /** Assigns the first candidate column to the field, unless the field has a column already. */
  ColumnProfiles taking(RecordsField field, Stream<ColumnProfile> candidates) {
    return has(field)
        ? this
        : candidates.findFirst().map(profile -> with(field, profile.name())).orElse(this);
  }
}
