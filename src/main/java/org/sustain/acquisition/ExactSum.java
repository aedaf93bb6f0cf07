package org.sustain.acquisition;

import java.util.Optional;

/**
 * Merges two Pareto fronts exactly: every undominated sum of a point from each (their Minkowski
 * sum, pruned).
 *
 * <p>Each point of the shorter front makes a row of sums with the longer. Rows are taken coarse to
 * fine, so the sums found so far are soon close to the answer, and a later row leaps over the long
 * stretches that they already beat.
 */
final class ExactSum {
  private final Front longer;
  private final Front shorter;
  private final double error;
  private final int limit;
  private final Runnable checkpoint;
  private boolean overflowed;

  private ExactSum(Front longer, Front shorter, int limit, Runnable checkpoint) {
    this.longer = longer;
    this.shorter = shorter;
    this.error = longer.errorWith(shorter);
    this.limit = limit;
    this.checkpoint = checkpoint;
  }

  /** The sums, unless they come to more than {@code limit}. */
  static Optional<Front> of(Front one, Front other, int limit, Runnable checkpoint) {
    return one.size() < other.size()
        ? of(other, one, limit, checkpoint)
        : new ExactSum(one, other, limit, checkpoint).run();
  }

  private Optional<Front> run() {
    Front best = empty();
    for (int stride = Integer.highestOneBit(shorter.size()); stride > 0; stride /= 2) {
      int count = (shorter.size() / stride + 1) / 2;
      best = union(best, rows(stride - 1, 2 * stride, count, best));
    }
    return overflowed ? Optional.empty() : Optional.of(best);
  }

  /** The sums in these evenly spaced rows that {@code best} does not dominate. */
  private Front rows(int first, int spacing, int count, Front best) {
    if (overflowed) {
      return empty();
    }
    if (count == 1) {
      return row(first, best);
    }
    int half = count / 2;
    return union(
        rows(first, spacing, half, best),
        rows(first + half * spacing, spacing, count - half, best));
  }

  private Front row(int theirs, Front best) {
    checkpoint.run();
    Front row = empty();
    double addedCost = shorter.cost(theirs);
    double addedScore = shorter.score(theirs);
    int rival = -1;
    for (int mine = 0; mine < longer.size(); ) {
      rival = best.lastWithin((longer.cost(mine) + addedCost) * (1 + Front.TIE), rival);
      if (rival < 0 || longer.score(mine) + addedScore < best.bar(rival)) {
        row.offerSum(longer, mine++, shorter, theirs);
      } else {
        mine = longer.firstBelow(best.bar(rival) - addedScore, mine + 1);
      }
    }
    return row;
  }

  private Front union(Front one, Front other) {
    Front both = one.union(other);
    overflowed |= both.size() > limit;
    return both;
  }

  private Front empty() {
    return new Front(longer.scale(), error);
  }
}
