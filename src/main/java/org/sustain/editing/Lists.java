package org.sustain.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Changed copies of immutable lists. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> plus(List<T> items, T item) {
    return inserted(items, items.size(), List.of(item));
  }

  public static <T> List<T> inserted(List<T> items, int index, List<T> more) {
    List<T> longer = new ArrayList<>(items);
    longer.addAll(index, more);
    return longer;
  }

  public static <T> List<T> without(List<T> items, Collection<Integer> indices) {
    Set<Integer> gone = new HashSet<>(indices);
    return IntStream.range(0, items.size())
        .filter(index -> !gone.contains(index))
        .mapToObj(items::get)
        .toList();
  }
}
