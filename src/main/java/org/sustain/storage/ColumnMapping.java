package org.sustain.storage;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sustain.importing.sheets.SheetField;
import org.sustain.importing.sheets.SheetMapping;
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
    return SheetMapping.guess(sheet).map(ColumnMapping::of);
  }

  /** Matches headers to fields. Of two columns that fit a field equally well, it takes neither. */
  public static ColumnMapping guess(Sheet sheet, TableKind kind) {
    return of(SheetMapping.guess(sheet, kind.sheetKind()));
  }

  public Optional<TableField> field(int column) {
    return mapping().field(column).map(TableField::new);
  }

  /** This mapping with the column filling this field, which leaves any other column, or none. */
  public ColumnMapping with(int column, Optional<TableField> field) {
    return of(mapping().with(column, field.map(chosen -> chosen.field)));
  }

  SheetMapping mapping() {
    Map<SheetField, Integer> byField = new HashMap<>();
    columns.forEach((key, column) -> byField.put(key.field, column));
    return new SheetMapping(sheet, kind.sheetKind(), byField);
  }

  private static ColumnMapping of(SheetMapping mapping) {
    Map<TableField, Integer> byField = new HashMap<>();
    mapping.columns().forEach((field, column) -> byField.put(new TableField(field), column));
    return new ColumnMapping(mapping.sheet(), TableKind.of(mapping.kind()), byField);
  }
}
