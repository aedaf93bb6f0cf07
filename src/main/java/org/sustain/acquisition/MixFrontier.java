package org.sustain.acquisition;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;

/** The mixes that no other beats on both cost and availability, cheapest first. */
public final class MixFrontier {
  /** Lets a budget or target copied from a printed figure still find its mix. */
  private static final double ROUNDING = 1e-12;

  private final MixProblem problem;
  private final Front front;

  private MixFrontier(MixProblem problem, Front front) {
    this.problem = problem;
    this.front = front;
  }

  /** Merges and prunes the members' frontiers up the tree, without ever listing all mixes. */
  public static MixFrontier solve(MixProblem problem, Progress progress) {
    return new MixFrontier(problem, new FrontierSearch(problem, progress).run());
  }

  public int size() {
    return front.size();
  }

  public double cost(int index) {
    return front.cost(index);
  }

  public double availability(int index) {
    return Math.exp(-front.score(index));
  }

  public Mix mix(int index) {
    int[] choices = new int[problem.options().size()];
    front.recipe(index).writeTo(choices);
    return problem.mix(choices);
  }

  /** False when a frontier grew too large and was thinned; see {@link #errorBound}. */
  public boolean isExact() {
    return front.error() == 0;
  }

  /** At any budget, the best possible availability is at most this much above the frontier's. */
  public double errorBound() {
    return Math.min(1, front.error());
  }

  /**
   * The point farthest above the straight line between the two ends, or the cheapest if none is.
   */
  public int knee() {
    int last = size() - 1;
    double costRange = cost(last) - cost(0);
    double availabilityRange = availability(last) - availability(0);
    int knee = 0;
    double highest = 0;
    for (int index = 1; index < last; index++) {
      double height =
          (availability(index) - availability(0)) / availabilityRange
              - (cost(index) - cost(0)) / costRange;
      if (height > highest) {
        highest = height;
        knee = index;
      }
    }
    return knee;
  }

  /** The most available point that costs no more than this. */
  public OptionalInt bestWithin(double budget) {
    return IntStream.range(0, size()).filter(index -> cost(index) <= budget * (1 + ROUNDING)).max();
  }

  /** The cheapest point that is at least this available. */
  public OptionalInt cheapestReaching(double target) {
    return IntStream.range(0, size())
        .filter(index -> availability(index) >= target - ROUNDING)
        .min();
  }
}
