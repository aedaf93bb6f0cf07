package org.sustain.operations;

import java.util.Arrays;

/**
 * A tournament tree: the least of a row of keys, none of them negative. Changing one takes a step
 * for each level of the tree, as in a heap, but with no branch for the processor to mispredict.
 */
sealed class Tournament permits Agenda {
  static final long NONE = Long.MAX_VALUE;

  /**
   * The keys fill the second half, and node n is the least of nodes 4n to 4n + 3, which lie
   * together in memory. If the width is not a power of four, nodes 2 and 3 meet at the root.
   */
  private long[] nodes = {};

  private int width;

  /** The root, kept here so that reading it need not wait for the array. */
  private long least;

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
    least = NONE;
  }

  /** How many keys there is room for: a power of two. */
  int width() {
    return width;
  }

  long least() {
    return least;
  }

  long get(int index) {
    return nodes[width + index];
  }

  void set(int index, long key) {
    long[] tree = nodes;
    int node = width + index;
    long winner = key;
    tree[node] = winner;
    while (node > 3) {
      winner = lesser(winner, lesser(tree[node ^ 1], lesser(tree[node ^ 2], tree[node ^ 3])));
      node >>= 2;
      tree[node] = winner;
    }
    least = node > 1 ? lesser(winner, tree[node ^ 1]) : winner;
  }

  private static long lesser(long one, long other) {
    long lead = one - other;
    return other + (lead & (lead >> 63));
  }

  /** Reads the nodes that changing this key would, as far up as they may be out of the cache. */
  long prefetch(int index) {
    return nodes[width + index] + nodes[(width + index) >> 2];
  }
}
