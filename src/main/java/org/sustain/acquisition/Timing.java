package org.sustain.acquisition;

/** When in a part's life its successor is ordered. */
public enum Timing {
  /** As soon as the part is installed. */
  AT_INSTALL,
  /** At the order age for the pessimistic end of the supplier's β interval. */
  EARLY,
  /** At the order age for the optimistic end. */
  LATE,
  /** Only when the part has failed. */
  ON_FAILURE
}
