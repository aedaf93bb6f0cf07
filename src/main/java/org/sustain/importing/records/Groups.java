package org.sustain.importing.records;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Rows grouped by unit, in two arrays: a list for each of a million units would not fit. */
final class Groups extends AbstractList<List<Integer>> {
  private final int[] members;
  private final int[] starts;

  /** Groups the rows by their codes, which run from 0 to below {@code count}. */
  Groups(int[] rows, int[] codes, int count) {
    starts = new int[count + 1];
    for (int i = 0; i < rows.length; i++) {
      starts[codes[i] + 1]++;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    int[] next = Arrays.copyOf(starts, count);
    members = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      members[next[codes[i]]++] = rows[i];
    }
  }

  @Override
  public int size() {
    return starts.length - 1;
  }

  @Override
  public List<Integer> get(int group) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return members[starts[group] + Objects.checkIndex(index, size())];
      }

      @Override
      public int size() {
        return starts[group + 1] - starts[group];
      }
    };
  }

  /** Whether any group has more than one row. */
  boolean repeat() {
    return members.length > size();
  }

  /** Puts each group in order of a key that is given by row. Equal rows keep their order. */
  Groups sortedBy(double[] keys) {
    for (int group = 0; group < size(); group++) {
      int at = starts[group] + 1;
      while (at < starts[group + 1] && keys[members[at - 1]] <= keys[members[at]]) {
        at++;
      }
      if (at < starts[group + 1]) {
        int[] sorted =
            get(group).stream()
                .sorted(Comparator.comparingDouble(row -> keys[row]))
                .mapToInt(row -> row)
                .toArray();
        System.arraycopy(sorted, 0, members, starts[group], sorted.length);
      }
    }
    return this;
  }
}
