package org.sustain.plot;

import java.util.OptionalDouble;

/**
 * A line right across the plot, with a tag to take hold of. With no value it is parked on the right
 * or bottom edge, and only its tag shows.
 *
 * @param upright whether the value is on the horizontal axis
 */
public record LimitLine(boolean upright, OptionalDouble value, String text) implements Layer {
  private static final double REACH = 5;
  private static final double TAG_HEIGHT = 20;
  private static final double LETTER_WIDTH = 6.6;

  /** The room at the right for an upright line's parked tag. */
  private static final double PARKED_UPRIGHT = 166;

  @Override
  public String label() {
    return "";
  }

  /** Whether a press here takes hold of it. */
  public boolean isUnder(Pointer<?> pointer) {
    double across = upright ? pointer.pixelX() : pointer.pixelY();
    return tag(pointer.frame()).contains(pointer.pixelX(), pointer.pixelY())
        || (value.isPresent() && Math.abs(across - pixel(pointer.frame())) <= REACH);
  }

  /** Whether letting go here parks it. */
  public boolean parksAt(Pointer<?> pointer) {
    Box area = pointer.frame().area();
    return upright ? pointer.pixelX() >= area.right() : pointer.pixelY() >= area.bottom();
  }

  /** Where its tag is. A value out of view is held at the edge, so that it can be fetched back. */
  Box tag(Frame frame) {
    Box area = frame.area();
    double width = Math.rint(text.length() * LETTER_WIDTH) + 14;
    double at = pixel(frame);
    if (upright) {
      double top = area.bottom() - TAG_HEIGHT - (value.isPresent() ? 26 : 0);
      return new Box(at - width < area.left() ? at : at - width, top, width, TAG_HEIGHT);
    }
    double indent = Math.min((area.width() - width) / 2, area.width() - width - PARKED_UPRIGHT);
    double left = area.left() + (value.isPresent() ? 0 : Math.max(0, indent));
    return new Box(
        Math.rint(left), at - TAG_HEIGHT < area.top() ? at : at - TAG_HEIGHT, width, TAG_HEIGHT);
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    double at = pixel(frame);
    Ink ink = value.isPresent() ? Ink.TEXT : Ink.MUTED;
    if (value.isPresent()
        && at > (upright ? area.left() : area.top())
        && at < (upright ? area.right() : area.bottom())) {
      Surface.Pen pen = new Surface.Pen(brush.colour(ink), 1.5, true);
      if (upright) {
        brush.segment(at, area.top(), at, area.bottom(), pen);
      } else {
        brush.segment(area.left(), at, area.right(), at, pen);
      }
    }
    Box tag = tag(frame);
    brush.box(tag, value.isPresent() ? Ink.MUTED : Ink.SHADE);
    brush.box(tag.grown(-1), Ink.GRID);
    brush.text(
        text,
        tag.left() + tag.width() / 2,
        tag.top() + TAG_HEIGHT / 2,
        0.5,
        new Surface.Type(11, false),
        ink);
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    // A limit line is labelled on the chart itself, so it has no entry in the legend.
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
