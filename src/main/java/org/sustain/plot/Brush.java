package org.sustain.plot;

/** Draws on a surface in a theme's inks. */
public record Brush(Surface surface, Ink.Theme theme) {
  static final Surface.Type PLAIN = new Surface.Type(12, false);
  static final Surface.Type BOLD = new Surface.Type(12, true);
  static final double LINE_HEIGHT = 17;

  /** From the middle of a line of text down to its baseline. */
  static final double DESCENT = 4;

  int colour(Ink ink) {
    return ink.argb(theme);
  }

  public void box(Box box, Ink ink) {
    surface.fillBox(box, colour(ink));
  }

  void segment(double x1, double y1, double x2, double y2, Surface.Pen pen) {
    surface.stroke(new double[] {x1, x2}, new double[] {y1, y2}, 2, pen);
  }

  /** Text centred on {@code y}; an alignment of 0 starts it at {@code x}, and 1 ends it there. */
  public void text(String text, double x, double y, double alignment, Surface.Type type, Ink ink) {
    surface.text(text, x - alignment * width(text, type), y + DESCENT, type, colour(ink), true);
  }

  double width(String text, Surface.Type type) {
    return surface.textWidth(text, type);
  }

  /** The text on one line, cut with an ellipsis to fit. */
  public String fitted(String text, Surface.Type type, double room) {
    String line = text.replaceAll("\\s+", " ");
    double width = width(line, type);
    if (width <= room) {
      return line;
    }
    int end = (int) Math.max(0, line.length() * room / width);
    while (end > 0 && width(line.substring(0, end) + "…", type) > room) {
      end--;
    }
    return line.substring(0, end) + "…";
  }

  public void symbol(Symbol symbol, double x, double y, double radius, Ink ink) {
    double wide = 1.3 * radius;
    switch (symbol) {
      case DOT -> surface.fillDisc(x, y, radius, colour(ink));
      case RING -> {
        surface.fillDisc(x, y, radius, colour(ink));
        surface.fillDisc(x, y, radius - Math.max(1.5, radius / 2.6), colour(Ink.BACKGROUND));
      }
      case SQUARE -> box(new Box(x - radius, y - radius, 2 * radius, 2 * radius), ink);
      case DIAMOND ->
          surface.fillPolygon(
              new double[] {x - wide, x, x + wide, x},
              new double[] {y, y - wide, y, y + wide},
              colour(ink));
      case TRIANGLE ->
          surface.fillPolygon(
              new double[] {x - wide, x, x + wide},
              new double[] {y + radius, y - wide, y + radius},
              colour(ink));
      case TICK -> box(new Box(Math.rint(x) - 1, y - radius, 2, 2 * radius), ink);
    }
  }
}
