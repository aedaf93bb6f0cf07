package org.sustain.ui.controls;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.transform.Affine;
import org.sustain.plot.Box;
import org.sustain.plot.Surface;

/** Draws a chart on a JavaFX canvas. */
final class CanvasSurface implements Surface {
  private final Canvas canvas;
  private final GraphicsContext graphics;
  private final Map<Type, Font> fonts = new HashMap<>();
  private final Text ruler = new Text();
  private double zoom = 1;
  private double weight = 1;

  CanvasSurface(Canvas canvas) {
    this.canvas = canvas;
    this.graphics = canvas.getGraphicsContext2D();
  }

  /** Draws everything this many times as large from now on, and lines heavier still. */
  void magnify(double factor, double lineWeight) {
    zoom = factor;
    weight = lineWeight;
  }

  void clear() {
    graphics.setTransform(new Affine());
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    graphics.scale(zoom, zoom);
  }

  @Override
  public void stroke(double[] xs, double[] ys, int count, Pen pen) {
    graphics.setStroke(colour(pen.colour()));
    graphics.setLineWidth(pen.width() * weight);
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineDashes(pen.dashed() ? new double[] {5, 5} : new double[0]);
    graphics.strokePolyline(xs, ys, count);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, int colour) {
    graphics.setFill(colour(colour));
    graphics.fillPolygon(xs, ys, xs.length);
  }

  @Override
  public void fillBox(Box box, int colour) {
    graphics.setFill(colour(colour));
    graphics.fillRect(box.left(), box.top(), box.width(), box.height());
  }

  @Override
  public void fillDisc(double x, double y, double radius, int colour) {
    graphics.setFill(colour(colour));
    graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void text(String text, double x, double y, Type type, int colour, boolean upright) {
    graphics.save();
    graphics.translate(Math.rint(x * zoom) / zoom, Math.rint(y * zoom) / zoom);
    graphics.rotate(upright ? 0 : -90);
    graphics.setFont(font(type));
    graphics.setFill(colour(colour));
    graphics.fillText(text, 0, 0);
    graphics.restore();
  }

  @Override
  public double textWidth(String text, Type type) {
    ruler.setFont(font(type));
    ruler.setText(text);
    return ruler.getLayoutBounds().getWidth();
  }

  @Override
  public void image(Box box, int[] pixels, int width) {
    WritableImage image = new WritableImage(width, pixels.length / width);
    image
        .getPixelWriter()
        .setPixels(
            0, 0, width, pixels.length / width, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    graphics.setImageSmoothing(false);
    graphics.drawImage(image, box.left(), box.top(), box.width(), box.height());
  }

  @Override
  public double density() {
    Scene scene = canvas.getScene();
    return zoom
        * (scene == null || scene.getWindow() == null ? 1 : scene.getWindow().getRenderScaleX());
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    graphics.save();
    graphics.beginPath();
    // On whole pixels the canvas clips cheaply, with no mask.
    graphics.setTransform(new Affine());
    graphics.rect(
        Math.floor(box.left() * zoom),
        Math.floor(box.top() * zoom),
        Math.ceil(box.width() * zoom),
        Math.ceil(box.height() * zoom));
    graphics.clip();
    graphics.scale(zoom, zoom);
    drawing.run();
    graphics.restore();
  }

  private Font font(Type type) {
    return fonts.computeIfAbsent(
        type,
        wanted ->
            Font.font(
                Font.getDefault().getFamily(),
                wanted.bold() ? FontWeight.BOLD : FontWeight.NORMAL,
                wanted.size()));
  }

  private static Color colour(int argb) {
    return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
  }
}
