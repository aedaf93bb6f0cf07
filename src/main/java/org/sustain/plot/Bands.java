package org.sustain.plot;

import java.util.List;

/** Stretches of the horizontal axis, shaded from top to bottom and never thinner than a minimum. */
public record Bands(String label, List<Range> spans, Ink ink, double leastWidth) implements Layer {
  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    double lastMiddle = Double.NEGATIVE_INFINITY;
    for (Range span : spans) {
      double from = frame.x(span.start());
      double to = frame.x(span.end());
      double middle = (from + to) / 2;
      double half = Math.max(leastWidth, Math.abs(to - from)) / 2;
      double left = Math.max(area.left(), Math.rint(middle - half));
      double right = Math.min(area.right(), Math.rint(middle - half) + 2 * half);
      if (right > left && Math.abs(middle - lastMiddle) >= 1) {
        brush.box(new Box(left, area.top(), right - left, area.height()), ink);
        lastMiddle = middle;
      }
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    double width = Math.max(3, Math.min(10, leastWidth < 2 ? 10 : leastWidth));
    brush.box(new Box(x - width / 2, y - 7, width, 14), ink);
  }
}
