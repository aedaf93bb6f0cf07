package org.sustain.export;

import java.text.Bidi;
import java.util.regex.Pattern;

/** Hebrew and Arabic names within English sentences. */
final class RightToLeft {
  private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200E);
  private static final Pattern NAME_END =
      Pattern.compile("[\\p{IsHebrew}\\p{IsArabic}]\\p{M}*[ \\d-]*+(?=[,:;.)]( |$)|[·(])");

  private RightToLeft() {}

  static boolean isIn(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** Marks where each name ends, or the figures and names after its comma would run backwards. */
  static String fenced(String text) {
    return isIn(text) ? NAME_END.matcher(text).replaceAll("$0" + LEFT_TO_RIGHT_MARK) : text;
  }
}
