package org.sustain.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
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
    paint(image.createGraphics(), DENSITY);
    ImageIO.write(image, "png", out);
  }

  /** Lines stay lines and text stays text; only a cloud of points is a picture within it. */
  public void writeSvg(OutputStream out) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new java.awt.Dimension(width, height));
    paint(graphics, 1);
    org.w3c.dom.Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    try {
      // Batik's own writer names a DTD, which some readers would fetch.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (TransformerException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private void paint(Graphics2D graphics, int density) {
    try {
      new ChartPainter(new GraphicsSurface(graphics, density), Ink.Theme.LIGHT)
          .paint(chart, view, new Box(0, 0, width, height), 0);
    } finally {
      graphics.dispose();
    }
  }

  private static org.w3c.dom.Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
