package org.sustain.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.sustain.tables.Sheet;

/**
 * Which field each column of a sheet fills.
 *
 * @param columns by field; no two fields share a column
 */
public record ColumnMapping(Sheet sheet, TableKind kind, Map<TableField, Integer> columns) {
  public ColumnMapping {
    columns = Map.copyOf(columns);
  }

  /** What the sheet holds, if its name or its headers say so beyond doubt. */
  public static Optional<ColumnMapping> guess(Sheet sheet) {
    List<ColumnMapping> fitting = new ArrayList<>();
    for (TableKind kind : TableKind.values()) {
      ColumnMapping mapping = guess(sheet, kind);
      if (TableField.plain(sheet.name()).matches(kind.noun() + "s?")) {
        return Optional.of(mapping);
      }
      if (mapping.missing().isEmpty() && mapping.columns.size() > 1) {
        fitting.add(mapping);
      }
    }
    int most = fitting.stream().mapToInt(mapping -> mapping.columns.size()).max().orElse(0);
    fitting.removeIf(mapping -> mapping.columns.size() < most);
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** Matches headers to fields. Of two columns that fit a field equally well, it takes neither. */
  public static ColumnMapping guess(Sheet sheet, TableKind kind) {
    Map<TableField, List<Integer>> claims = new HashMap<>();
    for (int column = 0; column < sheet.columnCount(); column++) {
      Optional<TableField> field = kind.field(sheet.heading(column));
      if (field.isPresent()) {
        claims.computeIfAbsent(field.get(), unclaimed -> new ArrayList<>()).add(column);
      }
    }
    Map<TableField, Integer> columns = new HashMap<>();
    claims.forEach(
        (field, rivals) -> {
          ToIntFunction<Integer> likeness = column -> field.likeness(sheet.heading(column));
          int best = rivals.stream().mapToInt(likeness).max().orElse(0);
          rivals.removeIf(column -> likeness.applyAsInt(column) < best);
          if (rivals.size() == 1) {
            columns.put(field, rivals.get(0));
          }
        });
    // A list with names alone is identified by them.
    Map.of(ComponentRows.ID, ComponentRows.NAME, OfferRows.SUPPLIER, OfferRows.SUPPLIER_NAME)
        .forEach(
            (id, name) -> {
              if (!claims.containsKey(id) && columns.containsKey(name)) {
                columns.put(id, columns.remove(name));
              }
            });
    return new ColumnMapping(sheet, kind, columns);
  }

  public Optional<TableField> field(int column) {
    return columns.entrySet().stream()
        .filter(entry -> entry.getValue() == column)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** This mapping with the column filling this field, which leaves any other column, or none. */
  public ColumnMapping with(int column, Optional<TableField> field) {
    Map<TableField, Integer> changed = new HashMap<>(columns);
    changed.values().removeIf(other -> other == column);
    field.ifPresent(chosen -> changed.put(chosen, column));
    return new ColumnMapping(sheet, kind, changed);
  }

  /** The fields that no row can do without and no column fills. */
  List<TableField> missing() {
    return kind.fields().stream()
        .filter(field -> field.identifies() && !columns.containsKey(field))
        .toList();
  }
}
