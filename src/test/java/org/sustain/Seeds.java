package org.sustain;

import java.util.stream.LongStream;

/**
 * The seeds of a fault test: {@code -Dfaults=50} runs fifty times as many, {@code -Dseed=7} one.
 */
public final class Seeds {
  private Seeds() {}

  public static LongStream usually(int count) {
    Long only = Long.getLong("seed");
    return only != null
        ? LongStream.of(only)
        : LongStream.range(0, count * Long.getLong("faults", 1));
  }
}
