package org.sustain.strategy;

/**
 * By component, how much its cost rises with each failure that is pure chance. Taking that much off
 * each run's cost leaves the mean as it is and removes much of the noise: a control variate.
 */
final class FailureCosts {
  private static final double MEMORY = 0.98;

  private final double[] products;
  private final double[] squares;

  FailureCosts(int items) {
    products = new double[items];
    squares = new double[items];
  }

  /** The least-squares slope so far. */
  double of(int item) {
    return Math.max(0, products[item]) / (squares[item] + 1);
  }

  /** Learns from runs that shared their luck. */
  void observe(int item, double[] excessFailures, double[] costs) {
    double mean = 0;
    for (double excess : excessFailures) {
      mean += excess / costs.length;
    }
    for (int run = 0; run < costs.length; run++) {
      double excess = excessFailures[run] - mean;
      products[item] += excess * costs[run];
      squares[item] += excess * excess;
    }
  }

  void fade() {
    for (int item = 0; item < products.length; item++) {
      products[item] *= MEMORY;
      squares[item] *= MEMORY;
    }
  }
}
