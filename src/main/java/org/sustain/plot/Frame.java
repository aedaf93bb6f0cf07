package org.sustain.plot;

/** Maps the values in view to the pixels of the plot area. */
public record Frame(Box area, Viewport view) {
  /** Far outside any screen, yet small enough for every rasteriser. */
  private static final double FARTHEST = 1e6;

  public double x(double value) {
    return near(area.left() + view.x().shareOf(value) * area.width());
  }

  public double y(double value) {
    return near(area.bottom() - view.y().shareOf(value) * area.height());
  }

  private static double near(double pixel) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, pixel));
  }
}
