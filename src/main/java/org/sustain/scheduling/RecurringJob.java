package org.sustain.scheduling;

import java.util.List;
import java.util.stream.Stream;

/**
 * The work that one position needs, again and again.
 *
 * @param cycle the intervals of one life, each above 0; the last ends in a replacement, or never
 *     ends
 * @param thisLife the same for the part now fitted, its first interval counted from new
 * @param age the time already run of that first interval
 * @param earlinessPenalty per unit of time early
 * @param tardinessPenalty per squared unit of time late
 * @param maxTardiness infinite where there is no limit
 */
public record RecurringJob(
    List<Double> cycle,
    List<Double> thisLife,
    double age,
    double duration,
    double earlinessPenalty,
    double tardinessPenalty,
    double maxTardiness) {

  public RecurringJob {
    cycle = List.copyOf(cycle);
    thisLife = List.copyOf(thisLife);
    if (cycle.isEmpty()
        || thisLife.isEmpty()
        || !Stream.concat(cycle.stream(), thisLife.stream().skip(1))
            .allMatch(interval -> interval > 0)) {
      throw new IllegalArgumentException(
          "Intervals must be above 0, not " + thisLife + " and " + cycle);
    }
  }

  /** A job whose present life is like every other. */
  public RecurringJob(
      List<Double> cycle,
      double age,
      double duration,
      double earlinessPenalty,
      double tardinessPenalty,
      double maxTardiness) {
    this(cycle, cycle, age, duration, earlinessPenalty, tardinessPenalty, maxTardiness);
  }

  /** Whether a life ends in no replacement. */
  public boolean isLeftToFail() {
    return cycle.contains(Double.POSITIVE_INFINITY);
  }

  /** Below 0 if the job is already overdue. */
  public double firstDue() {
    return thisLife.get(0) - age;
  }

  /** About how many times this job falls due before the horizon. */
  public double timesDue(double horizon) {
    double life = cycle.stream().mapToDouble(Double::doubleValue).sum();
    return Math.max(0, horizon - Math.max(0, firstDue())) / life * cycle.size() + 1;
  }

  /** The interval that ends in occurrence number {@code index}, from 0. */
  double interval(int index) {
    return index < thisLife.size()
        ? thisLife.get(index)
        : cycle.get((index - thisLife.size()) % cycle.size());
  }

  boolean replaces(int index) {
    return index >= thisLife.size() - 1 && (index - thisLife.size() + 1) % cycle.size() == 0;
  }

  /**
   * Whether the occurrence that is due then should wait for a pin at this time. It should if it is
   * the occurrence nearest the pin, and is allowed to be that late.
   */
  static boolean isTakenBy(double pin, double due, double followingInterval, double maxTardiness) {
    return Double.isFinite(pin) && pin - due <= Math.min(followingInterval / 2, maxTardiness);
  }

  /** The penalty for doing the job at {@code time} rather than when it is due. */
  double shiftPenalty(double due, double time) {
    double late = time - due;
    return late < 0 ? -earlinessPenalty * late : tardinessPenalty * late * late;
  }
}
