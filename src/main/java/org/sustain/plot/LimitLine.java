package org.sustain.plot;

import java.util.OptionalDouble;

/**
 * A line right across the plot, with a tag to take hold of. The tag stands in the margin, so that
 * it covers no point. With no value the line is parked, and its tag waits beside the axis title.
 *
 * @param upright whether the value is on the horizontal axis
 */
public record LimitLine(boolean upright, OptionalDouble value, String text) implements Layer {
  private static final double REACH = 5;
  private static final double TAG_HEIGHT = 18;
  private static final double LETTER_WIDTH = 6.2;
  private static final Surface.Type TYPE = new Surface.Type(11, false);

  /** From the plot down to the row of the axis title. */
  private static final double PARKED_BELOW = 24;

  @Override
  public String label() {
    return "";
  }

  /** Whether a press here takes hold of it. */
  public boolean isUnder(Pointer<?> pointer) {
    double across = upright ? pointer.pixelX() : pointer.pixelY();
    return tag(pointer.frame()).contains(pointer.pixelX(), pointer.pixelY())
        || (value.isPresent()
            && pointer.frame().area().contains(pointer.pixelX(), pointer.pixelY())
            && Math.abs(across - pixel(pointer.frame())) <= REACH);
  }

  /** Whether letting go here parks it. */
  public boolean parksAt(Pointer<?> pointer) {
    Box area = pointer.frame().area();
    return upright ? pointer.pixelX() >= area.right() : pointer.pixelY() >= area.bottom();
  }

  /** Where its tag is. A value out of view is held at the edge, so that it can be fetched back. */
  Box tag(Frame frame) {
    Box area = frame.area();
    double length = Math.rint(text.length() * LETTER_WIDTH) + 14;
    if (value.isEmpty()) {
      double left = upright ? area.right() - length : area.left();
      return new Box(left, area.bottom() + PARKED_BELOW, length, TAG_HEIGHT);
    }
    double start = Math.rint(pixel(frame) - length / 2);
    return upright
        ? new Box(
            Math.max(area.left(), Math.min(area.right() - length, start)),
            area.bottom() + 4,
            length,
            TAG_HEIGHT)
        : new Box(
            area.right() + 2,
            Math.max(area.top(), Math.min(area.bottom() - length, start)),
            TAG_HEIGHT,
            length);
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    double at = pixel(frame);
    Surface.Pen pen = new Surface.Pen(brush.colour(Ink.TEXT), 1.5, true);
    if (upright && at > area.left() && at < area.right()) {
      brush.segment(at, area.top(), at, area.bottom() + 4, pen);
    } else if (!upright && at > area.top() && at < area.bottom()) {
      brush.segment(area.left(), at, area.right() + 2, at, pen);
    }
  }

  @Override
  public void drawInMargin(Frame frame, Brush brush) {
    Box tag = tag(frame);
    Ink ink = value.isPresent() ? Ink.TEXT : Ink.MUTED;
    double x = tag.left() + tag.width() / 2;
    double y = tag.top() + tag.height() / 2;
    brush.box(tag, value.isPresent() ? Ink.MUTED : Ink.SHADE);
    brush.box(tag.grown(-1), Ink.GRID);
    if (upright || value.isEmpty()) {
      brush.text(text, x, y, 0.5, TYPE, ink);
    } else {
      double foot = y + brush.width(text, TYPE) / 2;
      brush.surface().text(text, x + Brush.DESCENT, foot, TYPE, brush.colour(ink), false);
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    // The tag already says what the line is, so the legend leaves it out.
  }

  private double pixel(Frame frame) {
    Box area = frame.area();
    if (value.isEmpty()) {
      return upright ? area.right() : area.bottom();
    }
    return upright
        ? Math.max(area.left(), Math.min(area.right(), Math.rint(frame.x(value.getAsDouble()))))
        : Math.max(area.top(), Math.min(area.bottom(), Math.rint(frame.y(value.getAsDouble()))));
  }
}
