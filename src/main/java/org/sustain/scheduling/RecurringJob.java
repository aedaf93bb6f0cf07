package org.sustain.scheduling;

import java.util.List;

/**
 * The work that one position needs, again and again.
 *
 * @param cycle the intervals of one life, each above 0; the last ends in a replacement
 * @param age the time already run of the first interval
 * @param earlinessPenalty per unit of time early
 * @param tardinessPenalty per squared unit of time late
 * @param maxTardiness infinite where there is no limit
 */
public record RecurringJob(
    List<Double> cycle,
    double age,
    double duration,
    double earlinessPenalty,
    double tardinessPenalty,
    double maxTardiness) {

  public RecurringJob {
    cycle = List.copyOf(cycle);
    if (cycle.isEmpty() || !cycle.stream().allMatch(interval -> interval > 0)) {
      throw new IllegalArgumentException("A cycle needs intervals above 0, not " + cycle);
    }
  }

  /** About how many times this job falls due before the horizon. */
  public double timesDue(double horizon) {
    double life = cycle.stream().mapToDouble(Double::doubleValue).sum();
    return Math.max(0, horizon - Math.max(0, interval(0) - age)) / life * cycle.size() + 1;
  }

  /** The interval that ends in occurrence number {@code index}, from 0. */
  double interval(int index) {
    return cycle.get(index % cycle.size());
  }

  boolean replaces(int index) {
    return index % cycle.size() == cycle.size() - 1;
  }

  /** The penalty for doing the job at {@code time} rather than when it is due. */
  double shiftPenalty(double due, double time) {
    double late = time - due;
    return late < 0 ? -earlinessPenalty * late : tardinessPenalty * late * late;
  }
}
