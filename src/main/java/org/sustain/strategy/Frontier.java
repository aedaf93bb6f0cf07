package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The candidates that no other beats on both spend and availability. */
final class Frontier {
  private Frontier() {}

  /** Cheapest first. */
  static List<Candidate> of(List<Candidate> candidates) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next :
        candidates.stream()
            .sorted(
                Comparator.comparingDouble(Candidate::spend)
                    .thenComparingDouble(each -> -each.availability()))
            .toList()) {
      if (kept.isEmpty() || next.availability() > kept.get(kept.size() - 1).availability()) {
        kept.add(next);
      }
    }
    return kept;
  }

  /**
   * The corners of the frontier's upper hull. A point below the line between two others is no use
   * as a corner, since a blend of those two does better.
   *
   * @param kept a candidate that stays, unless another beats it on both
   */
  static List<Candidate> corners(List<Candidate> candidates, Candidate kept, int most) {
    List<Candidate> hull = new ArrayList<>();
    for (Candidate next : of(candidates)) {
      while (hull.size() > 1
          && bulge(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next) <= 0) {
        hull.remove(hull.size() - 1);
      }
      hull.add(next);
    }
    while (hull.size() > most) {
      int flattest =
          IntStream.range(1, hull.size() - 1)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> bulge(hull.get(i - 1), hull.get(i), hull.get(i + 1))))
              .orElseThrow();
      hull.remove(flattest);
    }
    hull.add(kept);
    return of(hull);
  }

  /** Twice the area by which the middle point stands above the line between the others. */
  private static double bulge(Candidate left, Candidate middle, Candidate right) {
    return (middle.availability() - left.availability()) * (right.spend() - left.spend())
        - (right.availability() - left.availability()) * (middle.spend() - left.spend());
  }

  /** The indices of the points that begin its gaps, the widest gap first. */
  static List<Integer> gaps(List<Candidate> frontier) {
    Candidate first = frontier.get(0);
    Candidate last = frontier.get(frontier.size() - 1);
    ToDoubleFunction<Integer> width =
        index -> {
          Candidate one = frontier.get(index);
          Candidate next = frontier.get(index + 1);
          return Math.hypot(
              (next.spend() - one.spend()) / (last.spend() - first.spend()),
              (next.availability() - one.availability())
                  / (last.availability() - first.availability()));
        };
    return IntStream.range(0, frontier.size() - 1)
        .boxed()
        .sorted(Comparator.comparingDouble(width).reversed())
        .toList();
  }
}
