package org.sustain.tables;

import java.util.regex.Pattern;

/** The leading apostrophe that keeps text as text when a spreadsheet opens a delimited file. */
public final class TextGuard {
  /**
   * Formulas, and what would turn into a number, date or truth value, except plain whole numbers.
   */
  private static final Pattern AT_RISK =
      Pattern.compile(
          "'*+(?:\\s*[=+\\-@]|[\\t\\r"
              + "]|(?!(?:0|[1-9]\\d{0,10})$)\\d[\\d.,:/\\-eE%]*$|(?i:true|false|(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[-"
              + " ]?\\d+)$)");

  private TextGuard() {}

  /** The text as it should be written. Reading it as a table or a paste takes the guard off. */
  public static String on(String text) {
    return AT_RISK.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String off(String cell) {
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
      // Other programs guard 007 as ="007".
      return cell.substring(2, cell.length() - 1);
    }
    return cell.startsWith("'") && AT_RISK.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
