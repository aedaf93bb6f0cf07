package org.sustain.charts;

import java.util.List;
import org.sustain.plot.Box;
import org.sustain.plot.Brush;
import org.sustain.plot.Frame;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Symbol;

/** Upright bars, each over a stretch of the horizontal axis and between two heights. */
record Columns(String label, List<Column> columns, Ink ink) implements Layer {
  /** One bar, in the chart's own values. */
  record Column(double from, double to, double bottom, double top) {}

  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    for (Column column : columns) {
      double gap = Math.min(6, (frame.x(column.to()) - frame.x(column.from())) / 10);
      double left = Math.max(area.left(), frame.x(column.from()) + gap);
      double right = Math.min(area.right(), frame.x(column.to()) - gap);
      double top = Math.max(area.top(), Math.rint(frame.y(column.top())));
      // A hairline parts stacked bars for those who cannot tell their colours apart.
      double bottom =
          Math.min(
              area.bottom(), Math.rint(frame.y(column.bottom())) - (column.bottom() > 0 ? 1 : 0));
      if (right > left && bottom > top) {
        brush.box(new Box(left, top, right - left, bottom - top), ink);
      }
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.symbol(Symbol.SQUARE, x, y, 5, ink);
  }
}
