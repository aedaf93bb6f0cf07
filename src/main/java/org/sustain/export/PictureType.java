package org.sustain.export;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedString;
import org.jspecify.annotations.Nullable;
import org.sustain.plot.Surface;

/** The typeface of a chart's picture: the bundled one, and the machine's for letters it lacks. */
record PictureType(Font plain, Font bold, boolean hasSystemFonts) {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private static @Nullable PictureType loaded;

  static synchronized PictureType load() throws IOException {
    if (loaded == null) {

      try {
        loaded = new PictureType(open(BundledFont.PLAIN), open(BundledFont.BOLD), true);
      } catch (IOException | RuntimeException | InternalError noSystemFonts) {
        loaded = withoutSystemFonts();
      }
    }
    return loaded;
  }

  double width(String text, Surface.Type type) {
    return text.isEmpty() ? 0 : layout(text, type).getAdvance();
  }

  /**
   * Sets text that is not empty, from the left, with Hebrew and Arabic within it from the right.
   */
  TextLayout layout(String text, Surface.Type type) {
    Font own = (type.bold() ? bold : plain).deriveFont((float) type.size());
    Font other = new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, own.getSize());
    StringBuilder shown = new StringBuilder();
    for (int letter :
        RightToLeft.fenced(PlainText.of(text)).replaceAll("\\s", " ").codePoints().toArray()) {
      boolean canShow = own.canDisplay(letter) || (hasSystemFonts && other.canDisplay(letter));
      shown.append(canShow ? Character.toString(letter) : PlainText.spelt(letter));
    }
    AttributedString styled = new AttributedString(shown.toString());
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    styled.addAttribute(TextAttribute.FONT, own);
    for (int at = 0; at < shown.length(); at = shown.offsetByCodePoints(at, 1)) {
      if (!own.canDisplay(shown.codePointAt(at))) {
        styled.addAttribute(TextAttribute.FONT, other, at, shown.offsetByCodePoints(at, 1));
      }
    }
    return new TextLayout(styled.getIterator(), SMOOTH);
  }

  /** Java 2D opens no font at all until it has a list of the machine's, even an empty one. */
  private static PictureType withoutSystemFonts() throws IOException {
    Path list = Files.createTempFile("sustain-fonts", ".properties");
    try {
      Files.writeString(list, "version=1\nsequence.allfonts=default\n");
      System.setProperty("sun.awt.fontconfig", list.toString());
      return new PictureType(open(BundledFont.PLAIN), open(BundledFont.BOLD), false);
    } finally {
      Files.delete(list);
    }
  }

  private static Font open(BundledFont font) throws IOException {
    try (InputStream in = font.open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (FontFormatException damaged) {
      throw new IOException(damaged);
    }
  }
}
