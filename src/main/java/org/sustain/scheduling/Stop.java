package org.sustain.scheduling;

import java.util.List;

/** A time, and the positions worked on then: a shutdown before its due times are known. */
public record Stop(double time, List<Integer> positions) {
  public Stop {
    positions = List.copyOf(positions);
  }
}
