package org.sustain.sampling;

import java.util.random.RandomGenerator;

/**
 * Random numbers that depend only on a key, which says what they are for: the run, and the unit,
 * position and life or the component and order. Two strategies therefore meet the same failures and
 * delays, which is the method of common random numbers. The generator is SplitMix64, from Steele,
 * Lea and Flood (2014). Starting it again at another key allocates nothing.
 */
public final class KeyedRandom implements RandomGenerator {
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private long state;

  /** A key for the thing with this number among those of the parent key. */
  public static long key(long parent, long number) {
    return mixed(parent + STEP * (number + 1));
  }

  /** Starts the numbers that belong to this key. */
  public void start(long key) {
    state = key;
  }

  @Override
  public long nextLong() {
    state += STEP;
    return mixed(state);
  }

  /** A uniform variate strictly between 0 and 1, so that its logarithm is finite. */
  public double uniform() {
    return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** A gamma variate with this shape and scale 1, by the method of Marsaglia and Tsang (2000). */
  public double gamma(double shape) {
    if (shape < 1) {
      return gamma(shape + 1) * Math.pow(uniform(), 1 / shape);
    }
    double mode = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * mode);
    while (true) {
      double z = nextGaussian();
      double root = 1 + spread * z;
      double cube = root * root * root;
      double chance = uniform();
      double square = z * z;
      if (root > 0
          && (chance < 1 - 0.0331 * square * square
              || Math.log(chance) < square / 2 + mode * (1 - cube + Math.log(cube)))) {
        return mode * cube;
      }
    }
  }

  private static long mixed(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
