package org.sustain.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.sustain.tables.TextGuard;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** Tables for spreadsheets, with whole numbers in the user's locale and text that stays text. */
public final class DelimitedText {
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2}[.,]\\d{3}");

  private DelimitedText() {}

  /** CSV as Excel expects it here: UTF-8 with a mark, and semicolons where the comma is decimal. */
  public static void writeCsv(Table<?> table, OutputStream out) throws IOException {
    char separator = hasDecimalComma() ? ';' : ',';
    out.write(("\uFEFF" + text(table, separator, true)).getBytes(StandardCharsets.UTF_8));
  }

  /** Tab-separated, for the clipboard. */
  public static String tabbed(Table<?> table) {
    return text(table, '\t', true);
  }

  /** As {@link #tabbed}, without the row of titles. */
  public static String tabbedRows(Table<?> table) {
    return text(table, '\t', false);
  }

  private static <R> String text(Table<R> table, char separator, boolean titled) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text)) {
      if (titled) {
        csv.writeRecord(
            table.columns().stream().map(column -> TextGuard.on(column.title())).toList());
      }
      for (R row : table.rows()) {
        csv.writeRecord(table.columns().stream().map(column -> cell(column, row)).toList());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static boolean hasDecimalComma() {
    return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
  }

  /**
   * Of the locale, only its comma is used: spreadsheets take no other digits, minus or exponent.
   */
  private static String number(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean isPlain = value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15);
    String text = isPlain ? number.toPlainString() : number.toString();
    return hasDecimalComma() ? text.replace('.', ',') : text;
  }

  private static <R> String cell(Column<R> column, R row) {
    if (column instanceof Column.Numeric<R> numeric
        && Double.isFinite(numeric.value().applyAsDouble(row))) {
      String number = number(numeric.value().applyAsDouble(row));
      // A fourth decimal tells a reader in any locale that the mark in 1,234 is not for thousands.
      return LIKE_THOUSANDS.matcher(number).matches() ? number + "0" : number;
    }
    return column
        .date(row)
        .map(LocalDate::toString)
        .orElseGet(() -> TextGuard.on(column.text(row)));
  }
}
