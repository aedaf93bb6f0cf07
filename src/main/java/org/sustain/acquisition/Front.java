package org.sustain.acquisition;

import java.util.Arrays;

/**
 * The Pareto front of one block: its undominated points, with cost rising and score falling.
 *
 * <p>The score is −ln(availability), which adds up in series. Members in parallel are merged on
 * ln(unavailability) instead, which adds up there. Logarithms keep precision next to both 0 and 1.
 */
final class Front {
  /**
   * Sums that differ by less than this share are taken as equal. They differ only in the order of
   * addition.
   */
  static final double TIE = 1e-12;

  /** What a score means. */
  enum Scale {
    SERIES,
    PARALLEL
  }

  private final Scale scale;
  private final double error;

  private double[] costs = new double[4];
  private double[] scores = new double[4];
  private ChoiceTree[] choiceTrees = new ChoiceTree[4];
  private int size;

  /** An empty front. At any budget, the exact one is at most e^error times as available. */
  Front(Scale scale, double error) {
    this.scale = scale;
    this.error = error;
  }

  Scale scale() {
    return scale;
  }

  int size() {
    return size;
  }

  double cost(int index) {
    return costs[index];
  }

  double score(int index) {
    return scores[index];
  }

  ChoiceTree choiceTree(int index) {
    return choiceTrees[index];
  }

  double error() {
    return error;
  }

  /** Adds a point that costs no less than those before it, unless they beat it. */
  void offer(double cost, double score, ChoiceTree choiceTree) {
    if (size == 0 || score < bar(size - 1)) {
      append(cost, score, choiceTree);
    }
  }

  /** The score that a dearer point must get below, to be worth keeping beside this one. */
  double bar(int index) {
    return scores[index] * (scores[index] > 0 ? 1 - TIE : 1 + TIE);
  }

  /** The same points scored on another scale. */
  Front on(Scale other) {
    if (other == scale) {
      return this;
    }
    Front front = new Front(other, error);
    for (int i = 0; i < size; i++) {
      double score =
          other == Scale.PARALLEL ? logComplement(-scores[i]) : -logComplement(scores[i]);
      front.offer(costs[i], score, choiceTrees[i]);
    }
    return front;
  }

  /** At most about {@code limit} points, evenly spread in score, both ends among them. */
  Front thinned(int limit) {
    if (size <= limit) {
      return this;
    }
    double height = (scores[firstFinite()] - scores[lastFinite()]) / limit;
    Front front = new Front(scale, error + loss(scale, scores[0], height));
    for (int i = 0; i < size; i++) {
      if (i == 0 || i == size - 1 || scores[i] < front.scores[front.size - 1] - height) {
        front.offer(costs[i], scores[i], choiceTrees[i]);
      }
    }
    return front;
  }

  /** The undominated points of the two fronts together. */
  Front union(Front other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    Front both = new Front(scale, Math.max(error, other.error));
    both.reserve(size + other.size);
    for (int mine = 0, theirs = 0; mine < size || theirs < other.size; ) {
      if (theirs == other.size || (mine < size && costs[mine] <= other.costs[theirs])) {
        both.offer(costs[mine], scores[mine], choiceTrees[mine]);
        mine++;
      } else {
        both.offer(other.costs[theirs], other.scores[theirs], other.choiceTrees[theirs]);
        theirs++;
      }
    }
    return both;
  }

  /** Only an end can have an infinite score: a mix that is always down, or never. */
  int firstFinite() {
    return Double.isFinite(scores[0]) ? 0 : 1;
  }

  int lastFinite() {
    return Double.isFinite(scores[size - 1]) ? size - 1 : size - 2;
  }

  /** The error of the two fronts' sums, before any thinning. */
  double errorWith(Front other) {
    return passedOn(other) + other.passedOn(this);
  }

  /** Adds the sum of a point from each of two fronts, as {@link #offer} does. */
  void offerSum(Front one, int mine, Front other, int theirs) {
    offer(
        one.costs[mine] + other.costs[theirs],
        one.scores[mine] + other.scores[theirs],
        new ChoiceTree.Both(one.choiceTrees[mine], other.choiceTrees[theirs]));
  }

  /** The last point that costs no more than this, looking on from one known to, or from −1. */
  int lastWithin(double budget, int known) {
    int low = known;
    int stride = 1;
    for (; low + stride < size && costs[low + stride] <= budget; stride *= 2) {
      low += stride;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      low += low + stride < size && costs[low + stride] <= budget ? stride : 0;
    }
    return low;
  }

  /** The first point from this one on that scores less than the bar, or the size if none does. */
  int firstBelow(double bar, int from) {
    int low = from - 1;
    int stride = 1;
    for (; low + stride < size && !(scores[low + stride] < bar); stride *= 2) {
      low += stride;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      low += low + stride < size && !(scores[low + stride] < bar) ? stride : 0;
    }
    return low + 1;
  }

  /** What giving up this much score adds to the error, on a front that starts at {@code worst}. */
  static double loss(Scale scale, double worst, double height) {
    double loss =
        scale == Scale.SERIES ? height : logComplement(worst - height) - logComplement(worst);
    return Math.max(loss, Double.MIN_NORMAL);
  }

  /**
   * How much of this front's error reaches a merge with the other: all of it in series, and in
   * parallel only in proportion to the other's unavailability.
   */
  private double passedOn(Front other) {
    if (scale == Scale.SERIES || error == 0) {
      return error;
    }
    double exposed = Math.max(Double.MIN_NORMAL, Math.exp(other.scores[0]));
    return Math.max(Double.MIN_NORMAL, Math.log1p(exposed * Math.expm1(error)));
  }

  private void append(double cost, double score, ChoiceTree choiceTree) {
    if (size > 0 && cost <= costs[size - 1] * (1 + TIE)) {
      size--;
    } else if (size == costs.length) {
      reserve(2 * size);
    }
    costs[size] = cost;
    scores[size] = score;
    choiceTrees[size++] = choiceTree;
  }

  private void reserve(int room) {
    costs = Arrays.copyOf(costs, room);
    scores = Arrays.copyOf(scores, room);
    choiceTrees = Arrays.copyOf(choiceTrees, room);
  }

  /** ln(1 − e^x) for x ≤ 0, after Mächler (2012). */
  private static double logComplement(double log) {
    return log > -Math.log(2) ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
  }
}
