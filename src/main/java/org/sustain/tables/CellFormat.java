package org.sustain.tables;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a workbook's number format says about a cell's meaning.
 *
 * @param digits how many digits a whole number is padded to with zeros, as part numbers are
 * @param unit what the format shows beside the number, such as "€", "weeks" or "%"
 */
record CellFormat(Kind kind, int digits, String unit) {
  /** A workbook stores all three as numbers: the last two as counts of days. */
  enum Kind {
    NUMBER,
    DATE,
    HOURS
  }

  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0, "");

  private static final int LONGEST_PLAIN_NUMBER = 30;
  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^\\]]*]|General|Standard");
  private static final Pattern SHOWN =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|[_*].|\\[\\$([^-\\]]*)[^\\]]*]|\\[[^\\]]*]|([%\\p{Sc}])");

  static CellFormat of(String code) {
    String bare = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    if (bare.matches(".*[dy].*")) {
      return new CellFormat(Kind.DATE, 0, "");
    }
    if (bare.matches(".*[hms].*")) {
      return new CellFormat(bare.matches(".*[hs\\[].*") ? Kind.HOURS : Kind.DATE, 0, "");
    }
    String unit =
        SHOWN
            .matcher(code.split(";", -1)[0])
            .results()
            .map(shown -> SHOWN.matcher(shown.group()).replaceFirst("$1$2$3$4"))
            .collect(joining());
    return new CellFormat(Kind.NUMBER, code.matches("00+") ? code.length() : 0, Cells.tidy(unit));
  }

  /** The formats that a file gives by number alone, those of East Asian editions included. */
  static CellFormat builtIn(int id) {
    return of(
        switch (id) {
          case 9, 10 -> "0%";
          case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> "h:mm";
          case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36 -> "d";
          default -> id >= 50 && id <= 58 ? "d" : "General";
        });
  }

  /** The stored number as 0.1, 2027-03-31 or 410:30. */
  String text(String stored, boolean countsFrom1904) {
    if (kind == Kind.NUMBER) {
      return number(new BigDecimal(stored));
    }
    double days = Double.parseDouble(stored);
    if (!(days >= 0 && days <= LAST_DAY)) {
      return "#####";
    }
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (kind == Kind.HOURS) {
      return String.format(
              Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
          .replaceFirst(":00$", "");
    }
    // Excel counts a 29 February 1900 that never was.
    LocalDate origin =
        countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    return text(origin.atStartOfDay().plusSeconds(seconds));
  }

  static String text(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private String number(BigDecimal stored) {
    // Excel stores 0.1 as 0.10000000000000001; the shortest spelling is what the user typed.
    BigDecimal number =
        stored.precision() > 15 && stored.scale() > 0
            ? BigDecimal.valueOf(stored.doubleValue())
            : stored;
    number = number.stripTrailingZeros();
    String text =
        Math.abs(number.scale()) > LONGEST_PLAIN_NUMBER
            ? number.toString()
            : number.toPlainString();
    return text.length() < digits && text.chars().allMatch(Character::isDigit)
        ? "0".repeat(digits - text.length()) + text
        : text;
  }
}
