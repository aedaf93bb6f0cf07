package org.sustain.storage;

import org.sustain.importing.sheets.CellFault;

/**
 * Something in a table that stops an import. The message gives the value, the rule and the fix.
 *
 * @param sheet the sheet's name, or empty for text
 * @param row the row's number as a spreadsheet shows it, or 0 for the table as a whole
 * @param column the column from 0, or -1 for a whole row or a column that is missing
 */
public record BadCell(String sheet, int row, int column, String message) {
  /** Whether matching another column would mend it. */
  public boolean isMissingColumn() {
    return fault().isMissingColumn();
  }

  /** As "Offers, row 7, column C: …". */
  public String sentence() {
    return fault().sentence();
  }

  static BadCell of(CellFault fault) {
    return new BadCell(fault.sheet(), fault.row(), fault.column(), fault.message());
  }

  private CellFault fault() {
    return new CellFault(sheet, row, column, message);
  }
}
