package org.sustain.scheduling;

import java.util.List;

/** Shutdowns in time order that do every job due before the horizon. */
public record Schedule(List<Shutdown> shutdowns, Penalty penalty) {
  public Schedule {
    shutdowns = List.copyOf(shutdowns);
  }

  public int jobCount() {
    return shutdowns.stream().mapToInt(shutdown -> shutdown.jobs().size()).sum();
  }
}
