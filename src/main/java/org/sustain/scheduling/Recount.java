package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stops as they were laid down, with their due times and penalty worked out afresh.
 *
 * @param breaches the hard limits that they break
 */
public record Recount(Schedule schedule, List<Breach> breaches) {
  /** A broken hard limit. */
  public sealed interface Breach {}

  /** A shutdown starts inside a blackout. */
  public record InBlackout(double time, ScheduleProblem.Blackout blackout) implements Breach {}

  /** A shutdown is before time 0 or after the horizon. */
  public record OutsideHorizon(double time) implements Breach {}

  /** A job is later than its position allows. */
  public record TooLate(int position, double time, double due) implements Breach {}

  /** A job falls due before the horizon, and no shutdown does it. */
  public record Undone(int position, double due) implements Breach {}

  /** A job for a part that is left to fail is passed over, and so is a stop with no jobs. */
  public static Recount of(ScheduleProblem problem, List<Stop> stops) {
    Blackouts blackouts = new Blackouts(problem.blackouts());
    double slack = 1e-10 * problem.horizon();
    double[] due = problem.jobs().stream().mapToDouble(RecurringJob::firstDue).toArray();
    int[] done = new int[due.length];
    List<Shutdown> shutdowns = new ArrayList<>();
    List<Breach> breaches = new ArrayList<>();
    for (Stop stop : stops.stream().sorted(Comparator.comparingDouble(Stop::time)).toList()) {
      double time = stop.time();
      List<Shutdown.Job> jobs = new ArrayList<>();
      for (int position :
          stop.positions().stream()
              .mapToInt(Integer::intValue)
              .sorted()
              .distinct()
              .filter(index -> Double.isFinite(due[index]))
              .toArray()) {
        RecurringJob work = problem.jobs().get(position);
        jobs.add(new Shutdown.Job(position, due[position], work.replaces(done[position])));
        if (time - due[position] > work.maxTardiness() + slack) {
          breaches.add(new TooLate(position, time, due[position]));
        }
        due[position] = time + work.interval(++done[position]);
      }
      if (!jobs.isEmpty()) {
        shutdowns.add(new Shutdown(time, jobs));
        blackouts
            .covering(time)
            .ifPresent(blackout -> breaches.add(new InBlackout(time, blackout)));
        if (time < 0 || time > problem.horizon()) {
          breaches.add(new OutsideHorizon(time));
        }
      }
    }
    IntStream.range(0, due.length)
        .filter(position -> due[position] < problem.horizon() - slack)
        .forEach(position -> breaches.add(new Undone(position, due[position])));
    return new Recount(
        new Schedule(shutdowns, Penalty.of(problem, shutdowns)), List.copyOf(breaches));
  }
}
