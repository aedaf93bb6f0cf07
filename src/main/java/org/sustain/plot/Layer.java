package org.sustain.plot;

/** One kind of mark on a chart. Layers are drawn in order, so the last is on top. */
public interface Layer {
  /** Its name in the legend, or empty to leave it out. */
  String label();

  void draw(Frame frame, Brush brush);

  /** Draws whatever it has outside the plot, where it can cover no data. */
  default void drawInMargin(Frame frame, Brush brush) {}

  /** Draws its legend key, centred on this point. */
  void drawKey(Brush brush, double x, double y);
}
