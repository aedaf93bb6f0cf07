package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;

/**
 * One file, or one sheet of a workbook, and what it was taken to be.
 *
 * @param name the file's name, with the sheet's if the workbook has several
 * @param columns the column, from 0, for each role that was found
 */
public record PlantTable(String name, Sheet sheet, TableContent holds, Map<Role, Integer> columns) {
  public PlantTable {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
  }

  /** The column that it cannot be used without, if it lacks one. */
  public Optional<Role> lacks() {
    return holds.needs().stream()
        .filter(any -> any.stream().noneMatch(this::has))
        .map(any -> any.get(0))
        .findFirst();
  }

  public List<String> headings() {
    return IntStream.range(0, sheet.columnCount()).mapToObj(sheet::heading).toList();
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  int column(Role role) {
    return requireNonNull(columns.get(role));
  }

  /** The cell, or empty if the table has no such column. */
  String text(int row, Role role) {
    Integer column = columns.get(role);
    return column == null ? "" : sheet.text(row, column);
  }

  String heading(Role role) {
    return has(role) ? sheet.heading(column(role)) : "";
  }

  /** A key that is the same for every export with these headers. */
  String layout() {
    return Integer.toHexString(String.join("|", headings()).toLowerCase(Locale.ROOT).hashCode());
  }

  /** With this column in the role, or with none for -1. */
  PlantTable with(Role role, int column) {
    Map<Role, Integer> changed = new HashMap<>(columns);
    changed.remove(role);
    if (column >= 0) {
      changed.values().remove(Objects.checkIndex(column, sheet.columnCount()));
      changed.put(role, column);
    }
    return new PlantTable(name, sheet, holds, changed);
  }

  PlantTable with(Setting setting, String value) {
    return new PlantTable(name, sheet.with(setting, value), holds, columns);
  }
}
