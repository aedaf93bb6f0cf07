package org.sustain.scheduling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Everything that decides a schedule. A position is known by its index in {@code jobs}.
 *
 * @param setupPenalty per shutdown
 * @param downtimePenalty per unit of time down
 * @param gamma the share of the jobs' summed durations for which the system is down
 * @param pins shutdowns that every schedule must hold, with at least these jobs
 * @param pinsTakeJobs whether a job that falls due shortly before its pin waits for it, and is not
 *     done both when it is due and at the pin
 */
public record ScheduleProblem(
    List<RecurringJob> jobs,
    double horizon,
    double setupPenalty,
    double downtimePenalty,
    double gamma,
    List<Blackout> blackouts,
    List<Stop> pins,
    boolean pinsTakeJobs) {

  /** A time in which no shutdown may start. Its two ends are allowed. */
  public record Blackout(double from, double to) {}

  public ScheduleProblem {
    jobs = List.copyOf(jobs);
    blackouts = List.copyOf(blackouts);
    pins = List.copyOf(pins);
  }

  /** A problem in which no job waits past its due time for a pin. */
  public ScheduleProblem(
      List<RecurringJob> jobs,
      double horizon,
      double setupPenalty,
      double downtimePenalty,
      double gamma,
      List<Blackout> blackouts,
      List<Stop> pins) {
    this(jobs, horizon, setupPenalty, downtimePenalty, gamma, blackouts, pins, false);
  }

  public ScheduleProblem withPinsTakingJobs() {
    return new ScheduleProblem(
        jobs, horizon, setupPenalty, downtimePenalty, gamma, blackouts, pins, true);
  }

  double downtimeOf(RecurringJob job) {
    return gamma * downtimePenalty * job.duration();
  }

  /** For each position that has any, the times of its pins. */
  Map<Integer, NavigableSet<Double>> pinTimes() {
    Map<Integer, NavigableSet<Double>> times = new HashMap<>();
    pins.forEach(
        pin ->
            pin.positions()
                .forEach(
                    position ->
                        times.computeIfAbsent(position, first -> new TreeSet<>()).add(pin.time())));
    return times;
  }
}
