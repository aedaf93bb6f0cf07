package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.importing.sheets.Conversions.Factor;
import org.sustain.importing.sheets.Conversions.Known;
import org.sustain.importing.sheets.Conversions.Unknown;
import org.sustain.project.NumberField;
import org.sustain.project.Units.Measure;
import org.sustain.tables.Numbers;
import org.sustain.tables.Sheet;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/**
 * A sheet's numbers in the project's units. A number's unit is taken from the first of these that
 * states one: its cell, its cell's format, a column of units, and its header.
 */
final class MeasuredColumns {
  private static final int MOST_NAMED = 6;

  /** Converted numbers are rounded to this many digits, so that 90% is exactly 0.9. */
  private static final int DIGITS = 13;

  /** What a cell gives. */
  sealed interface Reading {}

  record Value(double number) implements Reading {}

  /** A fault that is the same for many cells is reported at the first alone. */
  record Fault(String message, boolean isRepeated) implements Reading {}

  private final SheetMapping mapping;
  private final Sheet sheet;
  private final Numbers numbers;
  private final Conversions conversions;
  private final Map<Integer, Integer> currencyColumns = new HashMap<>();
  private final Map<Integer, Integer> clockColumns = new HashMap<>();
  private final Map<Integer, UnitWords> headers = new HashMap<>();
  private final Map<List<Object>, Factor> factors = new HashMap<>();
  private final Map<List<Object>, String> examples = new LinkedHashMap<>();
  private final Set<String> ranges = new LinkedHashSet<>();
  private final Map<String, Integer> firstRefused = new HashMap<>();

  MeasuredColumns(SheetMapping mapping, List<Integer> columns, Conversions conversions) {
    this.mapping = mapping;
    this.sheet = mapping.sheet();
    this.numbers = sheet.numbers(columns, cell -> Quantity.of(cell).number());
    this.conversions = conversions;
    columns.forEach(column -> headers.put(column, UnitWords.inHeading(sheet.heading(column))));
    List<Integer> currencies = unmappedWith(words -> words.currency().isPresent());
    List<Integer> times = columns.stream().filter(at -> measure(at) == Measure.TIME).toList();
    for (int column : columns) {
      if (isMoney(measure(column))) {
        nearest(currencies, column).ifPresent(units -> currencyColumns.put(column, units));
      }
    }
    for (int units : unmappedWith(words -> words.clock().isPresent())) {
      // A column headed "Time unit" applies to every time in its row. Any other column of units
      // applies only to its neighbour.
      boolean isForAll = SheetField.plain(sheet.heading(units)).matches("timeunits?");
      (isForAll ? times.stream() : nearest(times, units - 1).stream())
          .filter(column -> headers.getOrDefault(column, UnitWords.NONE).clock().isEmpty())
          .forEach(column -> clockColumns.put(column, units));
    }
  }

  /** Whether the column gives the units of another. */
  boolean uses(int column) {
    return currencyColumns.containsValue(column) || clockColumns.containsValue(column);
  }

  boolean isNumber(int row, int column) {
    return numbers.get(row, column).isPresent() && Quantity.of(sheet.text(row, column)).isBare();
  }

  /** The units of time that the columns of these fields state in their first filled rows. */
  Stream<UnitWords> clocks(Predicate<SheetField> fields) {
    return new TreeSet<>(headers.keySet())
        .stream()
            .filter(
                at -> measure(at) == Measure.TIME && mapping.field(at).filter(fields).isPresent())
            .flatMap(
                column ->
                    filledRows(column)
                        .limit(1)
                        .boxed()
                        .flatMap(row -> clock(stated(row, column)).stream()));
  }

