package org.sustain.plot;

import java.util.ArrayList;
import java.util.List;

/** The labelled layers' keys, flowing in lines across the top of a chart. */
final class Legend {
  private static final double KEY_WIDTH = 22;
  private static final double SPACING = 16;
  private static final double LINE = 20;

  private record Entry(Layer layer, String text, double left, int line) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend(List<Layer> layers, Brush brush, double width, double corner) {
    double left = 0;
    int line = 0;
    for (Layer layer : layers) {
      if (!layer.label().isEmpty()) {
        String text = brush.fitted(layer.label(), Brush.PLAIN, width - corner - KEY_WIDTH);
        double needed = KEY_WIDTH + brush.width(text, Brush.PLAIN);
        if (left > 0 && left + needed > width - (line == 0 ? corner : 0)) {
          left = 0;
          line++;
        }
        entries.add(new Entry(layer, text, left, line));
        left += needed + SPACING;
      }
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : LINE * (entries.get(entries.size() - 1).line() + 1);
  }

  void draw(Brush brush, double left, double top) {
    for (Entry entry : entries) {
      double y = top + LINE * (entry.line() + 0.5);
      entry.layer().drawKey(brush, left + entry.left() + 8, y);
      brush.text(entry.text(), left + entry.left() + KEY_WIDTH, y, 0, Brush.PLAIN, Ink.MUTED);
    }
  }
}
