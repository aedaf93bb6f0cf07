package org.sustain.importing.sheets;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that people put at the end of a header: "Lead time (days)", "price_eur". */
final class UnitWords {
  private static final Map<String, String> TIMES =
      Map.of(
          "minutes", "min|mins|minutes?",
          "hours", "h|hrs?|hours?",
          "days", "d|days?",
          "weeks", "wks?|weeks?",
          "months", "months?",
          "years", "yrs?|years?",
          "cycles", "cycles?",
          "km", "km",
          "miles", "miles?");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?i)(?:[ _]in)?[\\s_,/(\\[]+(\\p{L}+)[)\\]]?$");

  private UnitWords() {}

  static String without(String heading) {
    Matcher last = LAST_WORD.matcher(heading);
    return last.find() && unit(last.group(1)).isPresent()
        ? heading.substring(0, last.start())
        : heading;
  }

  /** The unit of time or the currency that the text ends in, in one spelling. */
  static Optional<String> of(String text) {
    Matcher last = LAST_WORD.matcher(" " + text);
    return last.find() ? unit(last.group(1)) : Optional.empty();
  }

  private static Optional<String> unit(String word) {
    return TIMES.entrySet().stream()
        .filter(time -> word.toLowerCase(Locale.ROOT).matches(time.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(
            () ->
                Currency.getAvailableCurrencies().stream()
                    .map(Currency::getCurrencyCode)
                    .filter(word::equalsIgnoreCase)
                    .findFirst());
  }
}
