package org.sustain.plot;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The shaded area between each point and the y of the same index in {@code upper}. */
public record Ribbon(String label, Points lower, IntToDoubleFunction upper, Ink ink)
    implements Layer {
  @Override
  public void draw(Frame frame, Brush brush) {
    int[] finite =
        IntStream.range(0, lower.size())
            .filter(i -> Double.isFinite(lower.y(i) + upper.applyAsDouble(i)))
            .toArray();
    double[] xs = new double[2 * finite.length];
    double[] ys = new double[2 * finite.length];
    for (int i = 0; i < finite.length; i++) {
      int back = xs.length - 1 - i;
      xs[i] = frame.x(lower.x(finite[i]));
      xs[back] = xs[i];
      ys[i] = frame.y(lower.y(finite[i]));
      ys[back] = frame.y(upper.applyAsDouble(finite[i]));
    }
    if (finite.length > 1) {
      brush.surface().fillPolygon(xs, ys, brush.colour(ink));
    }
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.box(new Box(x - 8, y - 5, 16, 10), ink);
  }
}
