package org.sustain.scheduling;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.scheduling.Agenda.Entry;

/**
 * Barker's (2013) greedy heuristic with local search. For each shutdown in turn it constructs a
 * group of jobs, improves it by discarding the latest, and searches for the best time to hold it.
 */
public final class Ghlsa {
  private static final int DELTA_STEPS = 10;

  /** Keeps rounding from deciding whether a job exactly one span away is in the group. */
  private static final double JUST_UNDER = 1 - 1e-9;

  /** A schedule with the δ that gave it. */
  public record Result(Schedule schedule, double delta) {}

  private final ScheduleProblem problem;
  private final double delta;

  private Ghlsa(ScheduleProblem problem, double delta) {
    this.problem = problem;
    this.delta = delta;
  }

  /**
   * The schedule for a grouping reach δ in (0, 1].
   *
   * @throws LimitConflict if the hard limits cannot be met
   */
  public static Result solve(ScheduleProblem problem, double delta, Progress progress) {
    if (!(delta > 0 && delta <= 1)) {
      throw new IllegalArgumentException("Delta " + delta + " must be above 0 and at most 1");
    }
    return new Result(new Ghlsa(problem, delta).schedule(progress), delta);
  }

  /** The best schedule for δ = 0.1, 0.2 … 1; among equals, that of the smallest δ. */
  public static Result tune(ScheduleProblem problem, Progress progress) {
    return IntStream.range(0, DELTA_STEPS)
        .mapToObj(i -> solve(problem, (i + 1.0) / DELTA_STEPS, progress.step(i, DELTA_STEPS)))
        .min(Comparator.comparingDouble(result -> result.schedule().penalty().total()))
        .orElseThrow();
  }

  private Schedule schedule(Progress progress) {
    Agenda agenda = new Agenda(problem);
    while (!agenda.waiting().isEmpty()) {
      progress.report("Grouping jobs into shutdowns", agenda.fractionDone());
      List<Entry> group = improve(construct(agenda.waiting()));
      agenda.hold(group.size(), localSearch(group));
    }
    return agenda.schedule();
  }

  /** Phase I (Figure 19): the jobs within δ of the way to the first job that would recur. */
  private List<Entry> construct(List<Entry> waiting) {
    double start = waiting.get(0).target();
    double recurrence = Double.POSITIVE_INFINITY;
    for (int i = 0; i < waiting.size() && waiting.get(i).target() < recurrence; i++) {
      recurrence =
          Math.min(recurrence, waiting.get(i).target() + waiting.get(i).followingInterval());
    }
    double span = delta * (recurrence - start) * JUST_UNDER;
    int size = 1;
    while (size < waiting.size() && waiting.get(size).target() - start < span) {
      size++;
    }
    return waiting.subList(0, size);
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
      if (cheaper(costOfFirst[size] + discardCost, costOfFirst[kept])) {
        kept = size;
      }
    }
    return kept;
  }

  /** Phase III (Figure 22): the member's time at which the group costs least. */
  private static double localSearch(List<Entry> group) {
    double deadline = group.stream().mapToDouble(Entry::deadline).min().orElseThrow();
    double[] times = new double[group.size()];
    int count = 0;
    for (Entry entry : group) {
      if (entry.target() <= deadline && (count == 0 || entry.target() > times[count - 1])) {
        times[count++] = entry.target();
      }
    }
    // The cost is convex in time, so bisecting on its slope finds what trying them all would.
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cheaper(shiftPenalty(group, times[middle + 1]), shiftPenalty(group, times[middle]))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return times[low];
  }

  private static double shiftPenalty(List<Entry> group, double time) {
    double sum = 0;
    for (Entry entry : group) {
      sum += entry.work().shiftPenalty(entry.due(), time);
    }
    return sum;
  }

  /** A tie stays a tie, whatever order its terms were added in. */
  private static boolean cheaper(double cost, double other) {
    return cost < other * (1 - 1e-14);
  }
}
