package org.sustain.storage;

import org.sustain.importing.sheets.SheetField;

/** What one column of an imported or exported table holds. */
public final class TableField {
  final SheetField field;

  TableField(SheetField field) {
    this.field = field;
  }

  /** Its name on the command line. */
  public String key() {
    return field.key();
  }

  public String label() {
    return field.label();
  }

  public String help() {
    return field.help();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TableField that && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return field.hashCode();
  }

  @Override
  public String toString() {
    return key();
  }
}
