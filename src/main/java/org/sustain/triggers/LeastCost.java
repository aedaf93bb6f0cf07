package org.sustain.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;

/**
 * The number and ages of maintenances, and the replacement age, that cost least per unit of time.
 *
 * <p>After maintenance a part's future depends only on its age, so the best ages among any set of
 * candidates are a shortest path ({@link AgeGraph}). A coarse grid finds how many there should be;
 * ever finer candidates around those ages then pin them down. The risk of each stretch between two
 * candidates comes from one {@link ExposureTable}, which all the rounds share.
 */
public final class LeastCost {
  private static final int GRID = 120;
  private static final int MOST_DOUBLINGS = 12;
  private static final int MOST_ROUNDS = 60;

  /**
   * Ages refined, over all rounds. It only binds where maintenance pays hundreds of times a life.
   */
  private static final int EFFORT = 12_000;

  private static final double PRECISION = 1e-7;

  /** What is to be optimised. With {@code maintaining} false, this is plain age replacement. */
  public record Problem(
      ProportionalHazards part, Prices prices, StoppingRules limits, boolean maintaining) {}

  private final Problem problem;
  private final Progress progress;
  private final ExposureTable table;
  private int effort;

  private LeastCost(Problem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    this.table = new ExposureTable(problem.part());
  }

  /** The best ages. None, or no replacement, is a normal answer: the part runs to failure. */
  public static Policy.Ages solve(Problem problem, Progress progress) {
    return new LeastCost(problem, progress).best().ages();
  }

  private AgeGraph.Route best() {
    ProportionalHazards part = problem.part();
    double life = part.exposure(0, Double.POSITIVE_INFINITY).run();
    // From a ten-billionth of the mean life to fifty times it.
    double[] scan =
        IntStream.rangeClosed(-240, 41).mapToDouble(step -> life * Math.pow(1.1, step)).toArray();
    AgeGraph.Route best = AgeGraph.grid(problem, table, scan, false).cheapest();
    best = refined(best, 0.1);
    if (!problem.maintaining() || part.covariates().stream().noneMatch(Covariate::restorable)) {
      return best;
    }
    double end = 2 * Math.min(life, last(best, life));
    double spacing = end / GRID;
    progress.report("Finding the cheapest policy", 0);
    AgeGraph grid =
        AgeGraph.grid(
            problem,
            table,
            IntStream.rangeClosed(1, GRID).mapToDouble(i -> i * spacing).toArray(),
            true);
    for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++, end *= 2) {
      progress.report("Finding the cheapest policy", (double) doubling / MOST_DOUBLINGS);
      grid = doubling == 0 ? grid : grid.doubled();
      AgeGraph.Route found = grid.cheapest();
      best = found.beats(best) ? found : best;
      if (last(found, 0) < 0.7 * end && (found.ages().replaced() || end > 8 * life)) {
        break;
      }
    }
    return withBestCount(refined(best, 0.25));
  }

  /** The grid only roughly knows how many maintenances pay, so try fewer and more. */
  private AgeGraph.Route withBestCount(AgeGraph.Route start) {
    AgeGraph.Route best = start;
    for (int stride = Math.max(1, count(start) / 4); stride > 0 && effort < EFFORT; ) {
      AgeGraph.Route before = best;
      for (int change : new int[] {stride, -stride}) {
        int count = Math.min(problem.limits().maxTriggers(), count(before) + change);
        if (count >= 1 && count != count(before) && count(before) >= 1 && best.equals(before)) {
          AgeGraph.Route other =
              refined(
                  new AgeGraph.Route(respaced(before.ages(), count), Double.POSITIVE_INFINITY),
                  0.25);
          best = other.beats(best) ? other : best;
        }
      }
      stride = best.equals(before) ? stride / 2 : stride;
    }
    return best;
  }

  /** Lets each age move by a share of its intervals, and halves that share when no move helps. */
  private AgeGraph.Route refined(AgeGraph.Route start, double firstShare) {
    AgeGraph.Route best = start;
    double share = firstShare;
    // A long chain's cost is flat near its optimum, and each round costs more.
    double precision = count(start) == 1 ? PRECISION : 1e-4 * Math.min(count(start), 30);
    for (int round = 0; round < MOST_ROUNDS && share > precision && count(best) > 0; round++) {
      effort += count(best);
      progress.report("Refining the cheapest policy", Math.min(1, (double) effort / EFFORT));
      AgeGraph.Route found = AgeGraph.around(problem, table, best.ages(), share).cheapest();
      if (found.rate() < best.rate() * (1 - 1e-14) && count(found) > 0) {
        best = found;
      } else {
        share /= 2;
      }
    }
    return best;
  }

  private static Policy.Ages respaced(Policy.Ages ages, int count) {
    List<Double> old = ages.ages();
    List<Double> spaced = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double place = (double) i * old.size() / count;
      int above = Math.min(old.size(), (int) Math.ceil(place));
      double below = above > 1 ? old.get(above - 2) : 0;
      spaced.add(below + (place - (above - 1)) * (old.get(above - 1) - below));
    }
    return new Policy.Ages(spaced, ages.replaced());
  }

  private static int count(AgeGraph.Route route) {
    return route.ages().ages().size();
  }

  private static double last(AgeGraph.Route route, double otherwise) {
    return count(route) == 0 ? otherwise : route.ages().ages().get(count(route) - 1);
  }
}
