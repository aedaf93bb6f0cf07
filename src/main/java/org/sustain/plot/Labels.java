package org.sustain.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Text beside points, kept inside the plot. A label that would cover an earlier one is left out.
 */
public record Labels(Points points, IntFunction<String> text, Side side, boolean emphasised)
    implements Layer {
  private static final double GAP = 8;

  /** Where the text stands, seen from its point. */
  public enum Side {
    ABOVE_LEFT,
    BELOW_RIGHT
  }

  @Override
  public String label() {
    return "";
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    Surface.Type type = emphasised ? Brush.BOLD : Brush.PLAIN;
    List<Box> taken = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      double x = frame.x(points.x(index));
      double y = frame.y(points.y(index));
      if (!area.contains(x, y)) {
        continue;
      }
      String words = text.apply(index);
      double width = brush.width(words, type);
      boolean before = side == Side.ABOVE_LEFT;
      double left =
          Math.max(
              area.left() + 2, Math.min(area.right() - width, before ? x - GAP - width : x + GAP));
      // Pushed over its point by the edge, it stands higher, clear of a curve that rises from
      // there.
      double rise = GAP + Brush.LINE_HEIGHT * (left + width > x ? 2 : 1);
      double top =
          Math.max(
              area.top(),
              Math.min(area.bottom() - Brush.LINE_HEIGHT, before ? y - rise : y + GAP / 2));
      Box box = new Box(left, top, width, Brush.LINE_HEIGHT);
      if (taken.stream().noneMatch(box::overlaps)) {
        taken.add(box.grown(3));
        brush.text(
            words, left, top + Brush.LINE_HEIGHT / 2, 0, type, emphasised ? Ink.TEXT : Ink.MUTED);
      }
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    // Labels speak for themselves, so they have no key.
  }
}
