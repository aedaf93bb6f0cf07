package org.sustain.scheduling;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job that the hard limits leave no time for. */
public final class LimitConflict extends RuntimeException {
  private final int position;
  private final double due;
  private final ScheduleProblem.@Nullable Blackout blackout;

  LimitConflict(int position, double due, ScheduleProblem.@Nullable Blackout blackout) {
    super("No allowed time for position " + position + ", due at " + due);
    this.position = position;
    this.due = due;
    this.blackout = blackout;
  }

  public int position() {
    return position;
  }

  public double due() {
    return due;
  }

  /** The blackout in the way; without one, the job is already too late at time 0. */
  public Optional<ScheduleProblem.Blackout> blackout() {
    return Optional.ofNullable(blackout);
  }
}
