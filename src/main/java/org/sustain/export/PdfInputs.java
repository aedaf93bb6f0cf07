package org.sustain.export;

import java.util.ArrayList;
import java.util.List;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** The raw inputs, as the last pages of a brief. */
final class PdfInputs {
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 9;
  private static final int DIGITS = 4;

  private PdfInputs() {}

  static void write(Project project, PdfPages pages) {
    pages.newPage();
    pages.heading("The inputs", 120);
    pages.text("Numbers are rounded here. The workbook has every digit.");
    wide(BriefReport.settings(project), 1, pages);
    for (SheetKind kind : SheetKind.CATALOGUE) {
      wide(kind.table(project), kind == SheetKind.COMPONENTS ? 1 : 2, pages);
    }
  }

  /** Leaves out empty columns, and sets the rest in parts that each start with the key columns. */
  private static <R> void wide(Table<R> table, int keys, PdfPages pages) {
    List<Column<R>> used =
        table.columns().stream()
            .skip(keys)
            .filter(column -> table.rows().stream().anyMatch(row -> !column.text(row).isEmpty()))
            .map(PdfInputs::rounded)
            .toList();
    int parts = (used.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    for (int part = 0; part < parts; part++) {
      List<Column<R>> columns = new ArrayList<>(table.columns().subList(0, keys));
      columns.addAll(used.subList(used.size() * part / parts, used.size() * (part + 1) / parts));
      pages.subheading(part == 0 ? table.title() : table.title() + ", continued", 60);
      pages.firstRows(new Table<>(table.title(), columns, table.rows()), MOST_ROWS);
    }
  }

  private static <R> Column<R> rounded(Column<R> column) {
    return column instanceof Column.Numeric<R> numbers
        ? Column.number(
            column.title(),
            numbers.value(),
            value -> Double.isFinite(value) ? rounded(value) : numbers.format().apply(value))
        : column;
  }

  /** Four digits, but never fewer than the whole part. */
  private static String rounded(double value) {
    return Math.abs(value) >= 1000
        ? Figures.number(value)
        : Figures.grouped(Figures.rounded(value, DIGITS));
  }
}
