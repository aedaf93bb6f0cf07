package org.sustain.reliability;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The signed drift of a reading from its nominal value, against the time u since restoration. */
public sealed interface DegradationPath {
  /** The drift at u ≥ 0. It may be infinite, but is never NaN. */
  double drift(double elapsed);

  /** The times at which the slope jumps, where an integral over the path must be split. */
  default List<Double> corners() {
    return List.of();
  }

  /** a·u^d. */
  record Power(double coefficient, double exponent) implements DegradationPath {
    @Override
    public double drift(double elapsed) {
      return coefficient == 0 ? 0 : coefficient * Math.pow(elapsed, exponent);
    }
  }

  /** a·(e^(ru) − 1). */
  record Exponential(double coefficient, double rate) implements DegradationPath {
    @Override
    public double drift(double elapsed) {
      // Math.expm1 is a native call in Java 17, several times slower than this.
      double x = rate * elapsed;
      double grown =
          Math.abs(x) < 1e-3 ? x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4))) : Math.exp(x) - 1;
      return coefficient == 0 ? 0 : coefficient * grown;
    }
  }

  /** a·ln(1 + ru), for r above 0. */
  record Logarithmic(double coefficient, double rate) implements DegradationPath {
    @Override
    public double drift(double elapsed) {
      // Math.log1p is also a slow native call in Java 17.
      double x = rate * elapsed;
      double settled =
          Math.abs(x) < 1e-3 ? x * (1 - x * (0.5 - x * (1.0 / 3 - x / 4))) : Math.log(1 + x);
      return coefficient == 0 ? 0 : coefficient * settled;
    }
  }

  /** One row of a {@link Tabulated} path. */
  record Point(double time, double drift) {}

  /**
   * Straight lines through points in time order. It starts from no drift unless a point stands at
   * time 0, and keeps its last slope past the last point.
   */
  record Tabulated(List<Point> points) implements DegradationPath {
    private static final Point ORIGIN = new Point(0, 0);

    public Tabulated {
      points = List.copyOf(points);
    }

    @Override
    public double drift(double elapsed) {
      int found =
          Collections.binarySearch(
              points, new Point(elapsed, 0), Comparator.comparingDouble(Point::time));
      if (found >= 0) {
        return points.get(found).drift();
      }
      int next = Math.min(-found - 1, points.size() - 1);
      Point from = next > 0 ? points.get(next - 1) : ORIGIN;
      Point to = next >= 0 ? points.get(next) : ORIGIN;
      if (to.time() == from.time() || to.drift() == from.drift()) {
        return to.drift();
      }
      double share = (elapsed - from.time()) / (to.time() - from.time());
      return from.drift() + share * (to.drift() - from.drift());
    }

    @Override
    public List<Double> corners() {
      return points.stream().map(Point::time).toList();
    }
  }
}
