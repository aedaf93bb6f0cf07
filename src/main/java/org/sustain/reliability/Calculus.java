package org.sustain.reliability;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots to full precision at any scale of time. */
public final class Calculus {
  private static final int MOST_EVALUATIONS = 5_000;

  private Calculus() {}

  /** A root of a finite function whose sign differs at the two ends. */
  public static double root(DoubleUnaryOperator function, double low, double high) {
    double middle = low + (high - low) / 2;
    if (middle <= low || middle >= high) {
      return high;
    }
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
  }

  /**
   * Where a function that is negative at {@code from} first reaches zero, looked for at offsets
   * that grow by half from {@code nearest} to {@code farthest}.
   */
  public static OptionalDouble firstRoot(
      DoubleUnaryOperator function, double from, double nearest, double farthest) {
    double below = from;
    for (double offset = nearest; offset < farthest; offset *= 1.5) {
      if (function.applyAsDouble(from + offset) >= 0) {
        return OptionalDouble.of(root(function, below, from + offset));
      }
      below = from + offset;
    }
    return OptionalDouble.empty();
  }
}
