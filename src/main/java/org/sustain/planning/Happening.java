package org.sustain.planning;

import org.sustain.operations.Cause;
import org.sustain.operations.Journal;
import org.sustain.text.Internal;

/** One thing that happens in a {@link RecordedRun}. Units, positions and components are indices. */
@Internal
public sealed interface Happening {
  double time();

  /** A part fails or, if it is not broken, reaches its life limit. */
  record Outgoing(double time, int unit, int position, boolean broken) implements Happening {}

  /** A crew starts a job. */
  record Work(Journal.Job job) implements Happening {
    @Override
    public double time() {
      return job.start();
    }
  }

  /**
   * A unit stands for one reason, until it restarts or the reason changes. The end is infinite if
   * the run ends first.
   *
   * @param position the one that holds it up, or −1 if none does
   */
  record Standstill(double time, double end, int unit, Cause cause, int position)
      implements Happening {}

  /** A unit runs again. */
  record Restart(double time, int unit, double stoppedAt) implements Happening {}

  /** Spares of a component are ordered. */
  record Ordered(double time, int item, int count) implements Happening {}

  /** They reach the shelf. */
  record Delivered(double time, int item, int count) implements Happening {}
}
