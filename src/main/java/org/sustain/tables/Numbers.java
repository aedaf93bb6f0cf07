package org.sustain.tables;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/** Some columns of a sheet, read as numbers once the decimal mark of each is settled. */
public final class Numbers {
  /** The first row that only one mark can read, for each mark, and the first that both can. */
  private record Evidence(Map<DecimalMark, Integer> only, int doubtful) {}

  private final Sheet sheet;
  private final UnaryOperator<String> numberIn;

  /** By column. */
  private final @Nullable DecimalMark[] marks;

  private final Set<String> currencies = new LinkedHashSet<>();

  Numbers(Sheet sheet, List<Integer> columns, UnaryOperator<String> numberIn) {
    this.numberIn = numberIn;
    this.sheet = sheet;
    marks = new DecimalMark[sheet.columnCount()];
    Optional<DecimalMark> given = sheet.setting(Setting.DECIMAL).map(DecimalMark::named);
    List<Evidence> evidence = columns.stream().map(this::survey).toList();
    Set<DecimalMark> anywhere = EnumSet.noneOf(DecimalMark.class);
    evidence.forEach(found -> anywhere.addAll(found.only().keySet()));
    for (int i = 0; i < columns.size(); i++) {
      int column = columns.get(i);
      marks[column] = given.isPresent() ? given.get() : mark(column, evidence.get(i), anywhere);
    }
  }

  /** The cell's number, or nothing if it is empty or is not one. */
  public OptionalDouble get(int row, int column) {
    double plain = plain(row, column);
    return Double.isNaN(plain)
        ? markAt(row, column).read(numberIn.apply(sheet.text(row, column)))
        : OptionalDouble.of(plain);
  }

  /** The cell's number if it is only digits and a decimal mark, and otherwise NaN. */
  @Internal
  public double plain(int row, int column) {
    return sheet.plainNumber(row, column, markAt(row, column));
  }

  private DecimalMark markAt(int row, int column) {
    DecimalMark settled = requireNonNull(marks[column], "not one of the number columns");
    return settled == DecimalMark.POINT || sheet.isTypedNumber(row, column)
        ? DecimalMark.POINT
        : settled;
  }

  /** The number in a part of one of the column's cells. */
  @Internal
  public OptionalDouble parse(String text, int column) {
    return requireNonNull(marks[column], "not one of the number columns").read(text);
  }

  /** The currency signs and codes that stood beside the numbers. Nothing is converted. */
  public List<String> currencies() {
    return List.copyOf(currencies);
  }

  private Evidence survey(int column) {
    Map<DecimalMark, Integer> only = new EnumMap<>(DecimalMark.class);
    int doubtful = -1;
    DecimalMark shown = null;
    for (int row = 0; row < sheet.rowCount(); row++) {
      // Skip cells that add no evidence: bare digits, and plain numbers in a decimal mark that has
      // already been seen.
      if (shown == null
          ? isPlain(row, column, DecimalMark.POINT) && isPlain(row, column, DecimalMark.COMMA)
          : isPlain(row, column, shown)) {
        continue;
      }
      String cell = sheet.isTypedNumber(row, column) ? "" : numberIn.apply(sheet.text(row, column));
      OptionalDouble point = DecimalMark.POINT.read(cell);
      boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
      OptionalDouble comma = marked ? DecimalMark.COMMA.read(cell) : point;
      if (point.isPresent() != comma.isPresent()) {
        shown = point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA;
        only.putIfAbsent(shown, row);
      } else if (doubtful < 0 && !point.equals(comma)) {
        doubtful = row;
      }
      if (point.isPresent() || comma.isPresent()) {
        Money.sign(cell).ifPresent(currencies::add);
      }
    }
    return new Evidence(only, doubtful);
  }

  private boolean isPlain(int row, int column, DecimalMark mark) {
    return !Double.isNaN(sheet.plainNumber(row, column, mark));
  }

  private DecimalMark mark(int column, Evidence evidence, Set<DecimalMark> anywhere) {
    if (evidence.only().size() > 1) {
      List<String> both = evidence.only().values().stream().map(row -> at(row, column)).toList();
      throw Setting.DECIMAL.ask(
          "%s has both decimal marks: %s. Choose the one that is meant."
              .formatted(place(column), Words.all(both, 2)));
    }
    Set<DecimalMark> shown = evidence.only().isEmpty() ? anywhere : evidence.only().keySet();
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    if (evidence.doubtful() < 0) {
      return DecimalMark.POINT;
    }
    // Where the comma is the decimal mark, spreadsheets separate cells with something else.
    boolean commas = sheet.setting(Setting.SEPARATOR).equals(Optional.of("comma"));
    if (commas && shown.isEmpty() && sheet.text(evidence.doubtful(), column).contains(".")) {
      return DecimalMark.POINT;
    }
    throw Setting.DECIMAL.ask(
        ("%s has %s, whose mark could be for decimals or for thousands, and no other number"
                + " settles it. Choose the decimal mark.")
            .formatted(place(column), at(evidence.doubtful(), column)));
  }

  private String place(int column) {
    return "Column "
        + sheet.describe(column)
        + (sheet.name().isEmpty() ? "" : " of " + Words.quoted(sheet.name()));
  }

  private String at(int row, int column) {
    return Words.quoted(sheet.text(row, column)) + " in row " + sheet.rowNumber(row);
  }
}
