package org.sustain.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays a chart out in the room it is given, and draws it. */
public final class ChartPainter {
  private static final double MARGIN = 8;
  private static final double RIGHT_MARGIN = 22;
  private static final double BELOW_PLOT = 44;
  private static final double TITLE_WIDTH = 24;
  private static final double WIDEST_TICK = 150;
  private static final double TICK_HEIGHT = 36;

  private final Brush brush;

  public ChartPainter(Surface surface, Ink.Theme theme) {
    this.brush = new Brush(surface, theme);
  }

  /**
   * Draws the chart, and returns where its values landed.
   *
   * @param view empty for the chart's own first view
   * @param corner the width to leave free at the top right, for the window's tool buttons
   */
  public Frame paint(Chart<?> chart, Optional<Viewport> view, Box bounds, double corner) {
    brush.box(bounds, Ink.BACKGROUND);
    Legend legend = new Legend(chart.layers(), brush, bounds.width() - 2 * MARGIN, corner);
    double top = bounds.top() + 2 * MARGIN + Math.max(legend.height(), corner > 0 ? 20 : 0);
    double height = Math.max(1, bounds.bottom() - BELOW_PLOT - top);

    Range yRange = view.map(Viewport::y).orElse(chart.y().home(height));
    List<Axis.Tick> yTicks = chart.y().ticks(yRange, (int) (height / TICK_HEIGHT));
    double tickWidth =
        Math.ceil(Math.min(Math.min(WIDEST_TICK, bounds.width() / 4), widest(yTicks)));
    double left = bounds.left() + MARGIN + TITLE_WIDTH + tickWidth + MARGIN;
    double width = Math.max(1, bounds.right() - RIGHT_MARGIN - left);
    Frame frame =
        new Frame(
            new Box(left, top, width, height),
            new Viewport(view.map(Viewport::x).orElse(chart.x().home(width)), yRange));

    legend.draw(brush, bounds.left() + MARGIN, bounds.top() + MARGIN);
    drawVertical(chart.y(), yTicks, frame, bounds, tickWidth);
    drawHorizontal(chart.x(), frame, bounds, tags(chart, frame));
    paintOver(chart.layers(), frame);
    return frame;
  }

  /** Draws passing marks, such as a cursor, on a surface laid over the chart. */
  public void paintOver(List<Layer> layers, Frame frame) {
    // A little slack lets a mark on the very edge show whole.
    brush
        .surface()
        .clipped(frame.area().grown(6), () -> layers.forEach(layer -> layer.draw(frame, brush)));
    layers.forEach(layer -> layer.drawInMargin(frame, brush));
  }

  /** Draws a hit's marker and read-out, on a surface laid over the chart. */
  public void paintReadout(Hit<?> hit, Box bounds) {
    List<String> lines =
        hit.reading().lines().stream()
            .map(line -> brush.fitted(line, Brush.BOLD, Math.min(420, bounds.width() - 3 * MARGIN)))
            .toList();
    double width =
        IntStream.range(0, lines.size())
                .mapToDouble(i -> brush.width(lines.get(i), typeOfLine(i)))
                .max()
                .orElse(0)
            + 2 * MARGIN;
    double height = lines.size() * Brush.LINE_HEIGHT + MARGIN;
    double left =
        hit.x() + 14 + width < bounds.right()
            ? hit.x() + 14
            : Math.max(bounds.left() + 1, hit.x() - 14 - width);
    double top =
        hit.y() + 14 + height < bounds.bottom()
            ? hit.y() + 14
            : Math.max(bounds.top() + 1, hit.y() - 14 - height);
    Box card = new Box(Math.rint(left), Math.rint(top), Math.ceil(width), height);
    brush.symbol(Symbol.RING, hit.x(), hit.y(), 5.5, Ink.TEXT);
    brush.box(card.grown(1), Ink.FAINT);
    brush.box(card, Ink.BACKGROUND);
    for (int i = 0; i < lines.size(); i++) {
      brush.text(
          lines.get(i),
          card.left() + MARGIN,
          card.top() + MARGIN / 2 + (i + 0.5) * Brush.LINE_HEIGHT,
          0,
          typeOfLine(i),
          i == 0 ? Ink.TEXT : Ink.MUTED);
    }
  }

  private static Surface.Type typeOfLine(int index) {
    return index == 0 ? Brush.BOLD : Brush.PLAIN;
  }

  private void drawVertical(
      Axis axis, List<Axis.Tick> ticks, Frame frame, Box bounds, double tickWidth) {
    Box area = frame.area();
    for (Axis.Tick tick : ticks) {
      double y = Math.floor(frame.y(tick.value()));
      brush.box(new Box(area.left(), y, area.width(), 1), Ink.GRID);
      brush.text(
          brush.fitted(tick.label(), Brush.PLAIN, tickWidth),
          area.left() - MARGIN,
          y,
          1,
          Brush.PLAIN,
          Ink.MUTED);
    }
    String title =
        brush.fitted(axis.title(frame.view().y()), Brush.PLAIN, area.height() + 2 * MARGIN);
    double start = area.top() + (area.height() + brush.width(title, Brush.PLAIN)) / 2;
    brush
        .surface()
        .text(
            title, bounds.left() + MARGIN + 12, start, Brush.PLAIN, brush.colour(Ink.TEXT), false);
  }

  private static List<Box> tags(Chart<?> chart, Frame frame) {
    return chart.layers().stream()
        .filter(LimitLine.class::isInstance)
        .map(layer -> ((LimitLine) layer).tag(frame))
        .toList();
  }

  private void drawHorizontal(Axis axis, Frame frame, Box bounds, List<Box> tags) {
    Box area = frame.area();
    Range shown = frame.view().x();
    double room = Math.max(64, widest(axis.ticks(shown, 10)) + 28);
    for (Axis.Tick tick : axis.ticks(shown, (int) (area.width() / room))) {
      double x = Math.floor(frame.x(tick.value()));
      double half = brush.width(tick.label(), Brush.PLAIN) / 2;
      brush.box(new Box(x, area.top(), 1, area.height()), Ink.GRID);
      brush.box(new Box(x, area.bottom(), 1, 4), Ink.FAINT);
      double middle = Math.min(x, bounds.right() - half);
      // A figure that a tag half covers would be misread.
      if (tags.stream()
          .noneMatch(new Box(middle - half, area.bottom() + 10, 2 * half, 8)::overlaps)) {
        brush.text(tick.label(), middle, area.bottom() + 14, 0.5, Brush.PLAIN, Ink.MUTED);
      }
    }
    brush.box(new Box(area.left(), area.bottom(), area.width(), 1), Ink.FAINT);
    String title = brush.fitted(axis.title(shown), Brush.PLAIN, area.width());
    brush.text(
        title, area.left() + area.width() / 2, area.bottom() + 32, 0.5, Brush.PLAIN, Ink.TEXT);
  }

  private double widest(List<Axis.Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> brush.width(tick.label(), Brush.PLAIN))
        .max()
        .orElse(0);
  }
}
