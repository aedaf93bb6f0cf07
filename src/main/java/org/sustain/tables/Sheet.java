package org.sustain.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * A table that has been read. Rows and columns count from 0; rows are those of data alone, without
 * titles, header, blank rows or totals.
 */
public final class Sheet {
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(grand )?(totals?|totale|sum|summe|gesamt|итого|合计|合計):?");

  private final String name;
  private final Rows rows;
  private final Map<Setting, String> settings;
  private final List<String> notesOnFile;
  private final List<String> notes;
  private final Layout layout;
  private final Header header;
  private final int columns;
  private final int size;

  Sheet(String name, Rows rows, Map<Setting, String> settings, List<String> notesOnFile) {
    if (rows.size() == 0) {
      throw empty();
    }
    this.name = name;
    this.rows = rows;
    this.settings = new HashMap<>(settings);
    this.notesOnFile = List.copyOf(notesOnFile);
    this.notes = new ArrayList<>(notesOnFile);
    String headerRow = settings.get(Setting.HEADER_ROW);
    layout = headerRow == null ? Layout.of(rows) : Layout.given(rows, headerRow);
    header = Header.of(rows, layout);
    int top = header.top();
    this.settings.put(
        Setting.HEADER_ROW, Integer.toString(hasHeader() ? rows.number(layout.header()) : 0));
    if (top > 0) {
      notes.add(
          "What stands above row " + rows.number(top) + " was taken as a title and left out.");
    }
    if (header.end() - top > 1) {
      notes.add(
          "Rows "
              + rows.number(top)
              + " to "
              + rows.number(header.end() - 1)
              + " were read together as the header.");
    }
    columns = IntStream.range(top, rows.size()).map(rows::reach).max().orElse(0);
    boolean totals = endsInTotals(rows, header.end());
    if (totals) {
      notes.add("Row " + rows.number(rows.size() - 1) + " holds totals and was left out.");
    }
    size = rows.size() - header.end() - (totals ? 1 : 0);
    checkWidths(top);
  }

  static UnreadableTable empty() {
    return new UnreadableTable("The table is empty. Check that it is the right file and sheet.");
  }

  /** A column's letters in a spreadsheet: A, B, … AA. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Its name in the workbook, or empty for text. */
  public String name() {
    return name;
  }

  /** What was assumed or left out in reading it, for the user to see. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The value that was given or worked out, if this kind of file has the setting. */
  public Optional<String> setting(Setting setting) {
    return Optional.ofNullable(settings.get(setting));
  }

  /** The same cells with the header on the row of this number, or with none for 0. */
  public Sheet withHeaderRow(int number) {
    return with(Setting.HEADER_ROW, Integer.toString(number));
  }

  /** The same cells with another header row, decimal mark or order of dates. */
  @Internal
  public Sheet with(Setting setting, String value) {
    Map<Setting, String> changed = new HashMap<>(settings);
    changed.put(setting, value);
    return new Sheet(name, rows, changed, notesOnFile);
  }

  /** Whether the row of this number has anything in it, and so could be the header. */
  public boolean isFilled(int number) {
    return IntStream.range(0, Math.min(number, rows.size()))
        .anyMatch(row -> rows.number(row) == number);
  }

  public boolean hasHeader() {
    return layout.header() >= 0;
  }

  public int rowCount() {
    return size;
  }

  public int columnCount() {
    return columns;
  }

  /** The column's header or, where it has none, its number from 1. */
  public String heading(int column) {
    String heading = header.name(column);
    return heading.isEmpty() ? Integer.toString(column + 1) : heading;
  }

  /** The column as messages name it: {@code C ("Price")}. */
  public String describe(int column) {
    return letters(column)
        + " ("
        + (hasHeader() ? Words.quoted(heading(column)) : column + 1)
        + ")";
  }

  /**
   * The column with this header, in any letter case, or with this number from 1.
   *
   * @throws UnreadableTable if there is none, or more than one
   */
  public int column(String headerOrNumber) {
    String wanted = Cells.tidy(headerOrNumber);
    int[] named =
        IntStream.range(0, columns).filter(i -> heading(i).equalsIgnoreCase(wanted)).toArray();
    if (named.length == 0) {
      // "Hours" also names "Hours (h)".
      String start = wanted + " (";
      named =
          IntStream.range(0, columns)
              .filter(i -> heading(i).regionMatches(true, 0, start, 0, start.length()))
              .toArray();
    }
    if (named.length == 1) {
      return named[0];
    }
    int number = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
    if (number >= 1 && number <= columns) {
      return number - 1;
    }
    List<String> headings =
        IntStream.range(0, columns).mapToObj(i -> Words.quoted(heading(i))).toList();
    throw new UnreadableTable(
        "There is %s column %s. Give a number from 1 to %d%s."
            .formatted(
                named.length == 0 ? "no" : "more than one",
                Words.quoted(wanted),
                columns,
                hasHeader() && named.length == 0 ? ", or " + Words.any(headings, 30) : ""));
  }

