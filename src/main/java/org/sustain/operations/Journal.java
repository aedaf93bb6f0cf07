package org.sustain.operations;

/** Hears what happens in a run, in time order. */
public interface Journal {
  Journal NONE = new Journal() {};

  /** Why a job starts when it does. */
  enum Reason {
    FAILURE,
    LIFE_LIMIT,
    DUE,
    /** It is in its window, and the unit is stopped anyway or is about to be for this part. */
    WINDOW,
    PIN,
    /** It keeps the date that it was issued with, and would otherwise have moved. */
    HELD
  }

  /**
   * A job.
   *
   * @param age the part's, at the start
   * @param wantedAt when the job fell due or the part went out; its start if it is early
   */
  record Job(
      int unit,
      int position,
      boolean replacement,
      Reason reason,
      double wantedAt,
      double start,
      double end,
      double age) {}

  /** Whether it wants to hear of jobs, hold-ups and parts going out. Most runs go without. */
  default boolean wantsDetail() {
    return false;
  }

  default void started(Job job) {}

  /** A component's order with this number, from 0, is placed. */
  default void ordered(int item, int number, int count, double time, double arrival) {}

  /** That order arrives: in time, unless a part that is out or due was kept waiting for it. */
  default void delivered(int item, int number, boolean inTime) {}

  default void stopped(int unit, double time) {}

  /**
   * Why a stopped unit stands from now on. It may be told again, and the last word counts.
   *
   * @param position the one that holds it up, or −1 if none does
   */
  default void heldUp(int unit, double time, Cause cause, int position) {}

  /** A part fails or, if it is not broken, reaches its life limit. */
  default void wentOut(int unit, int position, double time, boolean broken) {}

  default void restarted(int unit, double time) {}
}
