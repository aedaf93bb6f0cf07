package org.sustain.storage;

import java.util.List;
import java.util.Optional;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Sheet;

/** What the columns of a table of records appear to hold. */
public final class RecordsColumns {
  private RecordsColumns() {}

  /** How a set refers to a column: by its header where that is safe, or else by its number. */
  public static String name(Sheet sheet, int column) {
    return ColumnGuess.name(sheet, column);
  }

  /** The column that a name refers to, if there is just one. */
  public static Optional<Integer> find(Sheet sheet, String name) {
    return ColumnGuess.find(sheet, name);
  }

  /** The first fifty different values of a column, in order. */
  public static List<String> values(Sheet sheet, int column) {
    return ColumnGuess.values(sheet, column);
  }

  /** The columns with no other meaning that could be readings: numbers, or a few categories. */
  public static List<String> candidates(Sheet sheet, RecordsSet set) {
    return ColumnGuess.candidates(sheet, set);
  }

  /** Whether the set says where the ages or dates are, without which nothing can be read. */
  public static boolean areChosen(RecordsSet set) {
    return ColumnGuess.areChosen(set);
  }

  /** The set with the columns that it lacks taken from the table. */
  public static RecordsSet guessed(Sheet sheet, RecordsSet set) {
    return ColumnGuess.guessed(sheet, set);
  }
}
