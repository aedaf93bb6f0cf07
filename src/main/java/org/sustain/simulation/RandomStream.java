package org.sustain.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.sustain.sampling.KeyedRandom;
import org.sustain.sampling.LeadTimes;

/**
 * Lends {@link KeyedRandom} to Commons Math. The stress test draws its lead times with that
 * library's gamma sampler, so that a seed gives the figures that it gave in release 0.1.0.
 */
final class RandomStream extends AbstractRandomGenerator {
  private final KeyedRandom stream = new KeyedRandom();

  @Override
  public void setSeed(long seed) {
    clear();
    stream.start(seed);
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
    if (LeadTimes.areFixed(mean, supply.leadTimeDeviation())) {
      return () -> mean;
    }
    double shape = LeadTimes.shape(mean, supply.leadTimeDeviation());
    GammaDistribution law = new GammaDistribution(this, shape, 1 / shape);
    return () -> mean * law.sample();
  }
}
