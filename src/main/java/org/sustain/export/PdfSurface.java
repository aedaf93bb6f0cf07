package org.sustain.export;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.sustain.plot.Box;
import org.sustain.plot.Surface;

/** Draws a chart as a PDF's own lines and text. */
final class PdfSurface implements Surface {
  private static final int OPAQUE = 255;

  private final PdfTemplate page;
  private final PdfType type;
  private final Map<Integer, PdfGState> opacities = new HashMap<>();

  PdfSurface(PdfTemplate page, PdfType type) {
    this.page = page;
    this.type = type;
  }

  @Override
  public void stroke(double[] xs, double[] ys, int count, Pen pen) {
    inked(
        pen.colour(),
        () -> {
          page.setLineWidth((float) pen.width());
          page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
          if (pen.dashed()) {
            page.setLineDash(5, 0);
          }
          path(xs, ys, count);
          page.stroke();
        });
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, int colour) {
    inked(
        colour,
        () -> {
          path(xs, ys, xs.length);
          page.fill();
        });
  }

  @Override
  public void fillBox(Box box, int colour) {
    inked(
        colour,
        () -> {
          rectangle(box);
          page.fill();
        });
  }

  @Override
  public void fillDisc(double x, double y, double radius, int colour) {
    inked(
        colour,
        () -> {
          page.circle((float) x, up(y), (float) radius);
          page.fill();
        });
  }

  @Override
  public void text(String text, double x, double y, Type look, int colour, boolean upright) {
    inked(
        colour,
        () -> {
          ColumnText.showTextAligned(
              page,
              Element.ALIGN_LEFT,
              type.phrase(text, font(look, colour)),
              (float) x,
              up(y),
              upright ? 0 : 90,
              PdfType.direction(text),
              0);
        });
  }

  @Override
  public double textWidth(String text, Type look) {
    return type.width(text, font(look, 0));
  }

  @Override
  public void image(Box box, int[] pixels, int width) {
    try {
      page.addImage(
          Image.getInstance(GraphicsSurface.picture(pixels, width), null),
          (float) box.width(),
          0,
          0,
          (float) box.height(),
          (float) box.left(),
          up(box.bottom()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public double density() {
    return 2;
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    page.saveState();
    rectangle(box);
    page.clip();
    page.newPath();
    drawing.run();
    page.restoreState();
  }

  private Font font(Type look, int colour) {
    return type.font((float) look.size(), look.bold(), new Color(colour));
  }

  private void inked(int argb, Runnable drawing) {
    page.saveState();
    page.setColorFill(new Color(argb));
    page.setColorStroke(new Color(argb));
    if (argb >>> 24 != OPAQUE) {
      page.setGState(
          opacities.computeIfAbsent(
              argb >>> 24,
              alpha -> {
                PdfGState state = new PdfGState();
                state.setFillOpacity(alpha / (float) OPAQUE);
                state.setStrokeOpacity(alpha / (float) OPAQUE);
                return state;
              }));
    }
    drawing.run();
    page.restoreState();
  }

  private void path(double[] xs, double[] ys, int count) {
    page.moveTo((float) xs[0], up(ys[0]));
    for (int i = 1; i < count; i++) {
      page.lineTo((float) xs[i], up(ys[i]));
    }
  }

  private void rectangle(Box box) {
    page.rectangle((float) box.left(), up(box.bottom()), (float) box.width(), (float) box.height());
  }

  /** A page's y runs upwards. */
  private float up(double y) {
    return (float) (page.getHeight() - y);
  }
}
