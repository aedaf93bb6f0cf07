package org.sustain.fitting;

import java.util.List;

/**
 * A user's table, as the solvers need it.
 *
 * @param traces the readings that change during a unit's life
 * @param notes what was assumed, carried forward or left out in reading it
 * @param assumptions those of the notes that change the answer if they are wrong
 */
public record Records(
    Lives lives, List<Traces> traces, List<String> notes, List<String> assumptions) {
  public Records {
    traces = List.copyOf(traces);
    notes = List.copyOf(notes);
    assumptions = List.copyOf(assumptions);
  }

  public Records(Lives lives, List<Traces> traces, List<String> notes) {
    this(lives, traces, notes, List.of());
  }
}
