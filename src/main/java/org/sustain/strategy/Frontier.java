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
