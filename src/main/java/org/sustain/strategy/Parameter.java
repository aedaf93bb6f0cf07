package org.sustain.strategy;

/**
 * One number that follows a noisy slope downhill, by steps scaled to the noise: Adam, from Kingma
 * and Ba (2015). It also keeps an average of where it has been, which is steadier than where it is
 * (Polyak and Juditsky, 1992).
 */
final class Parameter {
  private static final double MOMENTUM = 0.5;

  /** Long, or the rare large slope of a long wait for a part would count for less than it costs. */
  private static final double MEMORY = 0.99;

  /** A slope of downtime counts from this many standard errors, and in full from the next. */
  private static final double CLEAR = 2;

  private static final double PLAIN = 10;

  private double value;
  private double average;
  private double slope;
  private double trend;
  private double power;
  private double seen;
  private double downtimeSlope;
  private double downtimeNoise;

  Parameter(double value) {
    this.value = value;
    average = value;
  }

  double value() {
    return value;
  }

  double average() {
    return average;
  }

  /**
   * The average, moved by up to this much toward less downtime, if it clearly has a bearing on it.
   */
  double leaning(double by) {
    double errors = downtimeSlope / Math.sqrt(downtimeNoise + Double.MIN_NORMAL);
    double bearing = Math.max(0, Math.min(1, (Math.abs(errors) - CLEAR) / (PLAIN - CLEAR)));
    return average - by * Math.signum(errors) * bearing;
  }

  /** Learns of a draw so many deviations away, and of its cost and downtime beyond its group's. */
  void observe(double draw, double cost, double downtime) {
    slope += draw * cost;
    downtimeSlope += draw * downtime;
    downtimeNoise += draw * downtime * draw * downtime;
  }

  /** Moves by about {@code rate} if the slope is plain, and gives the new place this weight. */
  void step(double rate, double weight, double least, double most) {
    if (slope != 0) {
      trend = MOMENTUM * trend + (1 - MOMENTUM) * slope;
      power = MEMORY * power + (1 - MEMORY) * slope * slope;
      seen = MEMORY * seen + (1 - MEMORY);
      value -= rate * trend / Math.sqrt(power / seen + Double.MIN_NORMAL);
      slope = 0;
    }
    value = Math.max(least, Math.min(most, value));
    average += weight * (value - average);
    downtimeSlope *= 1 - weight / 2;
    downtimeNoise *= (1 - weight / 2) * (1 - weight / 2);
  }
}
