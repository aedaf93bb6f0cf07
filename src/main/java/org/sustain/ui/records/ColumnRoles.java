package org.sustain.ui.records;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Sheet;

/** What each column of a sheet means to a set of records. */
record ColumnRoles(Sheet sheet, RecordsSet set) {
  /** In the order offered. The last two may be given to any number of columns. */
  static final List<RecordsField> ALL =
      Stream.concat(
              RecordsField.COLUMNS.stream(),
              Stream.of(RecordsField.COVARIATES, RecordsField.CATEGORIES))
          .toList();

  private static final List<RecordsField> OF_LOGS =
      List.of(RecordsField.PART, RecordsField.FROM, RecordsField.TO, RecordsField.USE_PER_DAY);

  static boolean areUnset(RecordsSet set) {
    return RecordsField.COLUMNS.stream().noneMatch(set::has);
  }

  static String label(RecordsField role) {
    return switch (role) {
      case COVARIATES -> "Reading";
      case CATEGORIES -> "Category";
      default -> role.label();
    };
  }

  Optional<RecordsField> of(int column) {
    return Stream.concat(
            RecordsField.COLUMNS.stream(),
            Stream.of(RecordsField.CATEGORIES, RecordsField.COVARIATES))
        .filter(role -> set.list(role).stream().anyMatch(name -> means(name, column)))
        .findFirst();
  }

  /** The set with this column in this role alone, or in none. */
  RecordsSet assign(int column, Optional<RecordsField> role) {
    RecordsSet next = set;
    for (RecordsField each : ALL) {
      next = next.with(each, others(each, column));
    }
    String name = ColumnGuess.name(sheet, column);
    if (role.isPresent() && RecordsField.COLUMNS.contains(role.get())) {
      next = next.with(role.get(), name);
    } else if (role.isPresent()) {
      for (RecordsField list : EnumSet.of(RecordsField.COVARIATES, role.get())) {
        next = next.with(list, Stream.concat(next.list(list).stream(), Stream.of(name)).toList());
      }
    }
    // Or the next guess would take the column back.
    List<String> ignored = new ArrayList<>(others(RecordsField.IGNORE, column));
    if (role.isEmpty()) {
      ignored.add(name);
    }
    return withoutOrphans(next.with(RecordsField.IGNORE, ignored));
  }

  /** The set with this column among its readings or not, whatever other role it has. */
  RecordsSet use(String name, boolean used) {
    List<String> readings = new ArrayList<>(set.list(RecordsField.COVARIATES));
    readings.remove(name);
    if (used) {
      readings.add(name);
    }
    return reading(readings);
  }

  RecordsSet reading(List<String> columns) {
    return set.with(RecordsField.COVARIATES, columns)
        .with(
            RecordsField.CATEGORIES,
            set.list(RecordsField.CATEGORIES).stream().filter(columns::contains).toList());
  }

  /** Settings whose inputs go out of view with their column must not linger. */
  private RecordsSet withoutOrphans(RecordsSet changed) {
    RecordsSet next = changed;
    if (!next.get(RecordsField.EVENT).equals(set.get(RecordsField.EVENT))) {
      next = next.with(RecordsField.FAILURE, "").with(RecordsField.FOUND_FAILED, "");
    }
    if (set.isDated()
        && !next.has(RecordsField.DATE)
        && (set.has(RecordsField.DATE) || !next.isDated())) {
      next = next.with(RecordsSet.Companion.FAILURES, Optional.empty());
      for (RecordsField field : OF_LOGS) {
        next = next.with(field, "");
      }
    }
    return next;
  }

  /** A name that the sheet no longer has goes too, for nothing else could remove it. */
  private List<String> others(RecordsField role, int column) {
    return set.list(role).stream()
        .filter(name -> ColumnGuess.find(sheet, name).filter(found -> found != column).isPresent())
        .toList();
  }

  private boolean means(String name, int column) {
    return ColumnGuess.find(sheet, name).equals(Optional.of(column));
  }
}
