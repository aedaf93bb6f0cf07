package org.sustain.reliability;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots and integrals to full precision at any scale of time. */
public final class Calculus {
  private static final int MOST_EVALUATIONS = 5_000;
  private static final double STEP = 1.0 / 12;
  private static final int NODES_A_SIDE = 38;
  private static final double[] OFFSETS = new double[NODES_A_SIDE + 1];
  private static final double[] WEIGHTS = new double[NODES_A_SIDE + 1];

  static {
    for (int i = 0; i <= NODES_A_SIDE; i++) {
      double inner = Math.PI / 2 * Math.sinh(i * STEP);
      OFFSETS[i] = 1 / (1 + Math.exp(2 * inner));
      WEIGHTS[i] = STEP * Math.PI / 4 * Math.cosh(i * STEP) / Math.pow(Math.cosh(inner), 2);
    }
  }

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

  /**
   * The tanh-sinh rule. Wear like u^0.1 has an infinite slope just after maintenance, which the
   * polynomial rules in Commons Math converge on very slowly.
   */
  static double integral(DoubleUnaryOperator function, double from, double to) {
    double width = to - from;
    if (width == 0) {
      return 0;
    }
    double sum = WEIGHTS[0] * function.applyAsDouble(from + width / 2);
    for (int i = 1; i <= NODES_A_SIDE; i++) {
      double offset = width * OFFSETS[i];
      sum +=
          WEIGHTS[i]
              * (function.applyAsDouble(from + offset) + function.applyAsDouble(to - offset));
    }
    return sum * width;
  }
}
