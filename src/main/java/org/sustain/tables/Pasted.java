package org.sustain.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sustain.text.TypedNumber;

/** Reads what a spreadsheet puts on the clipboard. */
public final class Pasted {
  /**
   * Not CSV: Excel quotes only cells with a tab or line break, and copies other quotes as they are,
   * so a quote opens a quoted cell only if its partner ends the cell.
   */
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\r\\n]*+))(\\t|\\r\\n?|\\n|\\z)");

  private Pasted() {}

  /** The rows of a tab-separated block. Rows may differ in length; empty text has none. */
  public static List<List<String>> cells(String clipboardText) {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    Matcher cell = CELL.matcher(clipboardText);
    int read = 0;
    while ((read < clipboardText.length() || !row.isEmpty()) && cell.find()) {
      String quoted = cell.group(1);
      row.add(TextGuard.off(quoted == null ? cell.group(2) : quoted.replace("\"\"", "\"")));
      if (!cell.group(3).equals("\t")) {
        rows.add(List.copyOf(row));
        row.clear();
      }
      read = cell.end();
    }
    return List.copyOf(rows);
  }

  /**
   * As {@link TypedNumber#parse}, also taking currency signs and codes, and negatives written as
   * "(12)" or "12-".
   */
  public static OptionalDouble number(String cell, Locale locale) {
    return TypedNumber.parse(Money.bare(cell), locale);
  }
}
