package org.sustain.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The undominated points of one block, cost rising and score falling.
 *
 * <p>The score is −ln(availability), which adds up in series. Members in parallel are merged on
 * ln(unavailability) instead, which adds up there. Logarithms keep precision next to both 0 and 1.
 */
final class Front {
  /** Sums that differ by less than this share are the same sum in another order. */
  private static final double TIE = 1e-12;

  /** What a score means. */
  enum Scale {
    SERIES,
    PARALLEL;

    double availability(double score) {
      return this == SERIES ? Math.exp(-score) : -Math.expm1(score);
    }
  }

  private final Scale scale;
  private final double error;
  private double[] costs = new double[8];
  private double[] scores = new double[8];
  private Recipe[] recipes = new Recipe[8];
  private int size;

  /** An empty front, at most {@code error} in availability short of the exact one. */
  Front(Scale scale, double error) {
    this.scale = scale;
    this.error = error;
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

  Recipe recipe(int index) {
    return recipes[index];
  }

  double error() {
    return error;
  }

  /** Adds a point that costs no less than those before it, unless they dominate it. */
  void offer(double cost, double score, Recipe recipe) {
    if (!improves(score)) {
      return;
    }
    if (size > 0 && cost <= costs[size - 1] * (1 + TIE)) {
      size--;
    } else if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
      recipes = Arrays.copyOf(recipes, 2 * size);
    }
    costs[size] = cost;
    scores[size] = score;
    recipes[size++] = recipe;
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
      front.offer(costs[i], score, recipes[i]);
    }
    return front;
  }

  /** At most about {@code limit} points, evenly spread in score, both ends among them. */
  Front thinned(int limit) {
    if (size <= limit) {
      return this;
    }
    // Only an end can have an infinite score.
    double spacing = (scores[1] - scores[size - 2]) / limit;
    List<Integer> kept = new ArrayList<>(List.of(0));
    double lost = 0;
    for (int i = 1; i < size; i++) {
      double keptScore = scores[kept.get(kept.size() - 1)];
      if (i == size - 1 || keptScore - scores[i] >= spacing) {
        kept.add(i);
      } else {
        double gap = scale.availability(scores[i]) - scale.availability(keptScore);
        lost = Math.max(lost, Math.max(gap, Double.MIN_VALUE));
      }
    }
    Front front = new Front(scale, error + lost);
    kept.forEach(i -> front.offer(costs[i], scores[i], recipes[i]));
    return front;
  }

  /**
   * The undominated sums of a point from each front, found in order of cost. Each point of the
   * shorter front walks along the longer, leaping over the sums that are already beaten.
   */
  Front plus(Front other, Runnable checkpoint) {
    if (other.size > size) {
      return other.plus(this, checkpoint);
    }
    record Pair(double cost, int mine, int theirs) {}
    PriorityQueue<Pair> pairs =
        new PriorityQueue<>(Comparator.comparingDouble(Pair::cost).thenComparingInt(Pair::theirs));
    for (int theirs = 0; theirs < other.size; theirs++) {
      pairs.add(new Pair(costs[0] + other.costs[theirs], 0, theirs));
    }
    Front sum =
        new Front(
            scale,
            Math.max(
                error * other.leverage() + other.error * leverage(),
                error + other.error > 0 ? Double.MIN_VALUE : 0));
    for (long step = 0; !pairs.isEmpty(); step++) {
      if (step % 65_536 == 0) {
        checkpoint.run();
      }
      Pair pair = pairs.remove();
      double added = other.scores[pair.theirs()];
      if (sum.improves(scores[pair.mine()] + added)) {
        Recipe both = new Recipe.Both(recipes[pair.mine()], other.recipes[pair.theirs()]);
        sum.offer(pair.cost(), scores[pair.mine()] + added, both);
      }
      int next = firstImproving(sum, added, pair.mine() + 1);
      if (next < size) {
        pairs.add(new Pair(costs[next] + other.costs[pair.theirs()], next, pair.theirs()));
      }
    }
    return sum;
  }

  /** The most that a unit of the other block's availability can add to the pair's. */
  private double leverage() {
    return Math.min(
        1,
        scale == Scale.SERIES ? scale.availability(scores[size - 1]) + error : Math.exp(scores[0]));
  }

  private int firstImproving(Front sum, double added, int from) {
    int low = from;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sum.improves(scores[middle] + added)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean improves(double score) {
    if (size == 0) {
      return true;
    }
    double best = scores[size - 1];
    return score < best * (best > 0 ? 1 - TIE : 1 + TIE);
  }

  /** ln(1 − e^x) for x ≤ 0, after Mächler (2012). */
  private static double logComplement(double log) {
    return log > -Math.log(2) ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
  }
}
