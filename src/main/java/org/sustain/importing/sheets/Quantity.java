package org.sustain.importing.sheets;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell such as "approx. 10-12 wks ARO", taken apart. The numbers are still text, because their
 * decimal mark is settled for a whole column.
 *
 * @param low the lower end of a range, or empty
 * @param number the number or the upper end, with any currency sign that stands before it
 * @param words what follows the number
 */
record Quantity(String low, String number, String words) {
  private static final int LONGEST = 80;
  private static final Pattern HEDGE =
      Pattern.compile(
          "(?iu)^(?:(?:approx|appr|about|ca|circa|est|max|up to|within)\\.?|[~≈≤<])\\h*");
  private static final Pattern RANGE =
      Pattern.compile(
          "(?iu)([^\\d(-]{0,4}\\d[\\d.,]*)(?![e\\d])\\h*[\\p{L}\\p{Sc}%]*?\\h*(?:[-–—~]|to|bis|à)\\h*"
              + "([^\\d-]{0,4}\\d[^-–]*)");
  private static final Pattern WORDS =
      Pattern.compile("(.*\\d)\\h*([\\p{L}\\p{Sc}%/][\\p{L}\\p{Sc}%/.()\\h]*)");

  private static final Pattern SIGNS = Pattern.compile("(?![eE][-+]?\\d)[\\p{L}\\p{Sc}]+");

  static Quantity of(String cell) {
    if (cell.length() > LONGEST
        || cell.chars().allMatch(letter -> letter >= '.' && letter <= '9')) {
      return new Quantity("", cell, "");
    }
    String text = HEDGE.matcher(cell).replaceFirst("");
    Matcher range = RANGE.matcher(text);
    String low = range.matches() ? range.group(1) : "";
    String high = low.isEmpty() ? text : range.group(2);
    Matcher words = WORDS.matcher(high);
    // An accountant's "(12 EUR)" is a negative number, and stays whole.
    return words.matches() && !high.startsWith("(")
        ? new Quantity(low, words.group(1), words.group(2))
        : new Quantity(low, high, "");
  }

  /** The currency sign or code that stands with the number, or empty. */
  String signs() {
    return SIGNS
        .matcher(low + " " + number)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElse("");
  }

  boolean isBare() {
    return low.isEmpty() && words.isEmpty();
  }

  boolean isRange() {
    return !low.isEmpty();
  }
}
