package org.sustain.strategy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sustain.operations.Item;

/**
 * What the search may do with one component's line.
 *
 * @param sources those that it may buy from, unless the supplier is locked; at least one
 * @param locked the cells that stay as they are at the start
 * @param riskCeiling the greatest chance of failing between two jobs; 1 for no ceiling
 */
public record Freedom(List<Integer> sources, Set<Cell> locked, double riskCeiling) {
  public Freedom {
    sources = List.copyOf(sources);
    locked = Set.copyOf(locked);
  }

  /** No rule but the component's life limit. */
  public static Freedom of(Item item) {
    return new Freedom(IntStream.range(0, item.sources().size()).boxed().toList(), Set.of(), 1);
  }
}