  /** Reads a cell that is not empty. */
  Reading read(int row, int column, SheetField field) {
    String text = sheet.text(row, column);
    String shown = field.label() + " is " + quoted(row, column);
    Quantity cell = Quantity.of(text);
    OptionalDouble number =
        isClock(text) && measure(column) == Measure.TIME
            ? OptionalDouble.of(TypedTime.parse(text, Locale.ROOT).orElseThrow().amount())
            : numbers.get(row, column);
    if (number.isEmpty() || (cell.isRange() && field.identifies())) {
      return new Fault(shown + ", which is not a number. " + advice(text, column), false);
    }
    if (cell.isRange()
        && !(numbers.parse(cell.low(), column).orElse(Double.NaN) <= number.getAsDouble())) {
      return new Fault(shown + ", which is not a range. Write one number.", false);
    }
    List<UnitWords> stated = stated(row, column);
    if (!fits(stated.get(0), field)) {
      return new Fault(
          shown + ", which is not in a unit that it can have. " + advice(text, column), false);
    }
    Factor factor =
        factors.computeIfAbsent(List.of(column, stated), key -> factor(stated, column, field));
    if (factor instanceof Unknown unknown) {
      int first = firstRefused.computeIfAbsent(column + unknown.reason(), reason -> row);
      return new Fault(shown + ". " + unknown.reason(), first != row);
    }
    Known known = (Known) factor;
    double value = known.value() == 1 ? number.getAsDouble() : number.getAsDouble() * known.value();
    if (known.value() != 1 && Double.isFinite(value)) {
      value = Figures.rounded(value, DIGITS);
      examples.putIfAbsent(List.of(column, known), example(row, column, known, value, field));
    }
    if (cell.isRange()) {
      ranges.add(Words.quoted(text) + " in row " + sheet.rowNumber(row));
    }
    return new Value(value);
  }

  void notes(Consumer<String> note) {
    examples.values().forEach(note);
    if (!ranges.isEmpty()) {
      note.accept(
          "A range takes its upper end: " + Words.all(List.copyOf(ranges), MOST_NAMED) + ".");
    }
    Stream.of(currencyColumns, clockColumns)
        .flatMap(columns -> new TreeMap<>(columns).entrySet().stream())
        .map(
            pair ->
                "Column %s gives the unit of column %s."
                    .formatted(sheet.describe(pair.getValue()), sheet.describe(pair.getKey())))
        .forEach(note);
  }

  private String example(int row, int column, Known factor, double value, SheetField field) {
    return "Column %s is converted%s: %s in row %d is %s."
        .formatted(
            sheet.describe(column),
            factor.basis().isEmpty() ? "" : " at " + factor.basis(),
            quoted(row, column),
            sheet.rowNumber(row),
            Figures.with(value, field.unit(conversions.units())));
  }

  private String quoted(int row, int column) {
    return Words.quoted(
        sheet.text(row, column)
            + sheet
                .shownUnit(row, column)
                .filter(unit -> !unit.equals("%"))
                .map(unit -> " " + unit)
                .orElse(""));
  }

  /** What the cell, its format, the columns of units and the header say, in that order. */
  private List<UnitWords> stated(int row, int column) {
    String text = sheet.text(row, column);
    Quantity cell = Quantity.of(text);
    List<UnitWords> stated = new ArrayList<>();
    stated.add(UnitWords.of(isClock(text) ? "hours" : cell.signs() + " " + cell.words()));
    stated.add(sheet.shownUnit(row, column).map(UnitWords::of).orElse(UnitWords.NONE));
    for (Map<Integer, Integer> columns : List.of(currencyColumns, clockColumns)) {
      Integer units = columns.get(column);
      stated.add(units == null ? UnitWords.NONE : UnitWords.of(sheet.text(row, units)));
    }
    stated.add(headers.getOrDefault(column, UnitWords.NONE));
    return stated;
  }

  private static boolean fits(UnitWords own, SheetField field) {
    Measure measure = field.measure();
    return own.isUnderstood()
        && (!own.isPercent() || field.isShare())
        && (own.currency().isEmpty() || isMoney(measure))
        && (own.clock().isEmpty() || !Set.of(Measure.PLAIN, Measure.MONEY).contains(measure))
        && (own.multiple() == 1 || measure != Measure.PLAIN);
  }

