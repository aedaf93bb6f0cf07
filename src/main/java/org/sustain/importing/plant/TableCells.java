package org.sustain.importing.plant;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.progress.Progress;
import org.sustain.project.Limits;
import org.sustain.tables.Moments;
import org.sustain.tables.Numbers;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/**
 * Reads a table's cells as dates, numbers, times and money. A cell that cannot be read so is listed
 * as unmatched.
 */
final class TableCells {
  private static final int ROWS_BETWEEN_REPORTS = 4_096;
  private static final int ROWS_OF_EVIDENCE = 2_000;

  /** "Mar-30" and "Mar-31" are more likely days with no year than months of the 1930s. */
  private static final Pattern MONTH =
      Pattern.compile("\\p{L}{3,9}[-/.' ]{1,2}(?!3[01]$)(\\d\\d|(19|20)\\d\\d)");

  private static final Set<String> BLANKS =
      Set.of(
          "",
          "-",
          "–",
          "—",
          "n/a",
          "N/A",
          "none",
          "None",
          "null",
          "NULL",
          "00.00.0000",
          "00000000");

  final PlantTable table;
  private final List<PlantTable> others;
  private final List<Unmatched> unmatched;
  private final Set<String> notes;
  private final Set<Role> withMonths = EnumSet.noneOf(Role.class);
  private final StatedColumns numbers;
  private final Map<Role, Moments> dates = new EnumMap<>(Role.class);
  private final Map<List<Object>, String> reasons = new HashMap<>();

  /**
   * Prepares a table to be read.
   *
   * @param more columns of numbers that have no role
   * @param plant whose other tables may settle a decimal mark or an order of dates that it leaves
   *     open
   */
  TableCells(PlantTable table, List<Integer> more, Plant plant) {
    this.table = table;
    others = plant.tables;
    unmatched = plant.unmatched;
    notes = plant.notes;
    List<Integer> columns =
        Stream.concat(columns(table, Role.Form.NUMBER).stream(), more.stream()).distinct().toList();
    numbers = settled(sheet -> new StatedColumns(sheet, columns));
  }

  static boolean isBlank(String cell) {
    return cell.length() <= 10 && BLANKS.contains(cell);
  }

  void eachRow(Progress progress, java.util.function.IntConsumer read) {
    int rows = table.sheet().rowCount();
    for (int row = 0; row < rows; row++) {
      if (row % ROWS_BETWEEN_REPORTS == 0) {
        progress.report("Joining " + table.name(), (double) row / rows);
      }
      read.accept(row);
    }
  }

  String text(int row, Role role) {
    String text = table.text(row, role);
    return isBlank(text) ? "" : text;
  }

