package org.sustain.operations;

/**
 * A time for each of a row of things, and which is first. The bits of a time sort as the time does,
 * so its last few are given up to hold the index, and one comparison orders both. It is a
 * tournament, and does not hold one, to spare each event a wait for memory.
 */
final class Agenda extends Tournament {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  Agenda(int size) {
    super(size);
  }

  /** The share of a time that an agenda of this size may lose. */
  static double precision(int size) {
    return 2.0 * size * Math.ulp(1.0);
  }

  void book(int index, double time) {
    long key = (Math.max(0, Double.doubleToRawLongBits(time)) & ~indexBits()) | index;
    set(index, key >= NEVER ? NONE : key);
  }

  void remove(int index) {
    set(index, NONE);
  }

  double timeOf(int index) {
    return time(get(index));
  }

  /** Infinite if it is empty. */
  double firstTime() {
    return time(least());
  }

  int first() {
    return (int) (least() & indexBits());
  }

  private double time(long key) {
    return key == NONE ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(key & ~indexBits());
  }

  private long indexBits() {
    return width() - 1L;
  }
}
