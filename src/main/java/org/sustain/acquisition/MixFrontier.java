package org.sustain.acquisition;

import java.util.List;
import java.util.OptionalInt;
import org.sustain.progress.Progress;
import org.sustain.text.Internal;

/** The mixes that no other beats on both cost and availability, cheapest first. */
public final class MixFrontier {
  /** Lets a budget or target copied from a printed figure still find its mix. */
  private static final double ROUNDING = 1e-12;

  /** Scores this close are taken as equal. They differ only by rounding. */
  private static final double SAME = 1e-10;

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

  public MixProblem problem() {
    return problem;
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

  /** 1 − availability, precise where it is tiny. */
  public double unavailability(int index) {
    return -Math.expm1(-front.score(index));
  }

  public Mix mix(int index) {
    int[] choices = new int[problem.options().size()];
    front.choiceTree(index).writeTo(choices);
    return problem.mix(choices);
  }

  /** False when a frontier grew too large and was thinned; see {@link #relativeErrorBound}. */
  public boolean isExact() {
    return front.error() == 0;
  }

  /** At any budget, the frontier misses at most this share of the best possible availability. */
  public double relativeErrorBound() {
    return -Math.expm1(-front.error());
  }

  /**
   * The point farthest above the straight line between the two ends, or the cheapest if none is.
   */
  public int knee() {
    int last = size() - 1;
    double costRange = cost(last) - cost(0);
    double availabilityRange = gain(last);
    int knee = 0;
    double highest = 0;
    for (int index = 1; index < last; index++) {
      double height = gain(index) / availabilityRange - (cost(index) - cost(0)) / costRange;
      if (height > highest) {
        highest = height;
        knee = index;
      }
    }
    return knee;
  }

  /** The most available point that costs no more than this. */
  public OptionalInt bestWithin(double budget) {
    int index = front.lastWithin(budget * (1 + ROUNDING), -1);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** The cheapest point that is at least this available. */
  public OptionalInt cheapestReaching(double target) {
    return firstBelow(-Math.log(target) * (1 + ROUNDING) + 2 * Math.ulp(1.0));
  }

  /** The cheapest point that is more available than the mix. */
  public OptionalInt stepUpFrom(Mix mix) {
    return firstBelow(score(mix) * (1 - SAME));
  }

  /** The cheapest point that is more available than the mix by enough to show in print. */
  @Internal
  public OptionalInt clearStepUpFrom(Mix mix) {
    double digit = lastDigit(mix.availability(), mix.unavailability());
    return firstBelow(
        score(new Mix(List.of(), 0, mix.availability() + digit, mix.unavailability() - digit)));
  }

  /** The cheapest point that falls short of this one by too little to show in print. */
  @Internal
  public int cheapestAlike(int index) {
    double digit = lastDigit(availability(index), unavailability(index));
    return Math.min(index, front.firstBelow(front.score(index) + digit / 2, 0));
  }

  /** The cheapest point that is as available as the mix. */
  public OptionalInt cheapestMatching(Mix mix) {
    return firstBelow(Math.nextUp(score(mix) * (1 + SAME)));
  }

  private OptionalInt firstBelow(double score) {
    int index = front.firstBelow(score, 0);
    return index < size() ? OptionalInt.of(index) : OptionalInt.empty();
  }

  /** A hundredth of a percentage point, or less close to 0 and 1, where more digits are shown. */
  private static double lastDigit(double availability, double unavailability) {
    double nearestEnd = Math.min(availability, unavailability);
    return Math.max(1e-12, Math.min(1e-4, Math.pow(10, Math.floor(Math.log10(nearestEnd)) - 1)));
  }

  private static double score(Mix mix) {
    return mix.availability() < 0.5
        ? -Math.log(mix.availability())
        : -Math.log1p(-mix.unavailability());
  }

  /** The availability above the cheapest point's, precise next to both 0 and 1. */
  private double gain(int index) {
    return -availability(index) * Math.expm1(front.score(index) - front.score(0));
  }
}
