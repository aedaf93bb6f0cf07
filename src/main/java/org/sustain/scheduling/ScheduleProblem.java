package org.sustain.scheduling;

import java.util.List;

/**
 * Everything that decides a schedule. A position is known by its index in {@code jobs}.
 *
 * @param setupPenalty per shutdown
 * @param downtimePenalty per unit of time down
 * @param gamma the share of the jobs' summed durations for which the system is down
 */
public record ScheduleProblem(
    List<RecurringJob> jobs,
    double horizon,
    double setupPenalty,
    double downtimePenalty,
    double gamma,
    List<Blackout> blackouts) {

  /** A time in which no shutdown may start. Its two ends are allowed. */
  public record Blackout(double from, double to) {}

  public ScheduleProblem {
    jobs = List.copyOf(jobs);
    blackouts = List.copyOf(blackouts);
  }

  double downtimeOf(RecurringJob job) {
    return gamma * downtimePenalty * job.duration();
  }
}
