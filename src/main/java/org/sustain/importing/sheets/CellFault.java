package org.sustain.importing.sheets;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;

/**
 * Something in a table that stops an import. The message gives the value, the rule and the fix.
 *
 * @param sheet the sheet's name, or empty for text
 * @param row the row's number as a spreadsheet shows it, or 0 for the table as a whole
 * @param column the column from 0, or -1 for a whole row or a column that is missing
 */
public record CellFault(String sheet, int row, int column, String message) {
  static final String MISSING = "No column is matched to ";

  /** Whether matching another column would mend it. */
  public boolean isMissingColumn() {
    return row == 0 && message.startsWith(MISSING);
  }

  /** As "Offers, row 7, column C: …". */
  public String sentence() {
    String place =
        Stream.of(
                sheet,
                row == 0 ? "" : "row " + row,
                column < 0 ? "" : "column " + Sheet.letters(column))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    if (place.isEmpty()) {
      return message;
    }
    return (sheet.isEmpty() ? Words.capitalised(place) : place) + ": " + message;
  }
}
