package org.sustain.logbook;

/**
 * An entry that looks wrong. It stays in the log, and never holds up a plan.
 *
 * @param index the entry's, in the log
 * @param question what looks wrong, and what to ask
 */
public record SuspectEntry(int index, Kind kind, String question) {

  /** What looks wrong. */
  public enum Kind {
    /** A unit, position, component or condition that the project lacks. */
    UNKNOWN("Until then, it does not count."),
    AFTER_TODAY("Until then, it does not count."),
    METER_BACKWARDS("Until then, it does not count."),
    NOT_ORDERED("The parts count as on the shelf meanwhile.");

    private final String meanwhile;

    Kind(String meanwhile) {
      this.meanwhile = meanwhile;
    }

    /** Whether marking the entry {@link LogEntry#confirmed} answers it. */
    public boolean isConfirmable() {
      return this == METER_BACKWARDS || this == NOT_ORDERED;
    }
  }

  /** The question about an entry that is already in the log, with how it is treated meanwhile. */
  public String sentence() {
    return "Log entry " + (index + 1) + ": " + question + " " + kind.meanwhile;
  }
}
