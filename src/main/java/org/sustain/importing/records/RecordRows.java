package org.sustain.importing.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.importing.Spellings;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Numbers;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;

/**
 * The rows of a sheet that a set of records means, with its columns found and its cells checked.
 */
final class RecordRows {
  private static final Set<String> BLANKS =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", ".", "?");
  private static final int LONGEST_BLANK = 4;
  private static final List<RecordsField> NUMERIC =
      List.of(
          RecordsField.TIME,
          RecordsField.ENTRY,
          RecordsField.COUNT,
          RecordsField.LOWER,
          RecordsField.UPPER);

  final Sheet sheet;
  final RecordsSet set;

  /** The sheet's rows that pass the filter. */
  final int[] rows;

  private final Map<RecordsField, Integer> columns = new EnumMap<>(RecordsField.class);
  private final List<Integer> readings;
  private final Numbers numbers;

  RecordRows(Sheet sheet, RecordsSet set) {
    this.sheet = sheet;
    this.set = set;
    for (RecordsField field : RecordsField.COLUMNS) {
      set.get(field).ifPresent(name -> claim(field, sheet.column(name)));
    }
    readings = set.list(RecordsField.COVARIATES).stream().map(sheet::column).toList();
    checkReadings();
    Stream.concat(columns.values().stream(), readings.stream()).forEach(sheet::requireValues);
    rows =
        set.get(RecordsField.WHERE)
            .map(this::matching)
            .orElseGet(() -> IntStream.range(0, sheet.rowCount()).toArray());
    if (rows.length == 0) {
      throw new Refusal("The table has a header but no rows. Check that it is the right file.");
    }
    numbers =
        sheet.numbers(
            Stream.concat(NUMERIC.stream().filter(this::has).map(this::column), readings.stream())
                .toList());
  }

  /** Whether the text stands for a number that was not taken. */
  static boolean isBlank(String text) {
    return text.length() <= LONGEST_BLANK && BLANKS.contains(text.toLowerCase(Locale.ROOT));
  }

  boolean has(RecordsField field) {
    return columns.containsKey(field);
  }

  int column(RecordsField field) {
    return requireNonNull(columns.get(field));
  }

  List<Integer> readings() {
    return readings;
  }

  String text(int row, RecordsField field) {
    return sheet.text(row, column(field));
  }

  OptionalDouble number(int row, int column) {
    return numbers.get(row, column);
  }

  /** An age or a count, which is never negative. */
  double amount(int row, RecordsField field) {
    OptionalDouble value = number(row, column(field));
    if (value.isEmpty()) {
      throw bad(row, field, "is not a number. Enter one, or remove the row");
    }
    if (value.getAsDouble() < 0) {
      throw bad(row, field, "is negative. Correct it, or remove the row");
    }
    // Adding zero turns −0 into 0, which would otherwise sort as an age of its own.
    return value.getAsDouble() + 0.0;
  }

  /** As {@link #amount}, where the column may be absent or the cell blank. */
  double amountOr(int row, RecordsField field, double fallback) {
    return !has(field) || isBlank(text(row, field)) ? fallback : amount(row, field);
  }

  /** The rows of each unit, in the order that they first appear. */
  Collection<List<Integer>> byUnit(List<String> notes) {
    Spellings names = new Spellings();
    Map<String, List<Integer>> units = new LinkedHashMap<>();
    for (int row : rows) {
      units.computeIfAbsent(names.of(unit(row)), name -> new ArrayList<>()).add(row);
    }
    names.note().ifPresent(notes::add);
    return units.values();
  }

  /** The row's unit, or empty text if there is no such column. */
  String unit(int row) {
    if (!has(RecordsField.UNIT)) {
      return "";
    }
    String name = text(row, RecordsField.UNIT);
    if (name.isEmpty()) {
      throw bad(row, RecordsField.UNIT, "names no unit. Fill it in, or remove the row");
    }
    return name;
  }

  Refusal bad(int row, RecordsField field, String fault) {
    return bad(row, column(field), fault);
  }

  /** "Row 7, column B ("age"): "x" is not a number. …" */
  Refusal bad(int row, int column, String fault) {
    String text = sheet.text(row, column);
    return new Refusal(
        "Row %d, column %s: %s %s."
            .formatted(
                sheet.rowNumber(row),
                sheet.describe(column),
                text.isEmpty() ? "the empty cell" : Words.quoted(text),
                fault));
  }

  private void claim(RecordsField field, int column) {
    columns.forEach(
        (other, taken) -> {
          if (taken == column) {
            throw twice(column, other.label(), field.label());
          }
        });
    columns.put(field, column);
  }

  private void checkReadings() {
    for (int column : readings) {
      if (Collections.frequency(readings, column) > 1) {
        throw RecordsField.COVARIATES.refusal(
            "Column " + sheet.describe(column) + " is among the readings twice. Give it once.");
      }
      for (RecordsField field :
          List.of(RecordsField.TIME, RecordsField.EVENT, RecordsField.LOWER, RecordsField.UPPER)) {
        if (has(field) && column(field) == column) {
          throw twice(column, field.label(), RecordsField.COVARIATES.label());
        }
      }
    }
  }

  private Refusal twice(int column, String one, String other) {
    return new Refusal(
        "Column %s is given both as %s and as %s. Give it one meaning."
            .formatted(sheet.describe(column), Words.quoted(one), Words.quoted(other)));
  }

  private int[] matching(String where) {
    int sign = where.indexOf('=');
    if (sign < 0) {
      throw RecordsField.WHERE.refusal(
          Words.quoted(where) + " does not say which rows to keep. Write it like part=pump.");
    }
    int column = sheet.column(where.substring(0, sign));
    String wanted = where.substring(sign + 1).strip();
    int[] found =
        IntStream.range(0, sheet.rowCount())
            .filter(row -> sheet.text(row, column).equalsIgnoreCase(wanted))
            .toArray();
    if (found.length == 0) {
      throw RecordsField.WHERE.refusal(
          "No row has %s in column %s. Choose %s."
              .formatted(
                  Words.quoted(wanted),
                  sheet.describe(column),
                  Words.any(
                      ColumnGuess.values(sheet, column).stream().map(Words::quoted).toList(), 8)));
    }
    return found;
  }
}
