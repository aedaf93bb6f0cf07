package org.sustain.export;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import org.sustain.plot.Ink;

/** The brief's typeface, embedded so that the file reads the same everywhere. */
record PdfType(BaseFont plain, BaseFont bold) {
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  static PdfType load() throws IOException {
    return new PdfType(face("DejaVuSansCondensed.ttf"), face("DejaVuSansCondensed-Bold.ttf"));
  }

  BaseFont face(boolean heavy) {
    return heavy ? bold : plain;
  }

  Font font(float size, boolean heavy, Ink ink) {
    return new Font(face(heavy), size, Font.NORMAL, colour(ink));
  }

  /** The text, with any character that the typeface lacks spelt out. */
  String printable(String text) {
    StringBuilder shown = new StringBuilder();
    PlainText.of(text)
        .replace('\t', ' ')
        .codePoints()
        .forEach(
            letter -> {
              if (letter == '\n' || (plain.charExists(letter) && bold.charExists(letter))) {
                shown.appendCodePoint(letter);
              } else {
                shown.append(PlainText.spelt(letter));
              }
            });
    return shown.toString();
  }

  Phrase phrase(String text, Font font) {
    return new Phrase(printable(text), font);
  }

  static Color colour(Ink ink) {
    return new Color(ink.argb(Ink.Theme.LIGHT));
  }

  private static BaseFont face(String name) throws IOException {
    try (InputStream in = requireNonNull(PdfType.class.getResourceAsStream(FOLDER + name), name)) {
      return BaseFont.createFont(
          name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
    }
  }
}
