package org.sustain.tables;

import java.util.regex.Pattern;

/** Tidies the text of one cell. */
final class Cells {
  private static final Pattern GUARDED = Pattern.compile("'+(\\s*[=+\\-@]|[\\t\\r])");

  private Cells() {}

  /** Without spaces at its ends, the no-break and zero-width ones of web pages included. */
  static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Without the apostrophe that stops a spreadsheet from running delimited text as a formula. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private static boolean isSpace(char letter) {
    return Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || letter == '\u200B'
        || letter == '\uFEFF';
  }
}
