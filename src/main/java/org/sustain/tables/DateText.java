package org.sustain.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one date, with or without a time of day, in any of its usual spellings. */
final class DateText {
  /** Oracle and DB2 put points in a time, and SAS a colon before it. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:T|,?\\h+|(?<=\\d{4}):|(?<=\\d{4}-\\d\\d-\\d\\d)-)(\\d{1,2})[:.](\\d\\d)"
              + "(?:[:.](\\d\\d)(?:[.,:]\\d+)?)?\\h*(?:([ap])\\.?m\\.?)?"
              + "\\h*(?:Z|UTC|GMT|[A-Z]{1,3}T|[A-Z]+/[A-Z_]+)?([+-]\\d\\d(?::?\\d\\d)?)?$");

  private static final Pattern COMPACT_CLOCK =
      Pattern.compile("((?:19|20)\\d{6})T?(\\d\\d)(\\d\\d)(\\d\\d)(Z?)");
  private static final Pattern PART = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|[\\p{L}&&[^年月日]]+");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");

  /** Excel's count of days, from 1927 to 2173. A smaller number is more likely an age. */
  private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}([.,]\\d+)?");

  private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final String ISO = "0000-00-00 00:00:00";
  private static final int SECONDS_A_DAY = 86_400;

  /** As in Excel, a two-digit year from this one on is in the last century. */
  private static final int CENTURY_TURN = 30;

  private static final Map<String, Integer> MONTHS = months();

  private DateText() {}

  static Optional<LocalDateTime> read(String text, DateOrder order) {
    if (isIso(text)) {
      return iso(text);
    }
    if (SERIAL.matcher(text).matches()) {
      double days = Double.parseDouble(text.replace(',', '.'));
      return Optional.of(SERIAL_ORIGIN.plusSeconds(Math.round(days * SECONDS_A_DAY)));
    }
    try {
      String spaced =
          text.length() < 14 ? text : COMPACT_CLOCK.matcher(text).replaceFirst("$1 $2:$3:$4$5");
      Matcher clock = CLOCK.matcher(spaced);
      Optional<LocalDate> day =
          clock.find() ? day(spaced.substring(0, clock.start()), order) : Optional.empty();
      return day.isPresent()
          ? Optional.of(at(day.get(), clock))
          : day(text, order).map(LocalDate::atStartOfDay);
    } catch (DateTimeException | NumberFormatException noSuchDate) {
      return Optional.empty();
    }
  }

  /** Whether it is 2024-12-31, with at most 06:30:00 after it, which needs no patterns. */
  static boolean isIso(String text) {
    if (text.length() != 10 && text.length() != 16 && text.length() != ISO.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i) == 'T' ? ' ' : text.charAt(i);
      if ((letter >= '0' && letter <= '9' ? '0' : letter) != ISO.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static Optional<LocalDateTime> iso(String text) {
    try {
      return Optional.of(
          LocalDateTime.of(
              100 * pair(text, 0) + pair(text, 2),
              pair(text, 5),
              pair(text, 8),
              pair(text, 11),
              pair(text, 14),
              pair(text, 17)));
    } catch (DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }

  private static int pair(String text, int at) {
    return at < text.length() ? 10 * (text.charAt(at) - '0') + (text.charAt(at + 1) - '0') : 0;
  }

  private static Optional<LocalDate> day(String text, DateOrder order) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    Matcher parts = PART.matcher(COMPACT.matcher(text).replaceFirst("$1-$2-$3"));
    while (parts.find()) {
      if (parts.group(1) != null) {
        numbers.add(parts.group(1));
      } else {
        // Any other word is the day of the week.
        month = MONTHS.getOrDefault(parts.group().toLowerCase(Locale.ROOT), month);
      }
    }
    if (numbers.size() != (month > 0 ? 2 : 3)) {
      return Optional.empty();
    }
    boolean yearFirst = numbers.get(0).length() == 4;
    String year = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
    if (month == 0) {
      month = Integer.parseInt(numbers.remove(yearFirst || order == DateOrder.MONTH_FIRST ? 0 : 1));
    }
    return year.length() == 2 || year.length() == 4
        ? Optional.of(LocalDate.of(fullYear(year), month, Integer.parseInt(numbers.get(0))))
        : Optional.empty();
  }

  private static int fullYear(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() == 4 ? year : year + (year < CENTURY_TURN ? 2000 : 1900);
  }

  private static LocalDateTime at(LocalDate day, Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      hour = hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    LocalDateTime moment = day.atTime(hour, Integer.parseInt(clock.group(2)), second);
    return clock.group(5) == null
        ? moment
        : moment.minusSeconds(ZoneOffset.of(clock.group(5)).getTotalSeconds());
  }

  private static Map<String, Integer> months() {
    Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
    for (Locale locale : List.of(Locale.getDefault(), Locale.US)) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, locale).replace(".", "");
          months.put(name.toLowerCase(Locale.ROOT), month.getValue());
        }
      }
    }
    return months;
  }
}
