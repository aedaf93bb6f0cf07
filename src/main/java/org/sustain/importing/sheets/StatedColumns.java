package org.sustain.importing.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sustain.tables.Numbers;
import org.sustain.tables.Sheet;
import org.sustain.text.Internal;
import org.sustain.text.TypedTime;

/** Columns of numbers with the units that their cells, formats or headers state. */
@Internal
public final class StatedColumns {
  private static final double DAYS_A_WORKING_DAY = 7.0 / 5;
  private static final Map<String, String> PERIODS =
      Map.ofEntries(
          Map.entry("daily", "1 day"),
          Map.entry("weekly", "1 week"),
          Map.entry("fortnightly", "2 weeks"),
          Map.entry("monthly", "1 month"),
          Map.entry("quarterly", "3 months"),
          Map.entry("yearly", "1 year"),
          Map.entry("annual", "1 year"),
          Map.entry("annually", "1 year"),
          Map.entry("ex stock", "0 days"),
          Map.entry("ex-stock", "0 days"),
          Map.entry("in stock", "0 days"),
          Map.entry("same day", "0 days"),
          Map.entry("same-day", "0 days"),
          Map.entry("next day", "1 day"),
          Map.entry("next-day", "1 day"));

  /** An amount of money. The currency is a code, or empty if none is stated. */
  public record Amount(double value, String currency) {}

  /** What is said of a number's unit. The clock and the currency may be empty. */
  private record Stated(String clock, boolean workingDays, String currency, double multiple) {}

  private final Sheet sheet;
  private final Numbers numbers;
  private final Map<List<Object>, Stated> known = new HashMap<>();

  /** Reads the columns together, since one may settle the others' decimal mark. */
  public StatedColumns(Sheet sheet, List<Integer> columns) {
    this.sheet = sheet;
    numbers = sheet.numbers(columns, cell -> isDigits(cell) ? cell : Quantity.of(cell).number());
  }

  /** The header's words before its unit. */
  public static String withoutUnit(String heading) {
    return UnitWords.without(heading);
  }

  /** The code for any name or sign of a currency. */
  public static String currencyCode(String name) {
    return name.isEmpty() ? "" : Currencies.code(name);
  }

  /** The number, or the upper end of a range. */
  public OptionalDouble number(int row, int column) {
    return numbers.get(row, column);
  }

  /**
   * A length of time, or nothing if the cell holds none or counts something else, such as cycles.
   *
   * @param beside what a column of units says in this row; may be empty
   * @param usual the unit if none is stated
   */
  public Optional<TypedTime> time(int row, int column, String beside, String usual) {
    String text = sheet.text(row, column).toLowerCase(Locale.ROOT);
    if (PERIODS.containsKey(text) || text.indexOf(':') > 0) {
      return TypedTime.parse(PERIODS.getOrDefault(text, text), Locale.ROOT);
    }
    OptionalDouble number = number(row, column);
    if (number.isEmpty()) {
      return Optional.empty();
    }
    Stated stated = stated(row, column, beside);
    double amount =
        number.getAsDouble() * stated.multiple * (stated.workingDays ? DAYS_A_WORKING_DAY : 1);
    return TypedTime.Unit.of(stated.clock.isEmpty() ? usual : stated.clock)
        .map(unit -> new TypedTime(amount, unit));
  }

  /** An amount, given what a column of currencies says in this row. */
  public Optional<Amount> money(int row, int column, String beside) {
    OptionalDouble number = number(row, column);
    if (number.isEmpty()) {
      return Optional.empty();
    }
    Stated stated = stated(row, column, beside);
    return Optional.of(new Amount(number.getAsDouble() * stated.multiple, stated.currency));
  }

  private Stated stated(int row, int column, String beside) {
    String text = sheet.text(row, column);
    String own = "";
    if (!isDigits(text)) {
      Quantity cell = Quantity.of(text);
      own = cell.signs() + " " + cell.words().replaceFirst("(?i)(?<=week|month|year)ly", "");
    }
    List<String> said = List.of(own, sheet.shownUnit(row, column).orElse(""), beside);
    return known.computeIfAbsent(List.of(column, said), key -> stated(said, sheet.heading(column)));
  }

  private static Stated stated(List<String> said, String heading) {
    List<UnitWords> all =
        Stream.concat(said.stream().map(UnitWords::of), Stream.of(UnitWords.inHeading(heading)))
            .toList();
    UnitWords time =
        all.stream().filter(words -> words.clock().isPresent()).findFirst().orElse(UnitWords.NONE);
    List<String> currencies = all.stream().flatMap(words -> words.currency().stream()).toList();
    return new Stated(
        time.clock().orElse(""),
        time.isWorkingDays(),
        currencies.isEmpty() ? "" : Currencies.code(currencies.get(0), currencies),
        all.stream().mapToDouble(UnitWords::multiple).max().orElse(1)
            / all.get(all.size() - 1).divisor());
  }

  private static boolean isDigits(String cell) {
    return cell.chars()
        .allMatch(letter -> (letter >= '0' && letter <= '9') || letter == '.' || letter == ',');
  }
}
