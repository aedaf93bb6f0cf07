package org.sustain.operations;

/**
 * A time for each of a row of things, and which is first. The bits of a time sort as the time does,
 * so its last few are given up to hold the index, and one comparison orders both.
 */
final class Agenda {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final Tournament keys;
  private long indexBits;

  Agenda(int size) {
    keys = new Tournament(size);
    indexBits = keys.width() - 1L;
  }

  /** The share of a time that an agenda of this size may lose. */
  static double precision(int size) {
    return 2.0 * size * Math.ulp(1.0);
  }

  /** Empties it, with room for at least this many. */
  void reset(int size) {
    keys.reset(size);
    indexBits = keys.width() - 1L;
  }

  void set(int index, double time) {
    long key = (Math.max(0, Double.doubleToRawLongBits(time)) & ~indexBits) | index;
    keys.set(index, key >= NEVER ? Tournament.NONE : key);
  }

  void remove(int index) {
    keys.set(index, Tournament.NONE);
  }

  double timeOf(int index) {
    return time(keys.get(index));
  }

  /** Infinite if it is empty. */
  double firstTime() {
    return time(keys.least());
  }

  int first() {
    return (int) (keys.least() & indexBits);
  }

  private double time(long key) {
    return key == Tournament.NONE
        ? Double.POSITIVE_INFINITY
        : Double.longBitsToDouble(key & ~indexBits);
  }

  /** See {@link Prefetcher}. */
  long prefetch(int index) {
    return keys.prefetch(index);
  }
}
