package org.sustain.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import org.sustain.plot.Box;
import org.sustain.plot.Surface;

/** Draws a chart as SVG, with its text as text. */
final class SvgSurface implements Surface {
  private static final int OPAQUE = 255;

  /** A reader who lacks the font that the text was measured in gets one of like width. */
  private static final String FAMILIES = "'DejaVu Sans Condensed', Arial, Helvetica, sans-serif";

  private final StringBuilder body = new StringBuilder();
  private final PictureType typeface;
  private int clips;

  SvgSurface(PictureType typeface) {
    this.typeface = typeface;
  }

  /** The whole file, once the chart is drawn. */
  String document(int width, int height) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
    width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" font-family="%3$s" stroke-linejoin="round">
    %4$s</svg>
    """
        .formatted(width, height, FAMILIES, body);
  }

  @Override
  public void stroke(double[] xs, double[] ys, int count, Pen pen) {
    add(
        "<polyline points=\"%s\" fill=\"none\" %s stroke-width=\"%s\"%s/>"
            .formatted(
                points(xs, ys, count),
                paint("stroke", pen.colour()),
                number(pen.width()),
                pen.dashed() ? " stroke-dasharray=\"5 5\"" : ""));
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, int colour) {
    add("<polygon points=\"%s\" %s/>".formatted(points(xs, ys, xs.length), paint("fill", colour)));
  }

  @Override
  public void fillBox(Box box, int colour) {
    add("<rect %s %s/>".formatted(place(box), paint("fill", colour)));
  }

  @Override
  public void fillDisc(double x, double y, double radius, int colour) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>"
            .formatted(number(x), number(y), number(radius), paint("fill", colour)));
  }

  @Override
  public void text(String text, double x, double y, Type type, int colour, boolean upright) {
    add(
        "<text transform=\"translate(%s %s)%s\" font-size=\"%s\"%s %s xml:space=\"preserve\">%s</text>"
            .formatted(
                number(x),
                number(y),
                upright ? "" : " rotate(-90)",
                number(type.size()),
                type.bold() ? " font-weight=\"bold\"" : "",
                paint("fill", colour),
                RightToLeft.fenced(PlainText.of(text))
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")));
  }

  @Override
  public double textWidth(String text, Type type) {
    return typeface.width(text, type);
  }

  @Override
  public void image(Box box, int[] pixels, int width) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(GraphicsSurface.picture(pixels, width), "png", png);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    add(
        "<image %s preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,%s\"/>"
            .formatted(place(box), Base64.getEncoder().encodeToString(png.toByteArray())));
  }

  @Override
  public double density() {
    return 1;
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    String id = "clip" + ++clips;
    add("<clipPath id=\"%s\"><rect %s/></clipPath>".formatted(id, place(box)));
    add("<g clip-path=\"url(#%s)\">".formatted(id));
    drawing.run();
    add("</g>");
  }

  private void add(String element) {
    body.append(element).append('\n');
  }

  private static String paint(String property, int argb) {
    String colour = property + "=\"#" + HexFormat.of().toHexDigits(argb).substring(2) + "\"";
    return argb >>> 24 == OPAQUE
        ? colour
        : "%s %s-opacity=\"%s\""
            .formatted(colour, property, number((argb >>> 24) / (double) OPAQUE));
  }

  private static String place(Box box) {
    return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\""
        .formatted(
            number(box.left()),
            number(box.top()),
            number(Math.max(0, box.width())),
            number(Math.max(0, box.height())));
  }

  private static String points(double[] xs, double[] ys, int count) {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      points.add(number(xs[i]) + "," + number(ys[i]));
    }
    return points.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
