package org.sustain.acquisition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The sums of two large fronts, thinned to the cheapest in each cell of a grid of scores, so that
 * at any budget no more than one cell's height is lost.
 *
 * <p>The sums along the two convex hulls give a first answer. The table of all sums is then split
 * into ever smaller tiles, and a tile is passed over once a straight line under all its sums shows
 * that none is the cheapest in its cell.
 */
final class GridSum {
  private static final int SMALLEST_TILE = 1024;

  /** A run of one front's points, from first to last inclusive. */
  private record Run(Front front, int first, int last) {
    static Run finite(Front front) {
      return new Run(front, front.firstFinite(), front.lastFinite());
    }

    int size() {
      return last - first + 1;
    }

    double rise() {
      return front.cost(last) - front.cost(first);
    }

    double fall() {
      return front.score(first) - front.score(last);
    }

    Run cheaperHalf() {
      return new Run(front, first, first + size() / 2 - 1);
    }

    Run dearerHalf() {
      return new Run(front, first + size() / 2, last);
    }

    /** The least cost + rate·score. */
    double support(double rate) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = first; i <= last; i++) {
        double value = front.cost(i) + rate * front.score(i);
        least = value < least ? value : least;
      }
      return least;
    }

    double rate() {
      return rise() / fall();
    }

    /** The edges of the convex hull, best value for money first. */
    Deque<Run> hull() {
      Deque<Run> edges = new ArrayDeque<>();
      for (int i = first; i < last; i++) {
        Run edge = new Run(front, i, i + 1);
        while (!edges.isEmpty() && edges.getLast().rate() >= edge.rate()) {
          edge = new Run(front, edges.removeLast().first, i + 1);
        }
        edges.add(edge);
      }
      return edges;
    }
  }

  private final Front one;
  private final Front other;
  private final Runnable checkpoint;
  private final double lowest;
  private final double height;
  private final double perHeight;

  /** For each cell, the cheapest sum that scores in it or better, and its two points. */
  private final double[] cheapest;

  private final int[] mine;
  private final int[] theirs;

  private GridSum(Run left, Run right, int cells, Runnable checkpoint) {
    this.one = left.front();
    this.other = right.front();
    this.checkpoint = checkpoint;
    lowest = one.score(left.last()) + other.score(right.last());
    height = (left.fall() + right.fall()) / cells;
    perHeight = 1 / height;
    cheapest = new double[cells + 1];
    mine = new int[cells + 1];
    theirs = new int[cells + 1];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
  }

  static Front of(Front one, Front other, int cells, Runnable checkpoint) {
    Run left = Run.finite(one);
    Run right = Run.finite(other);
    Front ends = ends(one, other);
    if (left.size() < 1 || right.size() < 1) {
      return ends;
    }
    GridSum grid = new GridSum(left, right, cells, checkpoint);
    grid.followHulls(left, right);
    grid.passUp();
    grid.search(left, right);
    grid.passUp();
    return grid.front().union(ends);
  }

  /** The cheapest and the most available sums, which thinning must not lose. */
  private static Front ends(Front one, Front other) {
    Front ends = new Front(one.scale(), one.errorWith(other));
    for (int mine : new int[] {0, one.size() - 1}) {
      Front row = new Front(ends.scale(), ends.error());
      row.offerSum(one, mine, other, 0);
      row.offerSum(one, mine, other, other.size() - 1);
      ends = ends.union(row);
    }
    return ends;
  }

  private void followHulls(Run left, Run right) {
    Run atLeft = new Run(one, left.first(), left.first());
    Run atRight = new Run(other, right.first(), right.first());
    tryAll(atLeft, atRight);

    Deque<Run> leftEdges = left.hull();
    Deque<Run> rightEdges = right.hull();
    while (!leftEdges.isEmpty() || !rightEdges.isEmpty()) {
      if (rightEdges.isEmpty()
          || (!leftEdges.isEmpty()
              && leftEdges.getFirst().rate() <= rightEdges.getFirst().rate())) {
        Run edge = leftEdges.removeFirst();
        tryAll(edge, atRight);
        atLeft = new Run(one, edge.last(), edge.last());
      } else {
        Run edge = rightEdges.removeFirst();
        tryAll(atLeft, edge);
        atRight = new Run(other, edge.last(), edge.last());
      }
    }
  }

  private void search(Run left, Run right) {
    long sums = (long) left.size() * right.size();
    if (sums > 1 && !mayImprove(left, right)) {
      return;
    }
    if (sums <= SMALLEST_TILE) {
      tryAll(left, right);
      return;
    }
    if (sums > 1000L * SMALLEST_TILE) {
      checkpoint.run();
    }
    if (left.size() >= right.size()) {
      search(left.dearerHalf(), right);
      search(left.cheaperHalf(), right);
    } else {
      search(left, right.dearerHalf());
      search(left, right.cheaperHalf());
    }
  }

  private boolean mayImprove(Run left, Run right) {
    double rate = (left.rise() + right.rise()) / (left.fall() + right.fall());
    double line = left.support(rate) + right.support(rate);
    double least = one.cost(left.first()) + other.cost(right.first());
    int last = cell(one.score(left.first()) + other.score(right.first()));
    double known = Double.POSITIVE_INFINITY;
    for (int cell = cell(one.score(left.last()) + other.score(right.last()));
        cell <= last;
        cell++) {
      known = cheapest[cell] < known ? cheapest[cell] : known;
      if (least < known && line - rate * (lowest + (cell + 1) * height) < known) {
        return true;
      }
    }
    return false;
  }

  private void tryAll(Run left, Run right) {
    for (int i = left.first(); i <= left.last(); i++) {
      double leftCost = one.cost(i);
      double leftScore = one.score(i);
      for (int j = right.first(); j <= right.last(); j++) {
        int cell = cell(leftScore + other.score(j));
        if (leftCost + other.cost(j) < cheapest[cell]) {
          cheapest[cell] = leftCost + other.cost(j);
          mine[cell] = i;
          theirs[cell] = j;
        }
      }
    }
  }

  /** A sum also serves every cell of worse scores that has nothing cheaper. */
  private void passUp() {
    for (int cell = 1; cell < cheapest.length; cell++) {
      if (cheapest[cell - 1] <= cheapest[cell]) {
        cheapest[cell] = cheapest[cell - 1];
        mine[cell] = mine[cell - 1];
        theirs[cell] = theirs[cell - 1];
      }
    }
  }

  private Front front() {
    double loss = Front.loss(one.scale(), one.score(0) + other.score(0), height);
    Front front = new Front(one.scale(), one.errorWith(other) + loss);
    for (int cell = cheapest.length - 1; cell >= 0; cell--) {
      front.offerSum(one, mine[cell], other, theirs[cell]);
    }
    return front;
  }

  private int cell(double score) {
    return (int) ((score - lowest) * perHeight);
  }
}
