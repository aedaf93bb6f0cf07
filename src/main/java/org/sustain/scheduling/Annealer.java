package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.function.BooleanSupplier;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;
import java.util.SplittableRandom;
/** One walk of simulated annealing over shutdown times. It is used by one thread at a time. */
final class Annealer {
  /** A set of shutdown times and its penalty. */
  static final class Solution {
    final double[] times;
    int count;
    double penalty = Double.POSITIVE_INFINITY;

    Solution(int capacity) {
      times = new double[capacity];
    }

    void copy(Solution other) {
      System.arraycopy(other.times, 0, times, 0, other.count);
      count = other.count;
      penalty = other.penalty;
    }
  }

  private static final Comparator<Solution> BY_PENALTY = Comparator.comparingDouble(solution -> solution.penalty);

  /** The room before the first shutdown and after the last, in gaps. */
  private static final double[] MARGINS = {0.1, 0.4, 0.7, 1};

  final Solution best; private final ScheduleProblem problem; private final Solution current;
  private final Solution trial;
  private final PathCosts costs;
  private final TimeMoves moves;
  private final SplittableRandom random;

  Annealer(ScheduleProblem problem, Lanes running, Lanes starting, int capacity, SplittableRandom random) {
    this.problem = problem; this.current = new Solution(capacity);
    this.best = new Solution(capacity);
    this.trial = new Solution(capacity);
    this.costs = new PathCosts(problem, running, starting, capacity);
    this.moves = new TimeMoves(problem, running, starting, random);
    this.random = random;
  }

  /** These rising times, with their penalty. The walk must be restarted afterwards. */
  Solution solution(double[] times) {
    Solution solution = new Solution(current.times.length);
    System.arraycopy(times, 0, solution.times, 0, times.length);
    solution.count = moves.allow(solution.times, times.length);
    solution.penalty = costs.trial(solution.times, solution.count, 0);
    return solution;
  }

  /** For each number of shutdowns near this one, the best of a few even spacings; cheapest first. */
  List<Solution> evenSpacings(int near, BooleanSupplier outOfTime) {
    List<Solution> found = new ArrayList<>();
    int stride = 1 + near / 40;
    for (int count = Math.min(near * 3 / 2 + 2, current.times.length - problem.pins().size()); count > near / 3 && !outOfTime.getAsBoolean(); count -= stride) {
      int stops = count;
      IntStream.range(0, MARGINS.length * MARGINS.length)
          .mapToObj(i -> {
            double before = MARGINS[i / MARGINS.length];
            double gap = problem.horizon() / (stops - 1 + before + MARGINS[i % MARGINS.length]);
            return solution(IntStream.range(0, stops).mapToDouble(stop -> (before + stop) * gap).toArray());
          })
          .min(BY_PENALTY)
          .filter(even -> Double.isFinite(even.penalty))
          .ifPresent(found::add);
    }
    found.sort(BY_PENALTY);
    return found;
  }

  void restartFrom(Solution start) {
    current.copy(start);
    current.penalty = costs.trial(current.times, current.count, 0);
    keepIfBest();
  }

  /** Tries one move, and takes it if it is better, or by chance if it is not much worse. */
  void step(double temperature) {
    trial.copy(current);
    trial.count = moves.change(trial.times, trial.count);
    int unchanged = 0;
    while (unchanged < Math.min(trial.count, current.count) && trial.times[trial.count - 1 - unchanged] == current.times[current.count - 1 - unchanged]) {
      unchanged++;
    }
    if (unchanged == trial.count && unchanged == current.count) {
      return;
    }
    trial.penalty = costs.trial(trial.times, trial.count, unchanged);
    if (trial.penalty < current.penalty + temperature * random.nextExponential()) {
      current.copy(trial);
      keepIfBest();
    } else {
      costs.reject();
    }
  }

  /** The best schedule at these times. The walk carries on where it was. */
  Schedule schedule(Solution solution) {
    Schedule schedule = costs.schedule(solution.times, solution.count);
    restartFrom(current);
    return schedule;
  }

  private void keepIfBest() {
    if (current.penalty < best.penalty) {
      best.copy(current);
    }
  }
}
