package org.sustain.reliability;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.sustain.text.Internal;

/**
 * A sample mean over simulated runs, with its margin of error by Student's t.
 *
 * @param margin half the width of its 95% confidence interval
 */
@Internal
public record Estimate(double mean, double margin) {
  /** For two runs or more. */
  public static Estimate of(StatisticalSummary runs) {
    double count = (double) runs.getN();
    double factor = new TDistribution(null, count - 1).inverseCumulativeProbability(0.975);
    return new Estimate(runs.getMean(), factor * runs.getStandardDeviation() / Math.sqrt(count));
  }

  /** Whether it is further from 0 than chance would put it. */
  public boolean isClear() {
    return Math.abs(mean) > margin;
  }

  public Estimate negated() {
    return new Estimate(-mean, margin);
  }
}
