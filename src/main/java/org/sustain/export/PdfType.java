package org.sustain.export;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.sustain.plot.Ink;

/** The brief's typefaces, embedded so that the file reads the same everywhere. */
record PdfType(BaseFont plain, BaseFont bold, InstalledFonts others) {
  static final float LEADING = 1.3f;

  static PdfType load(InstalledFonts others) throws IOException {
    return new PdfType(open(BundledFont.PLAIN), open(BundledFont.BOLD), others);
  }

  Font font(float size, boolean heavy, Ink ink) {
    return font(size, heavy, colour(ink));
  }

  Font font(float size, boolean heavy, Color colour) {
    return new Font(heavy ? bold : plain, size, Font.NORMAL, colour);
  }

  /** The text in this font, or another where it lacks a letter. One that all lack is spelt out. */
  Phrase phrase(String text, Font font) {
    Phrase phrase = new Phrase(LEADING * font.getSize(), "", font);
    BaseFont own = font.getBaseFont();
    BaseFont face = own;
    StringBuilder run = new StringBuilder();
    for (int letter :
        RightToLeft.fenced(PlainText.of(text)).replace('\t', ' ').codePoints().toArray()) {
      Optional<BaseFont> found =
          letter == '\n' || own.charExists(letter) ? Optional.of(own) : others.with(letter);
      if (!found.orElse(own).equals(face)) {
        phrase.add(chunk(run, face, font));
        run.setLength(0);
        face = found.orElse(own);
      }
      run.append(found.isPresent() ? Character.toString(letter) : PlainText.spelt(letter));
    }
    phrase.add(chunk(run, face, font));
    return phrase;
  }

  PdfPCell cell(String text, Font font) {
    PdfPCell cell = new PdfPCell(phrase(text, font));
    cell.setRunDirection(direction(text));
    return cell;
  }

  /** A cell with no border, for a line of running text. */
  PdfPCell bareCell(String text, Font font, float below) {
    PdfPCell cell = cell(text, font);
    cell.setBorder(Rectangle.NO_BORDER);
    cell.setLeading(0, LEADING);
    cell.setPadding(0);
    cell.setPaddingBottom(below);
    return cell;
  }

  float width(String text, Font font) {
    if (RightToLeft.isIn(text)) {
      // Joined Arabic letters are narrower than those that were typed.
      return ColumnText.getWidth(phrase(text, font), direction(text), 0);
    }
    return (float)
        phrase(text, font).getChunks().stream()
            .mapToDouble(chunk -> ((Chunk) chunk).getWidthPoint())
            .sum();
  }

  /** Lines run from the left, and Hebrew or Arabic within them from the right. */
  static int direction(String text) {
    return RightToLeft.isIn(text) ? PdfWriter.RUN_DIRECTION_LTR : PdfWriter.RUN_DIRECTION_NO_BIDI;
  }

  static Color colour(Ink ink) {
    return new Color(ink.argb(Ink.Theme.LIGHT));
  }

  private Chunk chunk(StringBuilder text, BaseFont face, Font like) {
    boolean thickened = like.getBaseFont().equals(bold) && !face.equals(bold);
    return new Chunk(
        text.toString(),
        new Font(face, like.getSize(), thickened ? Font.BOLD : Font.NORMAL, like.getColor()));
  }

  private static BaseFont open(BundledFont font) throws IOException {
    try (InputStream in = font.open()) {
      return BaseFont.createFont(
          font.file(), BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
    }
  }
}
