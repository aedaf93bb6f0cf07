package org.sustain.tables;

import java.text.Normalizer;

/** Tidies the text of one cell. */
final class Cells {
  private Cells() {}

  /** Trimmed, and with accents joined to their letters, which macOS stores apart. */
  static String tidy(String cell) {
    String text = trimmed(cell);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Without padding at its ends: spaces, the invisible ones of web pages, and NULs. */
  static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char letter) {
    return letter == 0
        || Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || letter == 0x200B
        || letter == 0xFEFF;
  }
}
