package org.sustain.importing.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.Spellings;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Numbers;
import org.sustain.tables.Sheet;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/**
 * The rows of a sheet that a set of records means, with its columns found and its cells checked.
 */
final class RecordRows {
  private static final Set<String> BLANKS =
      Set.of("", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "\\n", "-", "–", "—", ".", "?");
  private static final int LONGEST_BLANK = 4;
  private static final Pattern BOUND = Pattern.compile("^[<>≤≥]=?\\h*|\\h*\\+$");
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

  /** Each row's age, once it has been read or worked out from dates. */
  private final double @Nullable [] ages;

  RecordRows(Sheet sheet, RecordsSet set) {
    this.sheet = sheet;
    this.set = set;
    for (RecordsField field : RecordsField.COLUMNS) {
      set.get(field).ifPresent(name -> claim(field, sheet.column(name)));
    }
    readings = set.list(RecordsField.COVARIATES).stream().map(sheet::column).toList();
    checkReadings();
    Stream.concat(columns.values().stream(), readings.stream()).forEach(sheet::requireValues);
    rows = RowFilter.rows(sheet, set);
    ages = null;
    numbers =
        sheet.numbers(
            Stream.concat(NUMERIC.stream().filter(this::has).map(this::column), readings.stream())
                .toList());
  }

  private RecordRows(RecordRows other, int[] rows, double @Nullable [] ages) {
    sheet = other.sheet;
    set = other.set;
    columns.putAll(other.columns);
    readings = other.readings;
    numbers = other.numbers;
    this.rows = rows;
    this.ages = ages;
  }

  /** The same without these rows, which are counted in a note. */
  RecordRows without(IntPredicate unwanted, String why, Remarks remarks) {
    if (Arrays.stream(rows).noneMatch(unwanted)) {
      return this;
    }
    int[] kept = Arrays.stream(rows).filter(unwanted.negate()).toArray();
    if (kept.length == 0) {
      throw new Refusal("There are only rows " + why + ". Check the choice of columns.");
    }
    remarks.leftOut(rows.length - kept.length, why);
    return new RecordRows(this, kept, ages);
  }

  RecordRows first(int count) {
    return new RecordRows(this, Arrays.copyOf(rows, Math.min(count, rows.length)), ages);
  }

  /** The same with these ages, by row. A message about one points at this field's column. */
  RecordRows withAges(double[] byRow, RecordsField source) {
    RecordRows aged = new RecordRows(this, rows, byRow);
    aged.columns.put(RecordsField.TIME, column(source));
    return aged;
  }

  /** Every row's age, by row. */
  double[] ages() {
    if (ages != null) {
      return ages;
    }
    double[] read = new double[sheet.rowCount()];
    for (int row : rows) {
      read[row] = amount(row, RecordsField.TIME);
    }
    return read;
  }

  boolean isStillFitted(int row) {
    return has(RecordsField.REMOVED) && Dates.isUndated(text(row, RecordsField.REMOVED));
  }

  /** What an age written as 500+, &gt;500 or &lt;20 says about the unit. */
  Optional<Mark> bound(int row) {
    if (has(RecordsField.FITTED)
        || has(RecordsField.DATE_READ)
        || plain(row, column(RecordsField.TIME)) >= 0) {
      return Optional.empty();
    }
    return BOUND
        .matcher(text(row, RecordsField.TIME))
        .results()
        .findFirst()
        .map(sign -> sign.group().matches("[<≤].*") ? Mark.FOUND_FAILED : Mark.SUSPENDED);
  }

  static String withoutBound(String age) {
    return BOUND.matcher(age).replaceFirst("");
  }

  /** Whether the text stands for a number that was not taken. */
  static boolean isBlank(String text) {
    return text.length() <= LONGEST_BLANK
        && (text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1)))
        && BLANKS.contains(text.toLowerCase(Locale.ROOT));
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

  /** The cell's number if it is written plainly, as nearly all are, and otherwise NaN. */
  double plain(int row, int column) {
    return numbers.plain(row, column);
  }

  OptionalDouble number(int row, int column) {
    OptionalDouble plain = numbers.get(row, column);
    if (plain.isPresent()) {
      return plain;
    }
    String text = sheet.text(row, column);
    if (text.endsWith("%")) {
      return numbers.parse(text.substring(0, text.length() - 1).strip(), column).stream()
          .map(percent -> percent / 100)
          .findFirst();
    }
    // An hour meter shows 410:30.
    return text.indexOf(':') < 0
        ? plain
        : TypedTime.parse(text, Locale.US).stream().mapToDouble(TypedTime::amount).findFirst();
  }

  /** An age or a count, which is never negative. */
  double amount(int row, RecordsField field) {
    if (field == RecordsField.TIME && ages != null) {
      return ages[row];
    }
    double plain = plain(row, column(field));
    if (plain > 0) {
      return plain;
    }
    OptionalDouble value = number(row, column(field));
    if (value.isEmpty() && field == RecordsField.TIME) {
      value = numbers.parse(withoutBound(text(row, field)), column(field));
    }
    if (value.isEmpty()) {
      throw bad(row, field, "is not a number. Enter one");
    }
    if (value.getAsDouble() < 0) {
      throw bad(row, field, "is negative. Correct it");
    }
    // Adding zero turns −0 into 0, which would otherwise sort as an age of its own.
    return value.getAsDouble() + 0.0;
  }

  /** As {@link #amount}, where the column may be absent or the cell blank. */
  double amountOr(int row, RecordsField field, double fallback) {
    return !has(field) || isBlank(text(row, field)) ? fallback : amount(row, field);
  }

  /** The rows of each unit, in the order that they first appear. */
  Groups byUnit(Remarks remarks) {
    Spellings names = new Spellings();
    int[] codes = new int[rows.length];
    String name = unit(rows[0]);
    for (int i = 0; i < rows.length; i++) {
      // A unit's rows mostly come together.
      if (i > 0
          && (!has(RecordsField.UNIT) || sheet.holds(rows[i], column(RecordsField.UNIT), name))) {
        codes[i] = codes[i - 1];
      } else {
        name = unit(rows[i]);
        codes[i] = names.code(name);
      }
    }
    names.note().ifPresent(remarks::note);
    return new Groups(rows, codes, names.size());
  }

  /** The row's unit, or empty text if there is no such column. */
  String unit(int row) {
    if (!has(RecordsField.UNIT)) {
      return "";
    }
    String name = text(row, RecordsField.UNIT);
    if (name.isEmpty()) {
      throw bad(row, RecordsField.UNIT, "names no unit. Fill it in");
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
}
