package org.sustain.plot;

/** A symbol at each point. For more than a few thousand in view, use a {@link Cloud}. */
public record Marks(String label, Points points, Ink ink, Symbol symbol, double radius)
    implements Layer {
  @Override
  public void draw(Frame frame, Brush brush) {
    Box visible = frame.area().grown(radius);
    double lastX = Double.NEGATIVE_INFINITY;
    double lastY = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < points.size(); index++) {
      double x = frame.x(points.x(index));
      double y = frame.y(points.y(index));
      if (visible.contains(x, y) && Math.abs(x - lastX) + Math.abs(y - lastY) >= 1) {
        brush.symbol(symbol, x, y, radius, ink);
        lastX = x;
        lastY = y;
      }
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.symbol(symbol, x, y, Math.min(radius, 6), ink);
  }
}
