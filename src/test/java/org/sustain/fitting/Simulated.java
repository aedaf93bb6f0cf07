package org.sustain.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Lives drawn from a known model. */
final class Simulated {
  static final Term LOAD = Term.numeric("load");

  private Simulated() {}

  /** Weibull(shape, 100) with one reading, with late entry and suspension, in the units given. */
  static Lives lives(
      long seed,
      int size,
      double shape,
      double beta,
      double timeUnit,
      DoubleUnaryOperator reading) {
    Random random = new Random(seed);
    Lives.Builder lives = new Lives.Builder(List.of(LOAD), size);
    for (int kept = 0; kept < size; ) {
      double load = random.nextGaussian();
      double life =
          100 * Math.pow(-Math.log(random.nextDouble()) / Math.exp(beta * load), 1 / shape);
      double entry = random.nextBoolean() ? 0 : 60 * random.nextDouble();
      double end = Math.min(life, entry + 250 * random.nextDouble()) * timeUnit;
      if (life > entry) {
        lives
            .unit()
            .span(
                entry * timeUnit,
                end,
                end == life * timeUnit ? end : Lives.NEVER,
                1,
                reading.applyAsDouble(load));
        kept++;
      }
    }
    return lives.build();
  }

  /** A life table with no readings. A negative time is a suspension. */
  static Lives plain(double... times) {
    Lives.Builder lives = new Lives.Builder(List.of(), times.length);
    Arrays.stream(times)
        .forEach(time -> lives.unit().span(0, Math.abs(time), time > 0 ? time : Lives.NEVER, 1));
    return lives.build();
  }
}
