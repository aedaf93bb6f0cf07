package org.sustain.project;

import java.util.List;

/** A shutdown that the user has fixed: its time, and the ids of the positions worked on. */
public record PlannedStop(double time, List<String> positions) {
  public PlannedStop {
    positions = List.copyOf(positions);
  }
}