  /** The first of these cells that is not empty. */
  String first(int row, Role... roles) {
    for (Role role : roles) {
      String text = text(row, role);
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  boolean isYes(int row, Role role) {
    return Vocabulary.WORK.list("yes").contains(text(row, role).toLowerCase(Locale.ROOT));
  }

  Optional<LocalDateTime> moment(int row, Role role) {
    return read(
        row,
        role,
        "a date",
        column ->
            dates
                .computeIfAbsent(role, same -> settled(sheet -> new Moments(sheet, column)))
                .get(row)
                .or(() -> month(row, role)));
  }

  /** The first day of a month such as "Mar-21", which is how Excel shows a date with no day. */
  static Optional<LocalDateTime> firstOfMonth(String cell) {
    return MONTH.matcher(cell).matches() ? Moments.unambiguous("1 " + cell) : Optional.empty();
  }

  private Optional<LocalDateTime> month(int row, Role role) {
    Optional<LocalDateTime> first = firstOfMonth(text(row, role));
    if (first.isPresent() && withMonths.add(role)) {
      notes.add(
          "%s: %s has dates with no day. Each was read as the first of its month, so %s is %s."
              .formatted(
                  table.name(),
                  Words.quoted(table.heading(role)),
                  Words.quoted(text(row, role)),
                  Figures.date(first.get().toLocalDate())));
    }
    return first;
  }

  Optional<Integer> day(int row, Role role) {
    return moment(row, role).map(moment -> (int) moment.toLocalDate().toEpochDay());
  }

  Optional<Double> count(int row, Role role) {
    return read(
        row,
        role,
        "a count of 0 or more",
        column ->
            numbers.number(row, column).stream()
                .boxed()
                .filter(count -> count >= 0 && count <= Limits.STOCK)
                .findFirst());
  }

  Optional<TypedTime> time(int row, Role role, String usualUnit) {
    return read(
        row,
        role,
        "a length of time, such as 6 weeks",
        column ->
            numbers
                .time(row, column, beside(row, role), usualUnit)
                .filter(time -> time.amount() >= 0));
  }

  boolean statesNoUnit(int row, Role role) {
    return numbers.number(row, table.column(role)).isPresent()
        && numbers.time(row, table.column(role), beside(row, role), "").isEmpty();
  }

  /** The largest of the column's numbers that state no unit, or 0 if there is none. */
  double largestWithNoUnit(Role role) {
    return IntStream.range(0, table.sheet().rowCount())
        .filter(row -> !text(row, role).isEmpty() && statesNoUnit(row, role))
        .mapToDouble(row -> numbers.number(row, table.column(role)).orElseThrow())
        .max()
        .orElse(0);
  }

  Optional<StatedColumns.Amount> money(int row, Role role) {
    return read(
        row,
        role,
        "an amount of 0 or more",
        column ->
            numbers
                .money(row, column, text(row, Role.CURRENCY))
                .filter(amount -> amount.value() >= 0));
  }

  Optional<Double> reading(int row, int column) {
    return read(
        row, column, "a number", same -> numbers.number(row, column).stream().boxed().findFirst());
  }

  void leaveOut(int row, String value, String reason) {
    unmatched.add(unmatched(row, value, reason));
  }

  Unmatched unmatched(int row, String value, String reason) {
    return new Unmatched(table.name(), table.sheet().rowNumber(row), value, reason);
  }

  private String beside(int row, Role role) {
    return role == Role.INTERVAL ? text(row, Role.INTERVAL_UNIT) : "";
  }

  private <T> Optional<T> read(
      int row, Role role, String wanted, Function<Integer, Optional<T>> reader) {
    return table.has(role) ? read(row, table.column(role), wanted, reader) : Optional.empty();
  }

  private <T> Optional<T> read(
      int row, int column, String wanted, Function<Integer, Optional<T>> reader) {
    String text = table.sheet().text(row, column);
    if (isBlank(text)) {
      return Optional.empty();
    }
    Optional<T> value = reader.apply(column);
    if (value.isEmpty()) {
      leaveOut(
          row,
          text,
          reasons.computeIfAbsent(
              List.of(column, wanted),
              key ->
                  "Column %s needs %s, so this cell was not used."
                      .formatted(table.sheet().describe(column), wanted)));
    }
    return value;
  }

  /**
   * Reads the table. If its decimal mark or order of dates is ambiguous, the other tables decide,
   * since one site's exports are written alike.
   */
  private <T> T settled(Function<Sheet, T> reader) {
    try {
      return reader.apply(table.sheet());
    } catch (UnreadableTable open) {
      Setting setting = open.setting().orElseThrow(() -> open.in(table.name()));
      List<String> values = setting.answers().stream().map(Setting.Answer::value).toList();
      List<String> shown =
          values.stream()
              .filter(
                  value -> others.stream().anyMatch(other -> shows(other, setting, value, values)))
              .toList();
      if (shown.size() != 1) {
        throw open.in(table.name());
      }
      return reader.apply(table.sheet().with(setting, shown.get(0)));
    }
  }

  /** Whether the table has a cell that can be read only with this value of the setting. */
  private static boolean shows(
      PlantTable table, Setting setting, String value, List<String> values) {
    for (int column :
        columns(table, setting == Setting.DATE_ORDER ? Role.Form.DATE : Role.Form.NUMBER)) {
      IntPredicate own = readable(table.sheet().with(setting, value), setting, column);
      List<IntPredicate> rivals =
          values.stream()
              .filter(other -> !other.equals(value))
              .map(other -> readable(table.sheet().with(setting, other), setting, column))
              .toList();
      if (IntStream.range(0, Math.min(ROWS_OF_EVIDENCE, table.sheet().rowCount()))
          .anyMatch(row -> own.test(row) && rivals.stream().noneMatch(rival -> rival.test(row)))) {
        return true;
      }
    }
    return false;
  }

  private static IntPredicate readable(Sheet sheet, Setting setting, int column) {
    if (setting == Setting.DATE_ORDER) {
      Moments moments = new Moments(sheet, column);
      return row -> moments.get(row).isPresent();
    }
    Numbers read = sheet.numbers(List.of(column));
    return row -> read.get(row, column).isPresent();
  }

  private static List<Integer> columns(PlantTable table, Role.Form form) {
    return table.columns().keySet().stream()
        .filter(role -> role.form() == form)
        .map(table::column)
        .toList();
  }
}
