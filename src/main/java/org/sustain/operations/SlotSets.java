package org.sustain.operations;

import java.util.Arrays;

/**
 * Sets of slots, kept as words of 64 bits. A set seldom has more than a few members, so it also has
 * a summary, whose bits say which stretches of its words are worth reading.
 */
final class SlotSets {
  static final int END = -1;

  /** One fewer than a summary has bits, so that looking past the last stretch finds nothing. */
  private static final int STRETCHES = 63;

  /** How many words a set has. */
  final int width;

  /** A stretch is 2 to this power words long: one word, for up to 4,032 slots. */
  private final int shift;

  private final long[] words;
  private final long[] summaries;

  SlotSets(int sets, int slots) {
    int last = (slots - 1) >> 6;
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(last / STRETCHES);
    width = ((last >> shift) + 1) << shift;
    words = new long[sets * width];
    summaries = new long[sets];
  }

  void clear() {
    Arrays.fill(words, 0);
    Arrays.fill(summaries, 0);
  }

  /** Adds the slot to the set, or takes it out if it is there. */
  void flip(int set, int slot) {
    int word = slot >> 6;
    words[set * width + word] ^= 1L << slot;
    int stretch = word >> shift;
    long members = shift == 0 ? word(set, word) : union(set, stretch);
    long any = (members | -members) >>> 63;
    summaries[set] = (summaries[set] & ~(1L << stretch)) | (any << stretch);
  }

  /** The set's members from 64 times this word on, as bits. */
  long word(int set, int word) {
    return words[set * width + word];
  }

  /** The first word from this one on in which the set may have a member, or {@link #END}. */
  int nextWord(int set, int from) {
    return firstOf(summaries[set], from);
  }

  /** The same, for a member of either set. */
  int nextWord(int one, int other, int from) {
    return firstOf(summaries[one] | summaries[other], from);
  }

  private int firstOf(long summary, int from) {
    long ahead = summary & (-1L << (from >> shift));
    return ahead == 0 ? END : Math.max(from, Long.numberOfTrailingZeros(ahead) << shift);
  }

  private long union(int set, int stretch) {
    long members = 0;
    for (int word = stretch << shift; word < (stretch + 1) << shift; word++) {
      members |= word(set, word);
    }
    return members;
  }
}
