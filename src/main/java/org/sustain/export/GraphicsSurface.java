package org.sustain.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.sustain.plot.Box;
import org.sustain.plot.Surface;

/** Draws a chart with Java 2D. */
final class GraphicsSurface implements Surface {
  private final Graphics2D graphics;
  private final double density;
  private final PictureType typeface;

  GraphicsSurface(Graphics2D graphics, double density, PictureType typeface) {
    this.typeface = typeface;
    this.graphics = graphics;
    this.density = density;
    graphics.scale(density, density);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void stroke(double[] xs, double[] ys, int count, Pen pen) {
    float[] dashes = pen.dashed() ? new float[] {5, 5} : null;
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.setColor(new Color(pen.colour(), true));
    graphics.draw(path(xs, ys, count));
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, int colour) {
    fill(path(xs, ys, xs.length), colour);
  }

  @Override
  public void fillBox(Box box, int colour) {
    fill(rectangle(box), colour);
  }

  @Override
  public void fillDisc(double x, double y, double radius, int colour) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
  }

  @Override
  public void text(String text, double x, double y, Type type, int colour, boolean upright) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(upright ? 0 : -Math.PI / 2);

    graphics.setColor(new Color(colour, true));
    if (!text.isEmpty()) {
      graphics.fill(typeface.layout(text, type).getOutline(null));
    }
    graphics.setTransform(before);
  }

  @Override
  public double textWidth(String text, Type type) {
    return typeface.width(text, type);
  }

  @Override
  public void image(Box box, int[] pixels, int width) {
    BufferedImage image = picture(pixels, width);
    graphics.drawImage(
        image,
        new AffineTransform(
            box.width() / width, 0, 0, box.height() / image.getHeight(), box.left(), box.top()),
        null);
  }

  @Override
  public double density() {
    return density;
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(rectangle(box));
    drawing.run();
    graphics.setClip(before);
  }

  static BufferedImage picture(int[] pixels, int width) {
    int height = pixels.length / width;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }

  private void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour, true));
    graphics.fill(shape);
  }

  private static Shape rectangle(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }

  private static Shape path(double[] xs, double[] ys, int count) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    for (int i = 1; i < count; i++) {
      path.lineTo(xs[i], ys[i]);
    }
    return path;
  }
}
