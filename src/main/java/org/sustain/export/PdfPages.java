package org.sustain.export;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.ChartPainter;
import org.sustain.plot.Ink;
import org.sustain.plot.Viewport;
import org.sustain.reports.BriefReport;
import org.sustain.storage.Release;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Sets headings, paragraphs, charts and tables on numbered A4 pages. */
final class PdfPages implements AutoCloseable {
  private static final float MARGIN = 48;
  private static final float TEXT_SIZE = 9.5f;

  /** A chart's pixels shrink by this much, so that its labels suit the page's type. */
  private static final float CHART_SCALE = 0.62f;

  private static final float SHRINK = 0.97f;
  private static final int LONGEST_FOOTER = 90;

  private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 8);
  private final PdfWriter writer;
  private final PdfType type;
  private final Font body;

  PdfPages(String title, OutputStream out) throws IOException {
    type = PdfType.load(InstalledFonts.ofThisMachine());
    body = type.font(TEXT_SIZE, false, Ink.TEXT);
    writer = PdfWriter.getInstance(document, out);
    writer.setCloseStream(false);
    writer.setStrictImageSequence(true);
    String line = title.replaceAll("\\s+", " ");
    writer.setPageEvent(
        new Footer(
            line.length() > LONGEST_FOOTER ? line.substring(0, LONGEST_FOOTER) + "…" : line));
    document.addTitle(title);
    document.addCreator("Sustain " + Release.version());
    document.open();
  }

  void title(String text) {
    paragraph(text, type.font(19, true, Ink.TEXT), 0, 2);
  }

  void lead(String text) {
    paragraph(text, type.font(12.5f, true, Ink.TEXT), 10, 2);
  }

  /** Starts a new page first unless this much room is left under it. */
  void heading(String text, float room) {
    needRoom(room + 40);
    bookmark(text);
    paragraph(text, type.font(11.5f, true, Ink.ACCENT), 14, 5);
  }

  void subheading(String text, float room) {
    needRoom(room + 30);
    paragraph(text, type.font(TEXT_SIZE, true, Ink.TEXT), 8, 5);
  }

  /** Gives the block a page to itself, in smaller type if that is what it takes to fit. */
  void wholePage(String bookmark, Function<PdfType, PdfPTable> layout) {
    float scale = 1;
    PdfPTable block = layout.apply(type);
    block.setTotalWidth(width());
    while (block.getTotalHeight() * scale > document.top() - document.bottom()) {
      scale *= SHRINK;
      block = layout.apply(type);
      block.setTotalWidth(width() / scale);
    }
    bookmark(bookmark);
    PdfContentByte canvas = writer.getDirectContent();
    canvas.saveState();
    canvas.concatCTM(scale, 0, 0, scale, document.left(), document.top());
    block.writeSelectedRows(0, -1, 0, 0, canvas);
    canvas.restoreState();
    writer.setPageEmpty(false);
    document.newPage();
  }

  void text(String text) {
    paragraph(text, body, 0, 4);
  }

  void aside(String text) {
    paragraph(text, type.font(8, false, Ink.MUTED), 2, 3);
  }

  void newPage() {
    document.newPage();
  }

  /** Statements, each beside its heading. A heading of one sign makes a list. */
  void items(List<BriefReport.Item> items, Ink ink) {
    Font label = type.font(TEXT_SIZE, true, ink);
    float labels =
        10
            + (float)
                items.stream()
                    .mapToDouble(item -> type.width(item.heading(), label))
                    .max()
                    .orElse(0);
    PdfPTable grid = new PdfPTable(new float[] {labels, width() - labels});
    grid.setWidthPercentage(100);
    grid.setSplitLate(false);
    for (BriefReport.Item item : items) {
      grid.addCell(type.bareCell(item.heading(), label, 4));
      grid.addCell(type.bareCell(item.text(), body, 4));
    }
    document.add(grid);
  }

  /** A row of ruled blanks for each role. */
  void signatures(String... roles) {
    document.add(signatureBlanks(type, roles));
  }

  static PdfPTable signatureBlanks(PdfType type, String... roles) {
    PdfPTable grid = new PdfPTable(new float[] {10, 1, 10, 1, 5});
    grid.setWidthPercentage(100);
    grid.setKeepTogether(true);
    for (String role : roles) {
      for (List<String> row :
          List.of(Collections.nCopies(5, ""), List.of(role, "", "Signature", "", "Date"))) {
        for (String label : row) {
          PdfPCell cell = new PdfPCell(type.phrase(label, type.font(8, false, Ink.MUTED)));
          cell.setBorder(label.isEmpty() ? Rectangle.NO_BORDER : Rectangle.TOP);
          cell.setBorderColor(PdfType.colour(Ink.MUTED));
          cell.setMinimumHeight(17);
          grid.addCell(cell);
        }
      }
    }
    return grid;
  }

  /** Draws the chart across the page, this many points high. */
  void chart(Chart<?> chart, Optional<Viewport> view, float height) {
    PdfTemplate drawing =
        writer.getDirectContent().createTemplate(width() / CHART_SCALE, height / CHART_SCALE);
    new ChartPainter(new PdfSurface(drawing, type), Ink.Theme.LIGHT)
        .paint(chart, view, new Box(0, 0, drawing.getWidth(), drawing.getHeight()), 0);
    Image placed = Image.getInstance(drawing);
    placed.scalePercent(100 * CHART_SCALE);
    document.add(placed);
  }

  void table(Table<?> table) {
    document.add(PdfTable.of(table, type, width()));
  }

  /** As much of a table as is worth printing. The workbook has a sheet with the table's title. */
  <R> void firstRows(Table<R> table, int most) {
    table(new Table<>(table.title(), table.columns(), table.rows().stream().limit(most).toList()));
    cutShort(most, table.rows().size(), table.title());
  }

  void cutShort(int shown, int all, String sheet) {
    if (all > shown) {
      aside(
          "These are the first %s of %s. The workbook's \"%s\" sheet has them all."
              .formatted(Figures.number(shown), Figures.number(all), sheet));
    }
  }

  @Override
  public void close() {
    document.close();
  }

  private void needRoom(float height) {
    if (writer.getVerticalPosition(true) - document.bottom() < height) {
      document.newPage();
    }
  }

  private void bookmark(String text) {
    new PdfOutline(
        writer.getDirectContent().getRootOutline(),
        new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true)),
        text);
  }

  private float width() {
    return document.right() - document.left();
  }

  private void paragraph(String text, Font font, float before, float after) {
    if (RightToLeft.isIn(text)) {
      // The library turns such text round only within a table.
      PdfPTable block = new PdfPTable(1);
      block.setWidthPercentage(100);
      block.setSplitLate(false);
      block.setSpacingBefore(before);
      block.addCell(type.bareCell(text, font, after));
      document.add(block);
      return;
    }
    Paragraph paragraph = new Paragraph(type.phrase(text, font));
    paragraph.setSpacingBefore(before);
    paragraph.setSpacingAfter(after);
    document.add(paragraph);
  }

  private final class Footer extends PdfPageEventHelper {
    private final String title;

    Footer(String title) {
      this.title = title;
    }

    @Override
    public void onEndPage(PdfWriter pages, Document page) {
      Font font = type.font(7.5f, false, Ink.MUTED);
      ColumnText.showTextAligned(
          pages.getDirectContent(),
          Element.ALIGN_LEFT,
          type.phrase(title, font),
          page.left(),
          MARGIN - 14,
          0,
          PdfType.direction(title),
          0);
      ColumnText.showTextAligned(
          pages.getDirectContent(),
          Element.ALIGN_RIGHT,
          type.phrase("Page " + pages.getPageNumber(), font),
          page.right(),
          MARGIN - 14,
          0);
    }
  }
}
