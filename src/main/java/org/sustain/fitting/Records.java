package org.sustain.fitting;

import java.util.List;

/**
 * A user's table, as the solvers need it.
 *
 * @param traces the readings that change during a unit's life
 * @param notes what was assumed, carried forward or left out in reading it
 */
public record Records(Lives lives, List<Traces> traces, List<String> notes) {
  public Records {
    traces = List.copyOf(traces);
    notes = List.copyOf(notes);
  }
}
