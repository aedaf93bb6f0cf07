package org.sustain.export;

import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.List;
import org.sustain.plot.Ink;
import org.sustain.reports.BriefReport.Item;
import org.sustain.reports.brief.Cover;
import org.sustain.text.Figures;

/** Lays out a brief's first page as one block, so that it can be measured and made to fit. */
final class PdfCover {
  static final String DECISION = "The decision";
  static final int MOST_NOTES = 4;

  private static final float TEXT_SIZE = 9.5f;
  private static final float SMALL_SIZE = 8;
  private static final int LONGEST_TITLE = 120;

  private final Cover cover;
  private final PdfType type;
  private final PdfPTable page = new PdfPTable(1);

  private PdfCover(Cover cover, PdfType type) {
    this.cover = cover;
    this.type = type;
  }

  static PdfPTable of(Cover cover, PdfType type) {
    return new PdfCover(cover, type).layOut();
  }

  private PdfPTable layOut() {
    String name = cover.brief().plan().project().name().replaceAll("\\s+", " ");
    line(
        name.length() > LONGEST_TITLE ? name.substring(0, LONGEST_TITLE) + "…" : name,
        19,
        true,
        Ink.TEXT);
    line(cover.subtitle(), SMALL_SIZE, false, Ink.MUTED);
    heading(DECISION);
    line(cover.decision(), 12, true, Ink.TEXT);
    line(cover.approach(), TEXT_SIZE, false, Ink.TEXT);
    figures();
    cover.basis().ifPresent(basis -> line(basis, SMALL_SIZE, false, Ink.MUTED));
    if (!cover.verdicts().isEmpty()) {
      heading("The gain over today's way");
      for (Cover.Verdict verdict : cover.verdicts()) {
        line(
            verdict.text(),
            TEXT_SIZE,
            verdict.warning(),
            verdict.warning() ? Ink.ORANGE : Ink.TEXT);
      }
    }
    risks();
    heading("What is asked for");
    cover.requests().forEach(this::runIn);
    notes();
    PdfPCell signatures = block(PdfPages.signatureBlanks(type, "Prepared by", "Approved by"));
    signatures.setPaddingTop(12);
    page.addCell(signatures);
    return page;
  }

  private void figures() {
    List<Cover.Figure> figures = cover.figures();
    if (figures.isEmpty()) {
      return;
    }
    PdfPTable row = new PdfPTable(new float[] {10, 8, 11});
    for (Cover.Figure figure : figures) {
      PdfPTable tile = new PdfPTable(1);
      tile.addCell(type.bareCell(figure.name(), type.font(SMALL_SIZE, false, Ink.TEXT), 0));
      tile.addCell(type.bareCell(figure.value(), type.font(14, true, Ink.TEXT), 2));
      tile.addCell(type.bareCell(figure.range(), type.font(SMALL_SIZE, false, Ink.TEXT), 3));
      PdfPCell cell = new PdfPCell(tile);
      cell.setBackgroundColor(PdfType.colour(Ink.GRID));
      cell.setBorderColor(PdfType.colour(Ink.BACKGROUND));
      cell.setBorderWidth(3);
      cell.setPadding(8);
      row.addCell(cell);
    }
    PdfPCell block = block(row);
    block.setPaddingTop(7);
    block.setPaddingBottom(2);
    page.addCell(block);
  }

  private void risks() {
    List<Item> risks = cover.risks();
    if (!risks.isEmpty()) {
      heading(risks.size() == 3 ? "The three largest risks" : "The largest risks");
      risks.forEach(this::runIn);
      cover.riskCaveat().ifPresent(caveat -> line(caveat, SMALL_SIZE, false, Ink.MUTED));
    }
  }

  private void notes() {
    List<String> notes = cover.brief().notes();
    if (!notes.isEmpty()) {
      heading("Needs attention");
      notes.stream().limit(MOST_NOTES).forEach(note -> line(note, TEXT_SIZE, false, Ink.TEXT));
    }
    if (notes.size() > MOST_NOTES) {
      line(
          "These are the first %s of %s notes. The rest are under \"%s\"."
              .formatted(
                  Figures.number(MOST_NOTES), Figures.number(notes.size()), PdfBrief.MORE_NOTES),
          SMALL_SIZE,
          false,
          Ink.MUTED);
    }
  }

  private void heading(String text) {
    PdfPCell cell = type.bareCell(text, type.font(11.5f, true, Ink.ACCENT), 3);
    cell.setPaddingTop(8);
    page.addCell(cell);
  }

  private void line(String text, float size, boolean heavy, Ink ink) {
    if (!text.isEmpty()) {
      page.addCell(type.bareCell(text, type.font(size, heavy, ink), 3));
    }
  }

  /** A statement that starts with its heading in bold. */
  private void runIn(Item item) {
    Phrase phrase = type.phrase(item.heading() + ". ", type.font(TEXT_SIZE, true, Ink.TEXT));
    phrase.addAll(type.phrase(item.text(), type.font(TEXT_SIZE, false, Ink.TEXT)));
    PdfPCell cell =
        type.bareCell(item.heading() + item.text(), type.font(TEXT_SIZE, false, Ink.TEXT), 3);
    cell.setPhrase(phrase);
    page.addCell(cell);
  }

  private static PdfPCell block(PdfPTable table) {
    PdfPCell cell = new PdfPCell(table);
    cell.setBorder(Rectangle.NO_BORDER);
    return cell;
  }
}
