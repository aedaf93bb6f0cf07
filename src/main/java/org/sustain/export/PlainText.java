package org.sustain.export;

import java.util.regex.Pattern;

/** A user's text for formats that cannot hold control characters. */
final class PlainText {
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

  private PlainText() {}

  /** Line breaks and tabs stay; any other control character is spelt out. */
  static String of(String text) {
    return UNWRITABLE
        .matcher(text.replaceAll("\\r\\n?", "\n"))
        .replaceAll(found -> spelt(found.group().codePointAt(0)));
  }

  /** What stands for a character that cannot be shown, so that none is lost unseen. */
  static String spelt(int codePoint) {
    return "[U+%04X]".formatted(codePoint);
  }
}
