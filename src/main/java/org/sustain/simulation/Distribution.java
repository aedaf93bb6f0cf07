package org.sustain.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sustain.reliability.Estimate;
import org.sustain.text.Internal;

/**
 * How a quantity that is never negative was spread over the runs. Values are counted in buckets
 * 1/4096 of their own size, so memory depends on their range and not on their number.
 */
public final class Distribution {
  private static final int BUCKET_BITS = 12;
  private static final int BUCKETS = 1 << BUCKET_BITS;
  private static final int MANTISSA_BITS = 52;
  private static final int DROPPED_BITS = MANTISSA_BITS - BUCKET_BITS;

  private final SummaryStatistics moments = new SummaryStatistics();

  /** By binary exponent, the counts for each leading part of the mantissa. */
  private final NavigableMap<Long, int[]> octaves = new TreeMap<>();

  /** An empty one, for a simulator to fill. */
  @Internal
  public Distribution() {}

  @Internal
  public void add(double value) {
    moments.addValue(value);
    long bits = Double.doubleToLongBits(value);
    octaves
        .computeIfAbsent(bits >>> MANTISSA_BITS, first -> new int[BUCKETS])[
        (int) (bits >>> DROPPED_BITS) & (BUCKETS - 1)]++;
  }

  public double mean() {
    return moments.getMean();
  }

  double deviation() {
    return moments.getStandardDeviation();
  }

  /** Half the width of the 95% confidence interval of the mean. */
  public double margin() {
    return Estimate.of(moments).margin();
  }

  /** The least value that this share of the runs did not pass. Whole numbers to 8,192 are exact. */
  public double quantile(double share) {
    double wanted = Math.max(1, share * (double) moments.getN());
    long seen = 0;
    for (Map.Entry<Long, int[]> octave : octaves.entrySet()) {
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        seen += octave.getValue()[bucket];
        if ((double) seen >= wanted) {
          return Math.max(moments.getMin(), start(octave.getKey(), bucket));
        }
      }
    }
    return moments.getMax();
  }

  /**
   * The share of the runs in each of {@code bins} steps from a value. Runs outside them are left
   * out.
   */
  public double[] histogram(double from, double step, int bins) {
    double[] shares = new double[bins];
    octaves.forEach(
        (exponent, counts) -> {
          for (int bucket = 0; bucket < BUCKETS; bucket++) {
            double bin = (Math.max(moments.getMin(), start(exponent, bucket)) - from) / step;
            if (bin >= 0 && bin < bins) {
              shares[(int) bin] += counts[bucket] / (double) moments.getN();
            }
          }
        });
    return shares;
  }

  private static double start(long exponent, long bucket) {
    return Double.longBitsToDouble((exponent << MANTISSA_BITS) | (bucket << DROPPED_BITS));
  }
}
