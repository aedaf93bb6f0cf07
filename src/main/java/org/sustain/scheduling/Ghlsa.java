package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.progress.Progress;
import org.sustain.scheduling.Agenda.Entry;

/**
 * Barker's (2013) greedy heuristic with local search. For each shutdown in turn it constructs a
 * group of jobs, improves it by discarding the latest, and searches for the best time to hold it.
 */
public final class Ghlsa {
  /** The values of δ that tuning tries. */
  public static final List<Double> DELTAS =
      IntStream.rangeClosed(1, 10).mapToObj(tenths -> tenths / 10.0).toList();

  /** Keeps rounding from deciding whether a job exactly one span away is in the group. */
  private static final double JUST_UNDER = 1 - 1e-9;

  private static final int ONLOOKERS = 3;

  /** A schedule with the δ that gave it. */
  public record Result(Schedule schedule, double delta) {}

  private final ScheduleProblem problem;
  private final double delta;
  private final Agenda agenda;

  /** Set only while a shutdown is being explained. */
  private @Nullable List<Walkthrough.Step> steps;

  private Ghlsa(ScheduleProblem problem, PositionOrder positionOrder, double delta) {
    if (!(delta > 0 && delta <= 1)) {
      throw new IllegalArgumentException("Delta " + delta + " must be above 0 and at most 1");
    }
    this.problem = problem;
    this.delta = delta;
    this.agenda = new Agenda(problem, positionOrder);
  }

  /**
   * The schedule for a grouping reach δ in (0, 1].
   *
   * @throws LimitConflict if the hard limits cannot be met
   */
  public static Result solve(ScheduleProblem problem, double delta, Progress progress) {
    return new Ghlsa(problem, new PositionOrder(problem), delta).finish(progress);
  }

  /** The best schedule for δ = 0.1, 0.2 … 1; among equals, that of the smallest δ. */
  public static Result tune(ScheduleProblem problem, Progress progress) {
    PositionOrder positionOrder = new PositionOrder(problem);
    return IntStream.range(0, DELTAS.size())
        .mapToObj(
            i ->
                new Ghlsa(problem, positionOrder, DELTAS.get(i))
                    .finish(progress.step(i, DELTAS.size())))
        .min(Comparator.comparingDouble(result -> result.schedule().penalty().total()))
        .orElseThrow();
  }

  /** The steps that lead to the shutdown with this index, which the schedule must have. */
  public static Walkthrough explain(
      ScheduleProblem problem, double delta, int shutdown, Progress progress) {
    Ghlsa run = new Ghlsa(problem, new PositionOrder(problem), delta);
    run.hold(shutdown, progress);
    List<Entry> waiting = List.copyOf(run.agenda.waiting());
    List<Walkthrough.Step> steps = new ArrayList<>();
    run.steps = steps;
    run.hold(1, progress);
    return new Walkthrough(
        waiting.stream()
            .limit((long) ((Walkthrough.Construct) steps.get(0)).size() + ONLOOKERS)
            .map(
                entry ->
                    new Shutdown.Job(
                        entry.position(), entry.due(), entry.work().replaces(entry.index())))
            .toList(),
        List.copyOf(steps));
  }

  private Result finish(Progress progress) {
    hold(Integer.MAX_VALUE, progress);
    return new Result(agenda.schedule(), delta);
  }

  private void hold(int shutdowns, Progress progress) {
    for (int held = 0; held < shutdowns && !agenda.waiting().isEmpty(); held++) {
      progress.report("Grouping jobs into shutdowns", agenda.fractionDone());
      List<Entry> group = improve(construct(agenda.waiting()));
      agenda.hold(group.size(), localSearch(group));
    }
  }

  /** Phase I (Figure 19): the jobs within δ of the way to the first job that would recur. */
  private List<Entry> construct(WaitingJobs waiting) {
    double start = waiting.target(0);
    double recurrence = Double.POSITIVE_INFINITY;
    for (int i = 0; i < waiting.size() && waiting.target(i) < recurrence; i++) {
      recurrence = Math.min(recurrence, waiting.recurrence(i));
    }
    double span = delta * (recurrence - start);
    int size = 1;
    while (size < waiting.size() && waiting.target(size) - start < span * JUST_UNDER) {
      size++;
    }
    List<Entry> group = waiting.subList(0, size);
    if (steps != null) {
      steps.add(
          new Walkthrough.Construct(
              size, start, Math.min(problem.horizon(), start + span), cost(group, start)));
    }
    return group;
  }

