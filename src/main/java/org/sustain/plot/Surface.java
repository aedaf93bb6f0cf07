package org.sustain.plot;

/** The few things that a chart needs from a canvas, an image or a page. Colours are ARGB. */
public interface Surface {
  /** A line's look. */
  record Pen(int colour, double width, boolean dashed) {}

  /** Text's look. */
  record Type(double size, boolean bold) {}

  /** Joins the first {@code count} points. */
  void stroke(double[] xs, double[] ys, int count, Pen pen);

  void fillPolygon(double[] xs, double[] ys, int colour);

  void fillBox(Box box, int colour);

  void fillDisc(double x, double y, double radius, int colour);

  /** Writes from a point on the baseline, rightwards or, if {@code upright} is false, upwards. */
  void text(String text, double x, double y, Type type, int colour, boolean upright);

  double textWidth(String text, Type type);

  /** Stretches rows of {@code width} pixels over the box. */
  void image(Box box, int[] pixels, int width);

  /** Device pixels for each pixel of the drawing. */
  double density();

  void clipped(Box box, Runnable drawing);
}
