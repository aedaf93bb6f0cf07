package org.sustain.tables;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.sustain.text.Words;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
enum DecimalMark {
  POINT('.', Locale.US, "Point: 1,234.5"),
  COMMA(',', Locale.GERMANY, "Comma: 1.234,5");

  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Up to this many digits are a whole number that a double holds exactly. */
  private static final int EXACT_DIGITS = 15;

  private final char mark;
  private final Locale locale;
  private final String label;

  DecimalMark(char mark, Locale locale, String label) {
    this.mark = mark;
    this.locale = locale;
    this.label = label;
  }

  static DecimalMark named(String name) {
    for (DecimalMark known : values()) {
      if (known.name().equalsIgnoreCase(name) || name.equals(String.valueOf(known.mark))) {
        return known;
      }
    }
    throw Setting.DECIMAL.ask(Words.quoted(name) + " is not a decimal mark.");
  }

  static boolean isNumber(String cell) {
    return POINT.read(cell).isPresent() || COMMA.read(cell).isPresent();
  }

  Setting.Answer answer() {
    return new Setting.Answer(name().toLowerCase(Locale.ROOT), label);
  }

  /** Plain numbers, which are nearly all of a large table, skip the patterns for money. */
  OptionalDouble read(String cell) {
    double plain = plain(cell, 0, cell.length());
    if (!Double.isNaN(plain)) {
      return OptionalDouble.of(plain);
    }
    int first = cell.startsWith("-") ? 1 : 0;
    int end = digitsEnd(cell, first);
    if (end == first || cell.length() > 100) {
      return hasDigit(cell) ? Pasted.number(cell, locale) : readWord(cell);
    }
    char between = end == cell.length() ? mark : cell.charAt(end);
    if ((between != '.' && between != ',') || digitsEnd(cell, end + 1) < cell.length()) {
      return Pasted.number(cell, locale);
    }
    if (between == mark) {
      return OptionalDouble.of(Double.parseDouble(cell.replace(',', '.')));
    }
    return cell.length() - end == 4 && THOUSANDS.matcher(cell).matches()
        ? OptionalDouble.of(Double.parseDouble(cell.substring(0, end) + cell.substring(end + 1)))
        : OptionalDouble.empty();
  }

  /**
   * The number in this stretch of text if it is a few digits with at most a minus and this mark,
   * and otherwise NaN. One exact number divided by another is rounded correctly, and far sooner
   * than by the parser.
   */
  double plain(CharSequence text, int from, int to) {
    int first = from < to && text.charAt(from) == '-' ? from + 1 : from;
    if (first == to || to - first > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    for (int i = first; i < to; i++) {
      char letter = text.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + (letter - '0');
        divisor *= 10;
      } else if (letter == mark && divisor == 0 && i > first) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = (double) digits / (double) Math.max(1, divisor);
    return first == from ? size : -size;
  }

  /** Of words, only a dash beside a currency sign is a number, and patterns are slow. */
  private OptionalDouble readWord(String cell) {
    return cell.length() > 1 && cell.indexOf('-') >= 0
        ? Pasted.number(cell, locale)
        : OptionalDouble.empty();
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static int digitsEnd(String cell, int from) {
    int end = from;
    while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
