package org.sustain.importing.records;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Pasted;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;

/** What the columns of a table of records appear to hold. */
public final class ColumnGuess {
  private static final int ROWS_LOOKED_AT = 2_000;
  private static final int MOST_VALUES = 50;
  private static final String TIME_UNITS =
      "(mega|kilo)?(hours?|hrs|cycles?|days|weeks|months|years|km|miles)";

  /** For each field, headers without case, spaces or brackets, the likeliest first. */
  private static final Map<RecordsField, List<String>> HEADERS =
      Map.of(
          RecordsField.UNIT,
          List.of(
              "(unit|machine|asset|equipment|engine|serial|specimen|pump|vehicle)(id|no|nr|number)?",
              "id|tag"),
          RecordsField.TIME,
          List.of(
              "time|stop|ttf|timetofailure|life(time)?|duration|(state)?endtime",
              "(operating|running|run)?" + TIME_UNITS,
              "age.*"),
          RecordsField.EVENT,
          List.of(
              "event|status|state(fors)?|fail(ed|ure)?|censor(ed|ing)?|suspended|outcome|fs|fors"),
          RecordsField.COUNT,
          List.of("count|quantity|qty|number(instate)?|frequency|freq"),
          RecordsField.ENTRY,
          List.of("entry(age|time)?|start(age|time)?"),
          RecordsField.LOWER,
          List.of("lower|left|lastinspected"),
          RecordsField.UPPER,
          List.of("upper|right"),
          RecordsField.DATE,
          List.of("date.*|timestamp|.*date"),
          RecordsField.PART,
          List.of("part|comp(onent)?|position"));

  private ColumnGuess() {}

  /** How a set refers to a column: by its header where that is safe, or else by its number. */
  public static String name(Sheet sheet, int column) {
    String heading = sheet.heading(column);
    boolean safe =
        !heading.matches("(?s).*[,=].*")
            && IntStream.range(0, sheet.columnCount())
                    .filter(other -> sheet.heading(other).equalsIgnoreCase(heading))
                    .count()
                == 1;
    return safe ? heading : Integer.toString(column + 1);
  }

  /** The column that a name refers to, if there is just one. */
  public static Optional<Integer> find(Sheet sheet, String name) {
    try {
      return Optional.of(sheet.column(name));
    } catch (UnreadableTable none) {
      return Optional.empty();
    }
  }

  /** The first fifty different values of a column, in order. */
  public static List<String> values(Sheet sheet, int column) {
    return IntStream.range(0, sheet.rowCount())
        .mapToObj(row -> sheet.text(row, column))
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(MOST_VALUES)
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** The columns with no other meaning that could be readings: numbers, or a few categories. */
  public static List<String> candidates(Sheet sheet, RecordsSet set) {
    List<Integer> taken =
        RecordsField.COLUMNS.stream()
            .filter(field -> field != RecordsField.PART)
            .flatMap(field -> set.get(field).flatMap(name -> find(sheet, name)).stream())
            .toList();
    return IntStream.range(0, sheet.columnCount())
        .filter(column -> !taken.contains(column) && isUsable(sheet, column))
        .mapToObj(column -> name(sheet, column))
        .toList();
  }

  /** Whether the set says where the ages or dates are, without which nothing can be read. */
  public static boolean areChosen(RecordsSet set) {
    return Stream.of(RecordsField.TIME, RecordsField.LOWER, RecordsField.UPPER, RecordsField.DATE)
        .anyMatch(set::has);
  }

  /** The set with the columns that it lacks taken from the headers. A failure is never guessed. */
  public static RecordsSet guessed(Sheet sheet, RecordsSet set) {
    Map<RecordsField, Integer> found = new EnumMap<>(RecordsField.class);
    HEADERS.forEach(
        (field, patterns) -> headed(sheet, patterns).ifPresent(column -> found.put(field, column)));
    if (!sheet.hasHeader() && startsWithUnitAndAge(sheet)) {
      found.putAll(Map.of(RecordsField.UNIT, 0, RecordsField.TIME, 1));
    }
    if (found.containsKey(RecordsField.UPPER)) {
      found.keySet().removeAll(List.of(RecordsField.TIME, RecordsField.EVENT, RecordsField.UNIT));
    }
    if (found.containsKey(RecordsField.TIME) || found.containsKey(RecordsField.UPPER)) {
      found.keySet().removeAll(List.of(RecordsField.DATE, RecordsField.PART));
    }
    RecordsSet filled = set;
    for (var entry : found.entrySet()) {
      filled =
          set.has(entry.getKey())
              ? filled
              : filled.with(entry.getKey(), name(sheet, entry.getValue()));
    }
    return filled;
  }

  private static Optional<Integer> headed(Sheet sheet, List<String> patterns) {
    return patterns.stream()
        .flatMap(
            pattern ->
                IntStream.range(0, sheet.columnCount())
                    .filter(
                        column ->
                            sheet
                                .heading(column)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\(.*\\)|\\[.*]|[^a-z]", "")
                                .matches(pattern))
                    .boxed())
        .findFirst();
  }

  /** The first column stays the same for several rows while the second rises. */
  private static boolean startsWithUnitAndAge(Sheet sheet) {
    int rows = Math.min(ROWS_LOOKED_AT, sheet.rowCount());
    int[] continuing =
        IntStream.range(1, sheet.columnCount() < 2 ? 0 : rows)
            .filter(row -> sheet.text(row, 0).equals(sheet.text(row - 1, 0)))
            .toArray();
    return 2 * continuing.length > rows
        && Arrays.stream(continuing)
            .allMatch(row -> roughly(sheet.text(row, 1)) > roughly(sheet.text(row - 1, 1)));
  }

  private static boolean isUsable(Sheet sheet, int column) {
    List<String> values =
        values(sheet, column).stream().filter(text -> !RecordRows.isBlank(text)).toList();
    boolean numeric = values.stream().noneMatch(text -> Double.isNaN(roughly(text)));
    return values.size() > 1 && (numeric || values.size() < MOST_VALUES / 2);
  }

  private static double roughly(String text) {
    return Pasted.number(text, Locale.US)
        .orElseGet(() -> Pasted.number(text, Locale.GERMANY).orElse(Double.NaN));
  }
}
