package org.sustain.charts;

import java.util.stream.DoubleStream;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

/** Ages at which to sample a life's curves. */
final class Ages {
  /** The share of parts still working at which a chart of their life may end. */
  static final double NEARLY_NONE = 0.005;

  private Ages() {}

  /**
   * Ages whose reliabilities differ by no more than about {@code step}, however abrupt the wear.
   */
  static double[] between(ProportionalHazards part, double from, double to, double step) {
    DoubleStream.Builder ages = DoubleStream.builder().add(from);
    subdivide(
        part,
        new double[] {from, part.reliability(from)},
        new double[] {to, part.reliability(to)},
        step,
        0,
        true,
        ages);
    return ages.build().toArray();
  }

  /** Each end is an age and its reliability. */
  private static void subdivide(
      ProportionalHazards part,
      double[] from,
      double[] to,
      double step,
      int depth,
      boolean first,
      DoubleStream.Builder ages) {
    // Wear is steepest at the very start, even where reliability barely shows it.
    if (depth < (first ? 10 : 4) || (depth < 22 && Math.abs(from[1] - to[1]) > step)) {
      double age = (from[0] + to[0]) / 2;
      double[] middle = {age, part.reliability(age)};
      subdivide(part, from, middle, step, depth + 1, first, ages);
      subdivide(part, middle, to, step, depth + 1, false, ages);
    } else {
      ages.add(to[0]);
    }
  }

  /** Where 99.5% have failed or, for a long-tailed life, a few times its scale. */
  static double lastWorthDrawing(Weibull life) {
    return Math.min(life.ageAt(-Math.log(NEARLY_NONE)), 5 * life.scale());
  }
}
