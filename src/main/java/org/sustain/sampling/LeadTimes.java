package org.sustain.sampling;

/** Lead times as both simulators draw them: gamma-distributed, or fixed if they hardly vary. */
public final class LeadTimes {
  private LeadTimes() {}

  /** Whether the lead time is always its mean, so that nothing need be drawn. */
  public static boolean areFixed(double mean, double deviation) {
    return mean == 0 || deviation <= mean * 1e-9;
  }

  /** The shape of the gamma distribution with this mean and standard deviation. */
  public static double shape(double mean, double deviation) {
    double ratio = mean / deviation;
    return ratio * ratio;
  }
}
