package org.sustain.scheduling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  private static final Comparator<Solution> BY_PENALTY =
      Comparator.comparingDouble(solution -> solution.penalty);

  /** A periodic start has an extra shutdown halfway through every nth gap, or for 0 in none. */
  private static final int[] RHYTHMS = {0, 2, 3, 4, 5, 6};

  final Solution best;
  private final ScheduleProblem problem;
  private final Solution current;
  private final Solution trial;
  private final PathCosts costs;
  private final TimeMoves moves;
  private final SplittableRandom random;

  Annealer(
      ScheduleProblem problem,
      IntervalStates running,
      IntervalStates starting,
      int capacity,
      SplittableRandom random) {
    this.problem = problem;
    this.current = new Solution(capacity);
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

  /**
   * The best of many random periodic times, with about this many shutdowns. The rhythms take turns,
   * since an uneven one looks worse than it is until it has settled.
   */
  List<Solution> periodic(int near, IntPredicate mayTry) {
    List<Map<Integer, Solution>> byRhythm =
        Stream.<Map<Integer, Solution>>generate(TreeMap::new).limit(RHYTHMS.length).toList();
    for (int tried = 0; mayTry.test(tried); tried++) {
      int rhythm = RHYTHMS[tried % RHYTHMS.length];
      int beats = random.nextInt(near / 2 + 1, near * 5 / 4 + 3);
      int phase = random.nextInt(RHYTHMS.length);
      double before = random.nextDouble();
      double gap = problem.horizon() / (beats - 1 + before + random.nextDouble(0.5, 1.1));
      double[] times =
          IntStream.range(0, 2 * beats - 1)
              .filter(half -> half % 2 == 0 || (rhythm > 0 && (half / 2 + phase) % rhythm == 0))
              .mapToDouble(half -> (before + half / 2.0) * gap)
              .toArray();
      if (times.length + problem.pins().size() <= current.times.length) {
        byRhythm
            .get(tried % RHYTHMS.length)
            .merge(beats, solution(times), BinaryOperator.minBy(BY_PENALTY));
      }
    }
    List<List<Solution>> ranked =
        byRhythm.stream()
            .map(
                found ->
                    found.values().stream()
                        .filter(each -> Double.isFinite(each.penalty))
                        .sorted(BY_PENALTY)
                        .toList())
            .toList();
    return IntStream.range(0, near + 3)
        .boxed()
        .flatMap(
            rank -> ranked.stream().filter(kind -> rank < kind.size()).map(kind -> kind.get(rank)))
        .toList();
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
    while (unchanged < Math.min(trial.count, current.count)
        && trial.times[trial.count - 1 - unchanged]
            == current.times[current.count - 1 - unchanged]) {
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

  boolean isLike(Annealer other) {
    return best.count == other.best.count
        && Math.abs(best.penalty - other.best.penalty) < 2e-4 * best.penalty;
  }

  private void keepIfBest() {
    if (current.penalty < best.penalty) {
      best.copy(current);
    }
  }
}
