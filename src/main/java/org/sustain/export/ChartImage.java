package org.sustain.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.ChartPainter;
import org.sustain.plot.Ink;
import org.sustain.plot.Viewport;

/** A chart as a picture for a document: light, and at twice the screen's resolution. */
public record ChartImage(Chart<?> chart, Optional<Viewport> view, int width, int height) {
  private static final int DENSITY = 2;

  public void writePng(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(width * DENSITY, height * DENSITY, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      new ChartPainter(new GraphicsSurface(graphics, DENSITY), Ink.Theme.LIGHT)
          .paint(chart, view, new Box(0, 0, width, height), 0);
    } finally {
      graphics.dispose();
    }
    ImageIO.write(image, "png", out);
  }
}
