package org.sustain.storage;

import java.util.List;
import java.util.Optional;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Project;
import org.sustain.text.Internal;
import org.sustain.text.Table;

/** The tables that a project can be imported from and exported to, in the order they are read. */
public enum TableKind {
  COMPONENTS,
  CONDITIONS,
  OFFERS,
  SYSTEM,
  OPERATIONS,
  UNITS,
  OUTAGES,
  BLACKOUTS,
  STRATEGY;

  public String title() {
    return sheetKind().title();
  }

  /** What its columns can hold, in the order of a template. */
  public List<TableField> fields() {
    return sheetKind().fields().stream().map(TableField::new).toList();
  }

  /** The field that a header or a flag names by its key, its label or an everyday word. */
  public Optional<TableField> field(String name) {
    return sheetKind().field(name).map(TableField::new);
  }

  /** The project's rows of this kind, with NaN for a number that is not set. */
  public Table<?> table(Project project) {
    return sheetKind().table(project);
  }

  @Internal
  public SheetKind sheetKind() {
    return SheetKind.valueOf(name());
  }

  static TableKind of(SheetKind kind) {
    return valueOf(kind.name());
  }
}
