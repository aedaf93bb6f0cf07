package org.sustain.acquisition;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The time from order to delivery: gamma-distributed, or fixed when the deviation is 0. */
public record LeadTime(double mean, double deviation) {
  /** Past this shape, the gamma distribution is as good as normal. */
  private static final double NEARLY_NORMAL = 1e8;

  private static final double NEGLIGIBLE = 1e-14;

  /** The time within which this share of deliveries arrive. */
  public double quantile(double probability) {
    if (isFixed()) {
      return mean;
    }
    double shape = shape();
    if (shape > NEARLY_NORMAL) {
      return new NormalDistribution(null, mean, deviation)
          .inverseCumulativeProbability(probability);
    }
    return new GammaDistribution(null, shape, 1 / shape, 1e-12)
            .inverseCumulativeProbability(probability)
        * mean;
  }

  /** The share of deliveries that arrive within this time. */
  public double chanceWithin(double time) {
    if (isFixed()) {
      return time >= mean ? 1 : 0;
    }
    return shape() > NEARLY_NORMAL
        ? new NormalDistribution(null, mean, deviation).cumulativeProbability(time)
        : new GammaDistribution(null, shape(), 1 / shape()).cumulativeProbability(time / mean);
  }

  /**
   * E[f(L)], by the trapezoid rule in ln L, where it converges exponentially.
   *
   * @param steepness the Weibull shape in {@code function}, which the step must resolve
   */
  double expect(DoubleUnaryOperator function, double steepness) {
    if (isFixed()) {
      return function.applyAsDouble(mean);
    }
    double shape = shape();
    double step = Math.min(0.25, Math.min(0.6 / Math.sqrt(shape), 0.4 / steepness));
    double sum = function.applyAsDouble(mean);
    double total = 1;
    for (int side = -1; side <= 1; side += 2) {
      double weight = 1;
      for (int node = 1; weight > NEGLIGIBLE; node++) {
        double log = side * node * step;
        weight = Math.exp(-shape * (Math.expm1(log) - log));
        // This far into the left tail the lead time is as good as 0, so the remaining weights are
        // summed as a geometric series.
        boolean tail = log < -40;
        double mass = tail ? weight / -Math.expm1(-shape * step) : weight;
        sum += mass * function.applyAsDouble(mean * Math.exp(log));
        total += mass;
        if (tail) {
          break;
        }
      }
    }
    return sum / total;
  }

  private boolean isFixed() {
    return mean == 0 || deviation <= mean * 1e-9;
  }

  private double shape() {
    return (mean / deviation) * (mean / deviation);
  }
}
