package org.sustain.operations;

/** Why a unit is stopped. Where several hold at once, the first of these is the one counted. */
public enum Cause {
  OUTAGE,
  WAITING_FOR_PART,
  WAITING_FOR_CREW,
  /** Replacing a part that failed. */
  REPAIR,
  PLANNED_WORK;

  /** Whether it is downtime that nobody planned. */
  public boolean isUnplanned() {
    return this != OUTAGE && this != PLANNED_WORK;
  }
}
