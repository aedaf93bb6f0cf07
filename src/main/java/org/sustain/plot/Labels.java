package org.sustain.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Text beside points, kept inside the plot. A label that would cover an earlier one is left out.
 */
public record Labels(Points points, IntFunction<String> text, Side side, boolean emphasised)
    implements Layer {
  private static final double GAP = 8;

  /** Where the text stands, seen from its point. */
  public enum Side {
    ABOVE_LEFT,
    BELOW_RIGHT,
    /** The nearest place around the point that is clear of the other points and their labels. */
    WHEREVER_FREE
  }

  @Override
  public String label() {
    return "";
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    if (side == Side.WHEREVER_FREE) {
      drawWhereFree(frame, brush);
    } else {
      drawToOneSide(frame, brush);
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    // Labels are not listed in the legend.
  }

  private void drawToOneSide(Frame frame, Brush brush) {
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

  private void drawWhereFree(Frame frame, Brush brush) {
    Surface.Type type = emphasised ? Brush.BOLD : Brush.PLAIN;
    Ink ink = emphasised ? Ink.TEXT : Ink.MUTED;
    List<Box> taken = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      taken.add(new Box(frame.x(points.x(index)), frame.y(points.y(index)), 0, 0).grown(GAP / 2));
    }
    for (int index = 0; index < points.size(); index++) {
      double x = frame.x(points.x(index));
      double y = frame.y(points.y(index));
      String words = text.apply(index);
      Optional<Box> free =
          placesAround(x, y, brush.width(words, type))
              .filter(box -> frame.area().contains(x, y) && isInside(box, frame.area()))
              .filter(box -> taken.stream().noneMatch(box::overlaps))
              .findFirst();
      if (free.isPresent()) {
        Box box = free.get();
        double middle = box.top() + box.height() / 2;
        if (Math.abs(middle - y) > Brush.LINE_HEIGHT) {
          // A leader line says which of several close points is meant.
          double end = box.left() > x ? box.left() - 2 : box.right() + 2;
          brush.segment(x, y, end, middle, new Surface.Pen(brush.colour(Ink.MUTED), 1, false));
        }
        taken.add(box);
        brush.text(words, box.left(), middle, 0, type, ink);
      }
    }
  }

  /** To the right and then the left of the point: just below it, then ever further off. */
  private static Stream<Box> placesAround(double x, double y, double width) {
    double line = Brush.LINE_HEIGHT;
    return DoubleStream.of(0.7, 0, -0.7, 1.8, -1.8, 2.8, -2.8, 3.8, -3.8)
        .boxed()
        .flatMap(
            lines ->
                Stream.of(x + GAP, x - GAP - width)
                    .map(left -> new Box(left, y + (lines - 0.5) * line, width, line)));
  }

  private static boolean isInside(Box box, Box area) {
    return area.contains(box.left(), box.top()) && area.contains(box.right(), box.bottom());
  }
}
