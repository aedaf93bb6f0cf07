package org.sustain.operations;

import java.util.Arrays;

/**
 * The least of a row of keys, none of them negative. Changing one takes a step for each level of a
 * binary tree, as in a heap, but with no branch for the processor to mispredict.
 */
final class Tournament {
  static final long NONE = Long.MAX_VALUE;

  /** Node n is the lesser of nodes 2n and 2n + 1. The keys themselves fill the second half. */
  private long[] nodes = {};

  private int width;

  Tournament(int size) {
    reset(size);
  }

  /** Empties it, with room for at least this many keys. */
  void reset(int size) {
    width = size <= 1 ? 1 : Integer.highestOneBit(size - 1) << 1;
    if (nodes.length < 2 * width) {
      nodes = new long[2 * width];
    }
    Arrays.fill(nodes, 0, 2 * width, NONE);
  }

  /** How many keys there is room for: a power of two. */
  int width() {
    return width;
  }

  long least() {
    return nodes[1];
  }

  long get(int index) {
    return nodes[width + index];
  }

  void set(int index, long key) {
    long[] tree = nodes;
    int node = width + index;
    long least = key;
    tree[node] = least;
    while (node > 1) {
      long rival = tree[node ^ 1];
      long lead = least - rival;
      least = rival + (lead & (lead >> 63));
      node >>= 1;
      tree[node] = least;
    }
  }
}
