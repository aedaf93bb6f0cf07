package org.sustain.importing.plant;

import java.util.List;
import org.sustain.text.Column;
import org.sustain.text.Table;

/**
 * A row, or one cell of it, that could not be used.
 *
 * @param table as {@link PlantTable#name}
 * @param row as a spreadsheet numbers it
 * @param value the cell that is at fault; may be empty
 */
public record Unmatched(String table, int row, String value, String reason) {
  public static Table<Unmatched> table(List<Unmatched> rows) {
    return new Table<>(
        "Rows that matched nothing",
        List.of(
            Column.words("Table", Unmatched::table),
            Column.number("Row", Unmatched::row, number -> Long.toString(Math.round(number))),
            Column.words("Value", Unmatched::value),
            Column.words("Why", Unmatched::reason)),
        rows);
  }
}
