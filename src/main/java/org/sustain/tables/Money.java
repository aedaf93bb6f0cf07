package org.sustain.tables;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Currency;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off what a spreadsheet's money formats put around a number. */
final class Money {
  private static final String SIGN =
      "(?:[A-Z]{0,3}\\p{Sc}|(?=\\p{Alpha}{3})(?i:"
          + Currency.getAvailableCurrencies().stream()
              .map(Currency::getCurrencyCode)
              .collect(joining("|"))
          + ")|(?iu:kr|zł|kč|ft|fr|lei|лв|руб|грн|р|rs|円|元)\\.?)";
  private static final Pattern BEFORE = Pattern.compile("([-+−(]?)\\h*" + SIGN + "\\h*(.*)");
  private static final Pattern AFTER = Pattern.compile("(.*?[-\\d).,])\\h*" + SIGN + "(\\)?)");
  private static final Pattern NEGATIVE =
      Pattern.compile("\\(\\h*([\\d.,].*?)\\h*\\)|([\\d.,].*\\d)-|[−–]\\h*(.+)");
  private static final Pattern SWISS_THOUSANDS = Pattern.compile("(?<=\\d)['’](?=\\d{3})");
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  private static final int LONGEST_AMOUNT = 400;

  private static final Pattern ANY_SIGN = Pattern.compile(SIGN);

  private Money() {}

  /** The currency sign or code in a cell that is known to be a number. */
  static Optional<String> sign(String amount) {
    for (int i = 0; i < amount.length(); i++) {
      if (amount.charAt(i) > '9' || amount.charAt(i) == '$') {
        return ANY_SIGN.matcher(amount).results().map(MatchResult::group).findFirst();
      }
    }
    return Optional.empty();
  }

  /** "($1,200.50)" gives "-1,200.50". The separators are left for the caller to judge. */
  static String bare(String cell) {
    String text = Cells.trimmed(cell);
    if (text.length() > LONGEST_AMOUNT || isDigitsAndMarks(text)) {
      return text;
    }
    // East Asian keyboards type digits and marks at full width.
    text =
        FULL_WIDTH
            .matcher(text)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    Matcher currency = BEFORE.matcher(text);
    if (currency.matches() || currency.usePattern(AFTER).matches()) {
      text = currency.group(1) + currency.group(2);
      if (text.equals("-")) {
        // The accounting format shows zero as a dash beside the currency sign.
        return "0";
      }
    }
    Matcher negative = NEGATIVE.matcher(text);
    if (negative.matches()) {
      text = negative.replaceFirst("-$1$2$3");
    }
    return SWISS_THOUSANDS.matcher(text).replaceAll(" ");
  }

  /** Most cells are, and need none of the patterns. */
  private static boolean isDigitsAndMarks(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if ((letter < '0' || letter > '9') && letter != '.' && letter != ',') {
        return false;
      }
    }
    return true;
  }
}