  /** The row's number as a spreadsheet shows it. */
  public int rowNumber(int row) {
    return rows.number(index(row));
  }

  /** The cell without spaces at its ends. A workbook's dates read as 2027-03-31. */
  public String text(int row, int column) {
    return rows.text(index(row), column);
  }

  /** Why the cell has no value to use: it shows an error, or its formula was never worked out. */
  public Optional<String> fault(int row, int column) {
    String text = text(row, column);
    return rows.marks().isFaulty(rowNumber(row), column)
            || (name.isEmpty() && CellMarks.spellsError(text))
        ? Optional.of(CellMarks.fault(text))
        : Optional.empty();
  }

  /**
   * Checks a workbook's column before it is used.
   *
   * @throws UnreadableTable at its first cell with a {@link #fault}
   */
  public void requireValues(int column) {
    for (int row = 0; rows.marks().hasFaults(column) && row < size; row++) {
      if (rows.marks().isFaulty(rowNumber(row), column)) {
        throw new UnreadableTable(
            "Row "
                + rowNumber(row)
                + ", column "
                + describe(column)
                + ": "
                + CellMarks.fault(text(row, column)));
      }
    }
  }

  /** What a workbook's format shows beside the cell's number, such as "€", "weeks" or "%". */
  public Optional<String> shownUnit(int row, int column) {
    return rows.marks().unit(rowNumber(row), column);
  }

  /**
   * Reads these columns as numbers. Give them all at once: one may settle the others' decimal mark.
   *
   * @throws UnreadableTable if nothing settles it
   */
  public Numbers numbers(List<Integer> numberColumns) {
    return numbers(numberColumns, UnaryOperator.identity());
  }

  /** As {@link #numbers(List)}, where a function finds the number among the words of a cell. */
  public Numbers numbers(List<Integer> numberColumns, UnaryOperator<String> numberIn) {
    return new Numbers(this, numberColumns, numberIn);
  }

  /**
   * Whether the cell is exactly this text. It makes no string of the cell, which matters over a
   * million rows.
   */
  @Internal
  public boolean holds(int row, int column, String text) {
    return rows.holds(index(row), column, text);
  }

  double plainNumber(int row, int column, DecimalMark mark) {
    return rows.plainNumber(index(row), column, mark);
  }

  boolean isTypedNumber(int row, int column) {
    return rows.isTypedNumber(index(row), column);
  }

  private int index(int row) {
    return header.end() + Objects.checkIndex(row, size);
  }

  /** A stray separator would shift the rest of a row into the wrong columns. */
  private void checkWidths(int top) {
    Separator separator = setting(Setting.SEPARATOR).map(Separator::named).orElse(Separator.TAB);
    int expected = Math.max(rows.width(top), header.names().size());
    for (int row = 0; separator != Separator.TAB && row < size; row++) {
      int found = rows.reach(index(row));
      if (found > expected
          || (separator == Separator.SPACES && rows.width(index(row)) < expected)) {
        throw Setting.SEPARATOR.ask(
            ("Row %d has %s, but row %d has %d. Give every column a header, put quotation marks"
                 + " around any cell that holds the separator (%s), or choose another separator.")
                .formatted(
                    rowNumber(row),
                    Figures.count(found, "cell"),
                    rows.number(top),
                    expected,
                    separator.answer().value()));
      }
    }
  }

  /**
   * Whether the last row is a row of totals. Some figure in it must add up its column, since a part
   * or a supplier may be called Total.
   */
  private static boolean endsInTotals(Rows rows, int first) {
    int last = rows.size() - 1;
    if (last - first < 2 || !TOTAL.matcher(rows.filled(last).get(0)).matches()) {
      return false;
    }
    for (int column = 0; column < rows.width(last); column++) {
      for (DecimalMark mark : DecimalMark.values()) {
        double total = mark.read(rows.text(last, column)).orElse(0);
        double sum = 0;
        for (int row = first; total != 0 && row < last; row++) {
          sum += mark.read(rows.text(row, column)).orElse(0);
        }
        if (Math.abs(sum - total) < 1e-4 * Math.abs(total)) {
          return true;
        }
      }
    }
    return false;
  }
}
