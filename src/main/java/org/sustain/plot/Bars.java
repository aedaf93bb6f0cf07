package org.sustain.plot;

import java.util.function.IntToDoubleFunction;

/** A horizontal bar from each point to the x of the same index in {@code ends}. */
public record Bars(String label, Points starts, IntToDoubleFunction ends, Ink ink, double thickness)
    implements Layer {
  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    Box last = new Box(0, Double.NaN, 0, 0);
    for (int index = 0; index < starts.size(); index++) {
      double top = Math.rint(frame.y(starts.y(index)) - thickness / 2);
      if (top < area.top() - thickness || top > area.bottom()) {
        continue;
      }
      double from = frame.x(starts.x(index));
      double to = frame.x(ends.applyAsDouble(index));
      double left = Math.max(area.left(), Math.min(from, to));
      double right = Math.min(area.right(), Math.max(from, to));
      boolean hidden = top == last.top() && left >= last.left() && right < last.right() + 1;
      if (right > left && !hidden) {
        last = new Box(left, top, right - left, thickness);
        brush.box(last, ink);
      }
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.box(new Box(x - 8, y - thickness / 2, 16, thickness), ink);
  }
}
