package org.sustain.acquisition;

/**
 * The undominated sums of a point from each of two fronts.
 *
 * <p>Each point of the shorter front makes a row of sums with the longer. Rows are taken coarse to
 * fine, so the sums found so far are soon close to the answer, and a later row leaps over the long
 * stretches that they already beat.
 */
final class FrontSum {
  private final Front longer;
  private final Front shorter;
  private final double cell;
  private final double error;
  private final int limit;
  private final Runnable checkpoint;
  private boolean overflowed;

  private FrontSum(Front longer, Front shorter, double cell, int limit, Runnable checkpoint) {
    this.longer = longer;
    this.shorter = shorter;
    this.cell = cell;
    this.limit = limit;
    this.checkpoint = checkpoint;
    double worst = longer.score(0) + shorter.score(0);
    this.error = passedOn(longer, shorter) + passedOn(shorter, longer) + (cell == 0 ? 0 : Front.loss(longer.scale(), worst, cell));
  }

  /** Every undominated sum if there are at most {@code limit}, or else about that many of them. */
  static Front of(Front one, Front other, int limit, Runnable checkpoint) {
    if (one.size() < other.size()) {
      return of(other, one, limit, checkpoint);
    }
    FrontSum exact = new FrontSum(one, other, 0, limit, checkpoint);
    Front sums = exact.run();
    if (!exact.overflowed) {
      return sums;
    }
    double cell = (one.span() + other.span()) / limit;
    return new FrontSum(one, other, cell, Integer.MAX_VALUE, checkpoint).run();
  }

  private Front run() {
    Front best = empty();
    for (int stride = Integer.highestOneBit(shorter.size()); stride > 0; stride /= 2) {
      int count = (shorter.size() / stride + 1) / 2;
      best = union(best, rows(stride - 1, 2 * stride, count, best));
    }
    if (cell > 0) {
      int mine = longer.size() - 1;
      int theirs = shorter.size() - 1;
      best.finish(longer.cost(mine) + shorter.cost(theirs), longer.score(mine) + shorter.score(theirs), recipe(mine, theirs));
    }
    return best;
  }

  /** What these evenly spaced rows have that {@code best} does not beat. */
  private Front rows(int first, int spacing, int count, Front best) {
    if (overflowed) {
      return empty();
    }
    if (count == 1) {
      return row(first, best);
    }
    int half = count / 2;
    return union(rows(first, spacing, half, best), rows(first + half * spacing, spacing, count - half, best));
  }

  private Front row(int theirs, Front best) {
    checkpoint.run();
    Front row = empty();
    double addedCost = shorter.cost(theirs);
    double addedScore = shorter.score(theirs);
    int rival = -1;
    for (int mine = 0; mine < longer.size(); ) {
      double cost = longer.cost(mine) + addedCost;
      double score = longer.score(mine) + addedScore;
      rival = best.lastWithin(cost * (1 + Front.TIE), rival);
      if (rival < 0 || score < best.bar(rival)) {
        row.offer(cost, score, recipe(mine, theirs));
        mine++;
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

  private Recipe recipe(int mine, int theirs) {
    return new Recipe.Both(longer.recipe(mine), shorter.recipe(theirs));
  }

  private Front empty() { return new Front(longer.scale(), error, cell); }

  /** A member's error reaches the pair whole in series, and in parallel while the other is down. */
  private static double passedOn(Front member, Front other) {
    if (member.scale() == Front.Scale.SERIES || member.error() == 0) {
      return member.error();
    }
    double exposed = Math.max(Double.MIN_NORMAL, Math.exp(other.score(0)));
    return Math.max(Double.MIN_NORMAL, Math.log1p(exposed * Math.expm1(member.error())));
  }
}