  private Factor factor(List<UnitWords> stated, int column, SheetField field) {
    Measure measure = field.measure();
    if (measure == Measure.PLAIN) {
      return field.isShare() ? share(stated, column) : Known.ONE;
    }
    String own = "(" + field.unit(conversions.units()).replaceAll("[()]", "") + ")";
    // Ignore the unit in a header that Sustain wrote. It is the project's own, which may not be a
    // known unit.
    List<UnitWords> said =
        sheet.heading(column).endsWith(own) ? stated.subList(0, stated.size() - 1) : stated;
    Factor factor =
        new Known(
            said.stream().mapToDouble(UnitWords::multiple).max().orElse(1)
                / said.get(said.size() - 1).divisor(),
            "");
    List<String> currencies = said.stream().flatMap(words -> words.currency().stream()).toList();
    if (isMoney(measure) && !currencies.isEmpty()) {
      factor = times(factor, conversions.money(currencies), 1);
    }
    Optional<UnitWords> clock = clock(said);
    int power =
        switch (measure) {
          case TIME -> 1;
          case PER_TIME, MONEY_PER_TIME -> -1;
          case MONEY_PER_SQUARED_TIME -> -2;
          case PLAIN, MONEY, TIME_PER_DAY -> 0;
        };
    if (clock.isPresent() && power != 0) {
      boolean onCalendar =
          isMoney(measure) || field.number().filter(NumberField::isCalendarTime).isPresent();
      factor = times(factor, conversions.time(clock.get(), onCalendar), power);
    }
    return measure == Measure.MONEY_PER_TIME && said.stream().anyMatch(UnitWords::isPercent)
        ? new Unknown("It is a percentage, but an amount of money is needed. Work that out.")
        : factor;
  }

  /** A workbook's percentage is stored as a share already. */
  private Factor share(List<UnitWords> stated, int column) {
    if (stated.get(0).isPercent()) {
      return new Known(0.01, "");
    }
    if (stated.get(1).isPercent() || !stated.get(stated.size() - 1).isPercent()) {
      return Known.ONE;
    }
    return filledRows(column).anyMatch(row -> numbers.get(row, column).orElse(0) > 1)
        ? new Known(0.01, "")
        : new Unknown(
            "The header says percent, but no number is over 1. Write % in the cells, or take it"
                + " out of the header.");
  }

  private static Factor times(Factor first, Factor second, int power) {
    if (first instanceof Known left && second instanceof Known right) {
      return new Known(
          left.value() * Math.pow(right.value(), power),
          Words.all(
              Stream.of(left.basis(), right.basis()).filter(basis -> !basis.isEmpty()).toList(),
              2));
    }
    return first instanceof Unknown ? first : second;
  }

  private String advice(String text, int column) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d") && measure(column) == Measure.TIME) {
      return "A spreadsheet turns a range such as 10-12 into a date, so write it as 10 to 12.";
    }
    return measure(column) == Measure.TIME
        ? "Write it like 40 or 6 weeks, with no note."
        : "Write the number alone, with no unit or note.";
  }

  /** The columns that fill no field, and hold nothing but units of this kind. */
  private List<Integer> unmappedWith(Predicate<UnitWords> kind) {
    return IntStream.range(0, sheet.columnCount())
        .filter(
            column -> mapping.field(column).isEmpty() && filledRows(column).findAny().isPresent())
        .filter(
            column ->
                filledRows(column)
                    .mapToObj(row -> sheet.text(row, column))
                    .distinct()
                    .allMatch(text -> isUnitAlone(text) && kind.test(UnitWords.of(text))))
        .boxed()
        .toList();
  }

  /** A lone letter is more likely a class or a code than days or weeks. */
  private static boolean isUnitAlone(String text) {
    return !text.matches("\\p{Alpha}|.*\\d.*") && UnitWords.of(text).isUnderstood();
  }

  private IntStream filledRows(int column) {
    return IntStream.range(0, sheet.rowCount()).filter(row -> !sheet.text(row, column).isEmpty());
  }

  private Measure measure(int column) {
    return mapping.field(column).map(SheetField::measure).orElse(Measure.PLAIN);
  }

  private static Optional<UnitWords> clock(List<UnitWords> stated) {
    return stated.stream().filter(words -> words.clock().isPresent()).findFirst();
  }

  private static Optional<Integer> nearest(List<Integer> columns, int to) {
    return columns.stream().min(Comparator.comparingInt(column -> Math.abs(2 * (column - to) - 1)));
  }

  private static boolean isClock(String text) {
    return text.indexOf(':') > 0 && TypedTime.parse(text, Locale.ROOT).isPresent();
  }

  private static boolean isMoney(Measure measure) {
    return measure == Measure.MONEY
        || measure == Measure.MONEY_PER_TIME
        || measure == Measure.MONEY_PER_SQUARED_TIME;
  }
}
