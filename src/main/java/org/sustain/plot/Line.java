package org.sustain.plot;

/** Points joined in order. A point that is not finite breaks the line. */
public record Line(String label, Points points, Ink ink, Style style) implements Layer {
  /** How much a line stands out. */
  public enum Style {
    BOLD,
    THIN,
    DASHED
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    double[] xs = new double[points.size()];
    double[] ys = new double[points.size()];
    int count = 0;
    for (int index = 0; index < points.size(); index++) {
      if (!Double.isFinite(points.x(index)) || !Double.isFinite(points.y(index))) {
        stroke(brush, xs, ys, count);
        count = 0;
        continue;
      }
      xs[count] = frame.x(points.x(index));
      ys[count] = frame.y(points.y(index));
      boolean moved =
          count == 0
              || Math.abs(xs[count] - xs[count - 1]) + Math.abs(ys[count] - ys[count - 1]) > 0.5;
      count += moved ? 1 : 0;
    }
    stroke(brush, xs, ys, count);
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.segment(x - 8, y, x + 8, y, pen(brush));
  }

  private void stroke(Brush brush, double[] xs, double[] ys, int count) {
    if (count > 1) {
      brush.surface().stroke(xs, ys, count, pen(brush));
    }
  }

  private Surface.Pen pen(Brush brush) {
    return new Surface.Pen(
        brush.colour(ink), style == Style.BOLD ? 2.5 : 1.5, style == Style.DASHED);
  }
}
