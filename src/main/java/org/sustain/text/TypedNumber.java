package org.sustain.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads a number as a person types it in their own locale. */
public final class TypedNumber {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(_\\d{2,3})*_\\d{3}(\\.\\d*)?");

  private static final char ARABIC_DECIMAL_MARK = 0x066B;

  private TypedNumber() {}

  /**
   * The number, or nothing unless the whole text is one. Thousands separators count only where they
   * belong, so "1,5" in English and "1.5" in German are refused rather than read as 15.
   */
  public static OptionalDouble parse(String text, Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    StringBuilder neutral = new StringBuilder();
    for (char typed : text.strip().replace(symbols.getExponentSeparator(), "E").toCharArray()) {
      // Hebrew and Arabic put an unseen mark of direction before a minus.
      if (Character.getType(typed) != Character.FORMAT) {
        neutral.append(neutral(typed, symbols));
      }
    }
    String digits =
        GROUPED.matcher(neutral).matches()
            ? neutral.toString().replace("_", "")
            : neutral.toString();
    if (!PLAIN.matcher(digits).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(digits);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static char neutral(char typed, DecimalFormatSymbols symbols) {
    if (typed == symbols.getDecimalSeparator() || typed == ARABIC_DECIMAL_MARK) {
      return '.';
    }
    if (typed == symbols.getGroupingSeparator() || Character.isSpaceChar(typed)) {
      return '_';
    }
    if (typed == symbols.getMinusSign() || typed == '−') {
      return '-';
    }
    return Character.isDigit(typed) ? Character.forDigit(Character.digit(typed, 10), 10) : typed;
  }
}
