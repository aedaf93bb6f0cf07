package org.sustain.acquisition;

import java.util.Arrays;
/**
 * The undominated points of one block, cost rising and score falling.
 *
 * <p>The score is −ln(availability), which adds up in series. Members in parallel are merged on
 * ln(unavailability) instead, which adds up there. Logarithms keep precision next to both 0 and 1.
 *
 * <p>A thinned front keeps only the cheapest point in each cell of a grid of scores. The grid is
 * fixed, so however often points are merged and thinned on it, no more than one cell is lost.
 */
final class Front {
  /** Sums that differ by less than this share are the same sum in another order. */
  static final double TIE = 1e-12;

  /** What a score means. */
  enum Scale { SERIES, PARALLEL }

  private final Scale scale;
  private final double error;
  private final double cell;
  private double[] costs = new double[4];
  private double[] scores = new double[4];
  private Recipe[] recipes = new Recipe[4];
  private int size;

  /** An empty front. At any budget, the exact one is at most e^error times as available. */
  Front(Scale scale, double error) { this(scale, error, 0); }

  /** An empty front, thinned to cells of this height unless that is 0. */
  Front(Scale scale, double error, double cell) {
    this.scale = scale;
    this.error = error;
    this.cell = cell;
  }

  Scale scale() { return scale; }

  int size() { return size; }

  double cost(int index) { return costs[index]; }

  double score(int index) { return scores[index]; }

  Recipe recipe(int index) { return recipes[index]; }

  double error() { return error; }

  /** Adds a point that costs no less than those before it, unless they beat it. */
  void offer(double cost, double score, Recipe recipe) {
    if (size == 0 || score < bar(size - 1)) {
      append(cost, score, recipe);
    }
  }

  /** Adds the most available point, which thinning must not lose. */
  void finish(double cost, double score, Recipe recipe) {
    if (score < beyondTie(scores[size - 1])) {
      append(cost, score, recipe);
    }
  }

  /** What a dearer point must score less than, to be worth keeping beside this one. */
  double bar(int index) {
    double bar = beyondTie(scores[index]);
    return cell == 0 ? bar : Math.floor(bar / cell) * cell;
  }

  /** The same points scored on another scale. */
  Front on(Scale other) {
    if (other == scale) {
      return this;
    }
    Front front = new Front(other, error);
    for (int i = 0; i < size; i++) {
      double score = other == Scale.PARALLEL ? logComplement(-scores[i]) : -logComplement(scores[i]);
      front.offer(costs[i], score, recipes[i]);
    }
    return front;
  }

  /** At most about {@code limit} points, evenly spread in score, both ends among them. */
  Front thinned(int limit) {
    if (size <= limit) {
      return this;
    }
    double height = span() / limit;
    Front front = new Front(scale, error + loss(scale, scores[0], height), height);
    for (int i = 0; i < size; i++) {
      front.offer(costs[i], scores[i], recipes[i]);
    }
    front.finish(costs[size - 1], scores[size - 1], recipes[size - 1]);
    return front;
  }

  /** The undominated points of the two fronts together. */
  Front union(Front other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    Front both = new Front(scale, error, cell);
    both.reserve(size + other.size);
    for (int mine = 0, theirs = 0; mine < size || theirs < other.size; ) {
      if (theirs == other.size || (mine < size && costs[mine] <= other.costs[theirs])) {
        both.offer(costs[mine], scores[mine], recipes[mine]);
        mine++;
      } else {
        both.offer(other.costs[theirs], other.scores[theirs], other.recipes[theirs]);
        theirs++;
      }
    }
    return both;
  }

  /** The distance between the finite scores at the two ends. Only an end can be infinite. */
  double span() {
    int first = Double.isFinite(scores[0]) ? 0 : 1;
    int last = Double.isFinite(scores[size - 1]) ? size - 1 : size - 2;
    return first < last ? scores[first] - scores[last] : 0;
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

  /** The most that cells of this height add to the error, on a front that starts at this score. */
  static double loss(Scale scale, double worst, double cell) {
    double loss = scale == Scale.SERIES ? cell : logComplement(worst - cell) - logComplement(worst);
    return Math.max(loss, Double.MIN_NORMAL);
  }

  private void append(double cost, double score, Recipe recipe) {
    if (size > 0 && cost <= costs[size - 1] * (1 + TIE)) {
      size--;
    } else if (size == costs.length) {
      reserve(2 * size);
    }
    costs[size] = cost;
    scores[size] = score;
    recipes[size++] = recipe;
  }

  private void reserve(int room) {
    costs = Arrays.copyOf(costs, room);
    scores = Arrays.copyOf(scores, room);
    recipes = Arrays.copyOf(recipes, room);
  }

  private static double beyondTie(double score) {
    return score * (score > 0 ? 1 - TIE : 1 + TIE);
  }

  /** ln(1 − e^x) for x ≤ 0, after Mächler (2012). */
  private static double logComplement(double log) {
    return log > -Math.log(2) ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
  }
}
