package org.sustain.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.ChartPainter;
import org.sustain.plot.Ink;
import org.sustain.plot.Surface;
import org.sustain.plot.Viewport;

/** A chart as a picture for a document: light, and at twice the screen's resolution. */
public record ChartImage(Chart<?> chart, Optional<Viewport> view, int width, int height) {
  private static final int DENSITY = 2;

  public void writePng(OutputStream out) throws IOException {
    PictureType typeface = PictureType.load();
    BufferedImage image =
        new BufferedImage(width * DENSITY, height * DENSITY, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      paint(new GraphicsSurface(graphics, DENSITY, typeface));
    } finally {
      graphics.dispose();
    }
    ImageIO.write(image, "png", out);
  }

  /** Lines stay lines and text stays text; only a cloud of points is a picture within it. */
  public void writeSvg(OutputStream out) throws IOException {
    SvgSurface surface = new SvgSurface(PictureType.load());
    paint(surface);
    out.write(surface.document(width, height).getBytes(StandardCharsets.UTF_8));
  }

  private void paint(Surface surface) {
    new ChartPainter(surface, Ink.Theme.LIGHT).paint(chart, view, new Box(0, 0, width, height), 0);
  }
}
