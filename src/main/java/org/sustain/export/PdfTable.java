package org.sustain.export;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.plot.Ink;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** Sets a table across a page, with its titles repeated on each page that it runs to. */
final class PdfTable {
  private static final float SIZE = 7.5f;
  private static final float PADDING = 3;

  /** Keeps words clear of the figures in the column before them. */
  private static final float INDENT = 4;

  /** A longer word is broken, so that it cannot squeeze the other columns out. */
  private static final float WIDEST_WORD = 110;

  private PdfTable() {}

  static <R> PdfPTable of(Table<R> table, PdfType type, float width) {
    PdfPTable grid = new PdfPTable(widths(table, type, width));
    grid.setWidthPercentage(100);
    grid.setHeaderRows(1);
    grid.setSpacingBefore(3);
    grid.setSpacingAfter(4);
    for (Column<R> column : table.columns()) {
      PdfPCell cell = cell(column, column.title(), type, type.font(SIZE, true, Ink.TEXT));
      cell.setBackgroundColor(PdfType.colour(Ink.GRID));
      cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
      grid.addCell(cell);
    }
    Font plain = type.font(SIZE, false, Ink.TEXT);
    for (R row : table.rows()) {
      table.columns().forEach(column -> grid.addCell(cell(column, column.text(row), type, plain)));
    }
    return grid;
  }

  private static PdfPCell cell(Column<?> column, String text, PdfType type, Font font) {
    PdfPCell cell = type.cell(text, font);
    cell.setBorder(Rectangle.BOTTOM);
    cell.setBorderColor(PdfType.colour(Ink.SHADE));
    cell.setLeading(0, 1.15f);
    cell.setPadding(PADDING);
    cell.setPaddingTop(1);
    if (!(column instanceof Column.Numeric)) {
      cell.setPaddingLeft(PADDING + INDENT);
    }
    cell.setHorizontalAlignment(
        column instanceof Column.Numeric ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
    return cell;
  }

  /** Each column gets room for its longest word, and the rest goes where lines would wrap. */
  private static <R> float[] widths(Table<R> table, PdfType type, float width) {
    int count = table.columns().size();
    double[] least = new double[count];
    double[] wanted = new double[count];
    for (int i = 0; i < count; i++) {
      Column<R> column = table.columns().get(i);
      List<String> cells = table.rows().stream().map(column::text).toList();
      Stream<String> unbroken =
          column instanceof Column.Textual
              ? cells.stream().flatMap(PdfTable::words)
              : cells.stream();
      least[i] =
          Math.min(WIDEST_WORD, widest(Stream.concat(words(column.title()), unbroken), type));
      wanted[i] = Math.max(least[i], widest(cells.stream(), type));
    }
    double spare = Math.max(0, width - Arrays.stream(least).sum());
    // The narrowest wishes are granted first, so that only the longest texts wrap.
    float[] widths = new float[count];
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wanted[i] - least[i]))
            .toList();
    for (int granted = 0; granted < count; granted++) {
      int i = order.get(granted);
      double extra = Math.min(wanted[i] - least[i], spare / (count - granted));
      widths[i] = (float) (least[i] + extra);
      spare -= extra;
    }
    for (int i = 0; i < count; i++) {
      widths[i] += (float) (spare / count);
    }
    return widths;
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split("\\s+"));
  }

  private static double widest(Stream<String> texts, PdfType type) {
    return 2 * PADDING
        + INDENT
        + texts
            .mapToDouble(text -> type.width(text, type.font(SIZE, true, Ink.TEXT)))
            .max()
            .orElse(0);
  }
}