  /** Phase II (Figure 21): splits off the latest jobs for as long as that pays. */
  private List<Entry> improve(List<Entry> group) {
    double start = group.get(0).target();
    double[] costOfFirst = new double[group.size() + 1];
    costOfFirst[0] = problem.setupPenalty();
    for (int i = 0; i < group.size(); i++) {
      RecurringJob work = group.get(i).work();
      double earliness = work.earlinessPenalty() * (group.get(i).target() - start);
      costOfFirst[i + 1] = costOfFirst[i] + earliness + problem.downtimeOf(work);
    }
    List<Entry> kept = group;
    for (int size = split(kept, costOfFirst); size < kept.size(); size = split(kept, costOfFirst)) {
      kept = group.subList(0, size);
    }
    return kept;
  }

  /**
   * Figure 20: moves the latest job, one at a time, to a discard set held at its own earliest time.
   * A split is accepted when both sets cost less than the bar, which then drops to the kept set's
   * cost. Returns the size of the last set kept.
   */
  private int split(List<Entry> group, double[] costOfFirst) {
    int kept = group.size();
    double discardCost = problem.setupPenalty();
    double discardEarlinessRate = 0;
    double discardTime = group.get(kept - 1).target();
    for (int size = group.size() - 1; size > 0; size--) {
      Entry moved = group.get(size);
      discardCost +=
          discardEarlinessRate * (discardTime - moved.target()) + problem.downtimeOf(moved.work());
      discardEarlinessRate += moved.work().earlinessPenalty();
      discardTime = moved.target();
      boolean accepted = cheaper(costOfFirst[size] + discardCost, costOfFirst[kept]);
      if (steps != null) {
        steps.add(
            new Walkthrough.Split(
                group.size(), size, costOfFirst[size], discardCost, costOfFirst[kept], accepted));
      }
      kept = accepted ? size : kept;
    }
    return kept;
  }

  /** Phase III (Figure 22): the member's time at which the group costs least. */
  private double localSearch(List<Entry> group) {
    double deadline = Double.POSITIVE_INFINITY;
    double pin = Double.NaN;
    for (Entry entry : group) {
      deadline = Math.min(deadline, entry.deadline());
      pin = entry.pinned() && Double.isNaN(pin) ? entry.target() : pin;
    }
    double cheapest = cheapest(group, deadline);
    // A pinned shutdown is held anyway, so joining it saves a setup.
    double chosen =
        pin <= deadline && cost(group, pin) - problem.setupPenalty() < cost(group, cheapest)
            ? pin
            : cheapest;
    if (steps != null) {
      double latest = deadline;
      steps.addAll(
          group.stream()
              .mapToDouble(Entry::target)
              .filter(time -> time <= latest)
              .distinct()
              .mapToObj(
                  time ->
                      new Walkthrough.Try(group.size(), time, cost(group, time), time == chosen))
              .toList());
    }
    return chosen;
  }

  /**
   * Walks the members' times, keeping sums for the jobs that are late by then. The cost is convex,
   * so the first step that does not lower it ends the search.
   */
  private static double cheapest(List<Entry> group, double deadline) {
    double[] earlinessRateFrom = new double[group.size() + 1];
    for (int i = group.size() - 1; i >= 0; i--) {
      earlinessRateFrom[i] = earlinessRateFrom[i + 1] + group.get(i).work().earlinessPenalty();
    }
    double time = group.get(0).target();
    double lateRate = 0;
    double lateSoFar = 0;
    int passed = 0;
    for (int next = 1; next < group.size() && group.get(next).target() <= deadline; next++) {
      double step = group.get(next).target() - time;
      if (step == 0) {
        continue;
      }
      double added = step * (2 * lateSoFar + step * lateRate);
      double saved = step * earlinessRateFrom[next];
      lateSoFar += step * lateRate;
      // A hard limit can put a job's target on either side of its due time, so these are costed
      // whole.
      for (; passed < next; passed++) {
        Entry entry = group.get(passed);
        added += entry.work().shiftPenalty(entry.due(), time + step);
        saved += entry.work().shiftPenalty(entry.due(), time);
        lateRate += entry.work().tardinessPenalty();
        lateSoFar += entry.work().tardinessPenalty() * (time + step - entry.due());
      }
      for (int i = next;
          i < group.size() && group.get(i).target() == group.get(next).target();
          i++) {
        Entry entry = group.get(i);
        double late = Math.max(0, entry.target() - entry.due());
        added += late * (late * entry.work().tardinessPenalty() + entry.work().earlinessPenalty());
      }
      if (!cheaper(added, saved)) {
        break;
      }
      time = group.get(next).target();
    }
    return time;
  }

  private double cost(List<Entry> group, double time) {
    double sum = problem.setupPenalty();
    for (Entry entry : group) {
      sum += entry.work().shiftPenalty(entry.due(), time) + problem.downtimeOf(entry.work());
    }
    return sum;
  }

  /** A tie stays a tie, whatever order its terms were added in. */
  private static boolean cheaper(double cost, double other) {
    return cost < other * (1 - 1e-14);
  }
}
