package org.sustain.logbook;

import org.sustain.project.Component;
import org.sustain.project.LogEntry;

/**
 * Hears each event as the log is replayed, for callers that need the history and not only today's
 * status.
 */
interface ReplayListener {
  ReplayListener NONE = new ReplayListener() {};

  /**
   * A part whose age is known ran from one age to another, with no work done on it.
   *
   * @param maintainedAt its age at its last maintenance
   * @param beta its supplier's effect
   * @param failed whether it then failed
   */
  record Stretch(
      Component component,
      double from,
      double to,
      double maintainedAt,
      double beta,
      boolean failed) {}

  default void ran(Stretch stretch) {}

  /** A part failed, or a job was done. A repair is a job on a part that had failed. */
  default void happened(PositionHistory history, LogEntry entry, boolean repair) {}

  /** A position had a failed part from the beginning of one day to that of another. */
  default void wasDown(PositionHistory history, long from, long to) {}
}
