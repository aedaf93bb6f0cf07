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
 * has one lane for each interval of its cycle and of its present life.
 *
 * <p>Sorted so, the lanes that fall due between two neighbouring shutdowns are one run of indices.
 */
final class Lanes {
  /**
   * A position waiting out interval {@code phase}: of its present life, or past that, of its cycle.
   */
  private record State(int position, int phase) {}

  final int size;
  final int[] position;

  /** The lane that a job leads to. For starting lanes too, this indexes the running ones. */
  final int[] next;

  final double[] interval;
  final double[] downtime;
  final double[] earliness;
  final double[] tardiness;
  final double[] maxTardiness;

  private Lanes(ScheduleProblem problem, List<State> states, List<State> running) {
    Map<State, Integer> index = new HashMap<>();
    running.forEach(state -> index.put(state, index.size()));
    Function<ToDoubleFunction<RecurringJob>, double[]> column =
        value ->
            states.stream()
                .map(state -> problem.jobs().get(state.position()))
                .mapToDouble(value)
                .toArray();
    size = states.size();
    position = states.stream().mapToInt(State::position).toArray();
    next =
        states.stream()
            .mapToInt(state -> requireNonNull(index.get(following(problem, state))))
            .toArray();
    interval = states.stream().mapToDouble(state -> wait(problem, state)).toArray();
    downtime = column.apply(problem::downtimeOf);
    earliness = column.apply(RecurringJob::earlinessPenalty);
    tardiness = column.apply(RecurringJob::tardinessPenalty);
    // The slack lets a time worked out as a deadline count as meeting it.
    maxTardiness = column.apply(job -> job.maxTardiness() + 1e-12 * problem.horizon());
  }

  /** The states after a job. */
  static Lanes running(ScheduleProblem problem) {
    List<State> states = runningStates(problem);
    return new Lanes(problem, states, states);
  }

  /** Each position at time 0, its interval being the time until it is first due. */
  static Lanes starting(ScheduleProblem problem) {
    return new Lanes(
        problem,
        sorted(
            problem,
            IntStream.range(0, problem.jobs().size()).mapToObj(position -> new State(position, 0))),
        runningStates(problem));
  }

  private static List<State> runningStates(ScheduleProblem problem) {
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

  private static List<State> sorted(ScheduleProblem problem, Stream<State> states) {
    return states.sorted(Comparator.comparingDouble(state -> wait(problem, state))).toList();
  }

  private static double wait(ScheduleProblem problem, State state) {
    RecurringJob job = problem.jobs().get(state.position());
    return state.phase() == 0 ? job.firstDue() : job.interval(state.phase());
  }

  private static State following(ScheduleProblem problem, State state) {
    return canonical(problem.jobs().get(state.position()), state.position(), state.phase() + 1);
  }

  /** Phases that lead on alike share a lane. */
  private static State canonical(RecurringJob job, int position, int phase) {
    int first = job.thisLife().size();
    boolean cycling = phase >= first || job.thisLife().equals(job.cycle());
    return new State(
        position, cycling ? first + Math.floorMod(phase - first, job.cycle().size()) : phase);
  }
}
