package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.sustain.project.Refusal;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Writes tables as the sheets of an xlsx workbook, with numbers as numbers and text as text. */
final class Workbooks {
  private static final int NARROWEST = 12;
  private static final int WIDEST = 110;

  /** Excel has no dates before this year, and miscounts its days, so those are written as text. */
  private static final int FIRST_YEAR = 1900;

  private static final int LINE_HEIGHT = 15;
  private static final int MOST_LINES = 20;
  private static final int ROWS_MEASURED = 200;
  private static final String DATE_FORMAT = "yyyy-mm-dd";
  private static final String TEXT_FORMAT = "@";

  /** What XML cannot hold, and what would be mistaken for the escape that stands in for it. */
  private static final Pattern TO_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

  private Workbooks() {}

  static void write(List<Table<?>> tables, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Sustain", null);
    for (Table<?> table : tables) {
      fill(book.newWorksheet(table.title()), table);
    }
    book.finish();
  }

  private static <R> void fill(Worksheet sheet, Table<R> table) {
    if (table.rows().size() >= Worksheet.MAX_ROWS) {
      throw new Refusal(table.title() + " has more rows than a sheet can hold. Write it as CSV.");
    }
    sheet.freezePane(0, 1);
    for (int row = 0; row < table.rows().size(); row++) {
      R item = table.rows().get(row);
      int lines =
          table.columns().stream()
              .filter(Column.Textual.class::isInstance)
              .mapToInt(column -> lines(column.text(item)))
              .max()
              .orElse(1);
      if (lines > 1) {
        sheet.rowHeight(row + 1, LINE_HEIGHT * Math.min(MOST_LINES, lines));
      }
    }
    for (int at = 0; at < table.columns().size(); at++) {
      Column<R> column = table.columns().get(at);
      sheet.value(0, at, escaped(column.title()));
      sheet
          .style(0, at)
          .bold()
          .fillColor("EEF1F4")
          .horizontalAlignment(column instanceof Column.Numeric ? "right" : "left")
          .indent(column instanceof Column.Numeric ? 0 : 1)
          .set();
      sheet.width(at, width(column, table.rows()));
      if (column instanceof Column.Textual) {
        // So that an id typed in later, such as 007 or 1-2, stays as typed too.
        sheet.style(at).format(TEXT_FORMAT).set();
      }
      for (int row = 0; row < table.rows().size(); row++) {
        put(sheet, row + 1, at, column, table.rows().get(row));
      }
    }
  }

  private static <R> void put(Worksheet sheet, int row, int at, Column<R> column, R item) {
    if (column instanceof Column.Numeric<R> numeric
        && Double.isFinite(numeric.value().applyAsDouble(item))) {
      sheet.value(row, at, numeric.value().applyAsDouble(item));
      formatOf(column.text(item), numeric.value().applyAsDouble(item))
          .ifPresent(format -> sheet.style(row, at).format(format).set());
    } else if (column.date(item).filter(date -> date.getYear() > FIRST_YEAR).isPresent()) {
      sheet.value(row, at, column.date(item).orElseThrow());
      sheet.style(row, at).format(DATE_FORMAT).horizontalAlignment("left").indent(1).set();
    } else if (!column.text(item).isEmpty()) {
      String text = column.text(item);
      sheet.value(row, at, escaped(text));
      sheet
          .style(row, at)
          .format(TEXT_FORMAT)
          .horizontalAlignment("left")
          .indent(1)
          .wrapText(lines(text) > 1)
          .set();
    }
  }

  /**
   * A cell holds every digit, and shows those that the window does. An input has no format, so that
   * it can be typed over.
   */
  private static Optional<String> formatOf(String shown, double value) {
    if (shown.contains("E") || shown.equals(Figures.exact(value))) {
      return Optional.empty();
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance();
    int mark = shown.indexOf(symbols.getDecimalSeparator());
    long decimals = mark < 0 ? 0 : shown.substring(mark).chars().filter(Character::isDigit).count();
    String whole = shown.indexOf(symbols.getGroupingSeparator()) >= 0 ? "#,##0" : "0";
    String format =
        whole
            + (decimals == 0 ? "" : "." + "0".repeat((int) decimals))
            + (shown.endsWith("%") ? "%" : "");
    return Optional.of(format);
  }

  private static <R> int width(Column<R> column, List<R> rows) {
    int longest =
        rows.stream()
            .limit(ROWS_MEASURED)
            .mapToInt(row -> column.text(row).length())
            .reduce(column.title().length(), Math::max);
    return Math.min(WIDEST, Math.max(NARROWEST, longest + 3));
  }

  private static int lines(String text) {
    return text.lines().mapToInt(line -> 1 + line.length() / WIDEST).sum();
  }

  private static String escaped(String text) {
    return TO_ESCAPE
        .matcher(text)
        .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
  }
}
