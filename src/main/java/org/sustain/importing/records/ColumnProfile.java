package org.sustain.importing.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.tables.Moments;
import org.sustain.tables.Pasted;
import org.sustain.tables.Sheet;
import org.sustain.text.TypedTime;

/** What one column looks like, from its header and a sample of its cells. */
final class ColumnProfile {
  private static final int VALUES_TRIED = 40;
  private static final int MOST_MARKS = 12;
  private static final Pattern NOT_LETTERS = Pattern.compile("\\(.*\\)|\\[.*]|[^a-z]");
  private static final Pattern CLOCK = Pattern.compile("\\d+:[0-5]\\d(:[0-5]\\d)?");
  private static final Pattern TIME_OF_DAY = Pattern.compile("([01]?\\d|2[0-3]):\\d\\d(:\\d\\d)?");
  private static final Pattern SERIAL_DAY = Pattern.compile("\\d{5}([.,]\\d+)?");
  private static final List<Set<String>> SWITCHES =
      List.of(
          Set.of("-1", "0", "1"),
          Set.of("0", "1", "2"),
          Set.of("true", "false"),
          Set.of("yes", "no"),
          Set.of("y", "n"));

  /** Headers of numbers that are no measurement of the unit. */
  private static final String CLERICAL =
      ".*(cost|price|amount|total|labou?r|downtime|duration|hours|hrs|qty|quantity|order|priority|year|id|no|nr|number)|wo|(cost|price|labou?r|downtime).*";

  final int column;

  /** The sampled cells, in the table's order. */
  final List<String> cells;

  /** The different cells that are not blank. */
  final List<String> values;

  private final Sheet sheet;
  private final String header;
  private @Nullable Boolean dated;

  ColumnProfile(Sheet sheet, int column, int[] rows) {
    this.sheet = sheet;
    this.column = column;
    header = NOT_LETTERS.matcher(sheet.heading(column).toLowerCase(Locale.ROOT)).replaceAll("");
    cells = Arrays.stream(rows).mapToObj(row -> sheet.text(row, column)).toList();
    values = cells.stream().distinct().filter(cell -> !RecordRows.isBlank(cell)).toList();
  }

  /** The text as a number with either decimal mark, or as hours and minutes; otherwise NaN. */
  static double roughly(String text) {
    if (CLOCK.matcher(text).matches()) {
      return TypedTime.parse(text, Locale.US).map(TypedTime::amount).orElse(Double.NaN);
    }
    String bare = RecordRows.withoutBound(text).replace("%", "");
    return Pasted.number(bare, Locale.US)
        .orElseGet(() -> Pasted.number(bare, Locale.GERMANY).orElse(Double.NaN));
  }

  String name() {
    return ColumnGuess.name(sheet, column);
  }

  String place() {
    return sheet.describe(column);
  }

  /** Whether the header matches, without its case, spaces, digits or brackets. */
  boolean isHeaded(String pattern) {
    return header.matches(pattern);
  }

  boolean hasBlanks() {
    return cells.stream().anyMatch(RecordRows::isBlank);
  }

  /** Excel's count of days passes for a date only under a header that says so. */
  boolean isDates() {
    if (dated == null) {
      boolean serials = isHeaded(".*(date|timestamp).*");
      dated =
          mostly(
              text ->
                  Dates.isUndated(text)
                      ? text.length() > 7
                      : (Moments.isDate(text) && (serials || !SERIAL_DAY.matcher(text).matches())));
    }
    return dated;
  }

  boolean isNumbers() {
    return mostly(text -> !Double.isNaN(roughly(text)) || LifeRows.isOpenEnd(text)) && !isDates();
  }

  boolean isTimeOfDay() {
    return tried().allMatch(TIME_OF_DAY.asMatchPredicate());
  }

  DoubleStream numbers() {
    return tried().mapToDouble(ColumnProfile::roughly).filter(Double::isFinite);
  }

  boolean isWhole() {
    return isNumbers() && numbers().allMatch(number -> number >= 0 && number == Math.rint(number));
  }

  /** Whether it only numbers the rows. */
  boolean isIndex() {
    return cells.size() > 3
        && IntStream.range(1, Math.min(VALUES_TRIED, cells.size()))
            .allMatch(i -> roughly(cells.get(i)) == roughly(cells.get(i - 1)) + 1);
  }

  boolean repeats() {
    return values.size() < cells.stream().filter(cell -> !RecordRows.isBlank(cell)).count();
  }

  boolean couldBeReading() {
    return values.size() > 2 && isNumbers() && !isHeaded(CLERICAL) && !isIndex();
  }

  /**
   * Whether it could be a column of event marks: it has few values, but at least two, counting a
   * blank as one.
   */
  boolean isFewValues() {
    return values.size() <= MOST_MARKS && values.size() + (hasBlanks() ? 1 : 0) > 1;
  }

  /** Whether its values are 0 and 1, yes and no, or the like. */
  boolean isSwitch() {
    return isFewValues()
        && SWITCHES.stream()
            .anyMatch(
                known ->
                    values.stream().map(Mark::plain).allMatch(known::contains)
                        && (values.size() == 1 || !known.contains("2") || has("0")));
  }

  /** Whether every value is a word for failing or surviving, and one is for failing. */
  boolean isMarks() {
    return hasMark(Mark::isFailure) && !hasMark(Mark.UNKNOWN::equals);
  }

  boolean hasMark(Predicate<Mark> wanted) {
    return values.size() <= MOST_MARKS && values.stream().map(Mark::of).anyMatch(wanted);
  }

  boolean has(String value) {
    return tried().map(Mark::plain).anyMatch(Mark.plain(value)::equals);
  }

  /** Whether rows that agree in the other column always agree in this one. */
  boolean followsFrom(ColumnProfile other) {
    Map<String, String> seen = new HashMap<>();
    return IntStream.range(0, cells.size())
        .allMatch(
            i ->
                seen.computeIfAbsent(other.cells.get(i), first -> cells.get(i))
                    .equals(cells.get(i)));
  }

  private Stream<String> tried() {
    return values.stream().limit(VALUES_TRIED);
  }

  private boolean mostly(Predicate<String> test) {
    return 2 * tried().filter(test).count() > tried().count();
  }
}
