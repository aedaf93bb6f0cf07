package org.sustain.scheduling;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The states that positions can be in between jobs, as flat arrays sorted by interval. A position
 * has one state for each interval of its cycle and of its present life.
 *
 * <p>Sorted so, the states that fall due between two neighbouring shutdowns are one run of indices.
 */
final class IntervalStates {
  /**
   * A position waiting out interval {@code phase}: of its present life, or past that, of its cycle.
   */
  private record PositionPhase(int position, int phase) {}

  final int size;
  final int[] position;

  /** The state that a job leads to. For starting states too, this indexes the running ones. */
  final int[] next;

  final double[] interval;
  final double[] downtime;
  final double[] earliness;
  final double[] tardiness;
  final double[] maxTardiness;

  private IntervalStates(
      ScheduleProblem problem, List<PositionPhase> phases, List<PositionPhase> running) {
    Map<PositionPhase, Integer> index = new HashMap<>();
    running.forEach(waiting -> index.put(waiting, index.size()));
    Function<ToDoubleFunction<RecurringJob>, double[]> column =
        value ->
            phases.stream()
                .map(waiting -> problem.jobs().get(waiting.position()))
                .mapToDouble(value)
                .toArray();
    size = phases.size();
    position = phases.stream().mapToInt(PositionPhase::position).toArray();
    next =
        phases.stream()
            .mapToInt(waiting -> requireNonNull(index.get(following(problem, waiting))))
            .toArray();
    interval = phases.stream().mapToDouble(waiting -> wait(problem, waiting)).toArray();
    downtime = column.apply(problem::downtimeOf);
    earliness = column.apply(RecurringJob::earlinessPenalty);
    tardiness = column.apply(RecurringJob::tardinessPenalty);
    // The slack lets a time worked out as a deadline count as meeting it.
    maxTardiness = column.apply(job -> job.maxTardiness() + 1e-12 * problem.horizon());
  }

  /** The states after a job. */
  static IntervalStates running(ScheduleProblem problem) {
    List<PositionPhase> phases = runningStates(problem);
    return new IntervalStates(problem, phases, phases);
  }

  /** Each position at time 0, its interval being the time until it is first due. */
  static IntervalStates starting(ScheduleProblem problem) {
    return new IntervalStates(
        problem,
        sorted(
            problem,
            IntStream.range(0, problem.jobs().size())
                .mapToObj(position -> new PositionPhase(position, 0))),
        runningStates(problem));
  }

  private static List<PositionPhase> runningStates(ScheduleProblem problem) {
    return sorted(
        problem,
        IntStream.range(0, problem.jobs().size())
            .boxed()
            .flatMap(
                position -> {
                  RecurringJob job = problem.jobs().get(position);
                  return IntStream.range(1, job.thisLife().size() + job.cycle().size())
                      .mapToObj(phase -> canonical(job, position, phase))
                      .distinct();
                }));
  }

  private static List<PositionPhase> sorted(ScheduleProblem problem, Stream<PositionPhase> phases) {
    return phases.sorted(Comparator.comparingDouble(waiting -> wait(problem, waiting))).toList();
  }

  private static double wait(ScheduleProblem problem, PositionPhase waiting) {
    RecurringJob job = problem.jobs().get(waiting.position());
    return waiting.phase() == 0 ? job.firstDue() : job.interval(waiting.phase());
  }

  private static PositionPhase following(ScheduleProblem problem, PositionPhase waiting) {
    return canonical(
        problem.jobs().get(waiting.position()), waiting.position(), waiting.phase() + 1);
  }

  /** The one phase that stands for all those with the same future, so that they share a state. */
  private static PositionPhase canonical(RecurringJob job, int position, int phase) {
    int first = job.thisLife().size();
    boolean cycling = phase >= first || job.thisLife().equals(job.cycle());
    return new PositionPhase(
        position, cycling ? first + Math.floorMod(phase - first, job.cycle().size()) : phase);
  }
}
