package org.sustain.planning;

/** Where a schedule comes from. */
public enum Method {
  BASELINE,
  GHLSA,
  /** The schedule that the user has adopted, or GHLSA's if there is none. */
  SAVED
}
