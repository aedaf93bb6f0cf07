package org.sustain.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;

/**
 * A stream of random numbers that is quick to seed again, as it is for each position of each run.
 */
final class RandomStream extends AbstractRandomGenerator {
  private SplittableRandom stream = new SplittableRandom(0);

  @Override
  public void setSeed(long seed) {
    clear();
    stream = new SplittableRandom(seed);
  }

  @Override
  public double nextDouble() {
    return stream.nextDouble();
  }

  /** Exponential, with mean 1. */
  double nextExponential() {
    return -Math.log(1 - nextDouble());
  }

  /** Draws of the supply's lead time. */
  DoubleSupplier leadTimes(Slot.Supply supply) {
    double mean = supply.leadTime();
    if (mean == 0 || supply.leadTimeDeviation() <= mean * 1e-9) {
      return () -> mean;
    }
    double shape = Math.pow(mean / supply.leadTimeDeviation(), 2);
    GammaDistribution law = new GammaDistribution(this, shape, 1 / shape);
    return () -> mean * law.sample();
  }
}
