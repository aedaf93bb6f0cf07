package org.sustain.strategy;

/**
 * One number that follows a noisy slope downhill, by steps scaled to the noise: Adam, from Kingma
 * and Ba (2015). It also keeps an average of where it has been, which is steadier than where it is
 * (Polyak and Juditsky, 1992).
 */
final class Dial {
  private static final double MOMENTUM = 0.5;
  private static final double MEMORY = 0.97;

  private double value;
  private double average;
  private double slope;
  private double trend;
  private double power;
  private double seen;

  Dial(double value) {
    this.value = value;
    average = value;
  }

  double value() {
    return value;
  }

  double average() {
    return average;
  }

  void feel(double more) {
    slope += more;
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
  }
}
