package org.sustain.progress;

import java.util.concurrent.CancellationException;

/** Handed to every solver, which calls {@link #report} often enough for Cancel to feel prompt. */
@FunctionalInterface
public interface Progress {
  /** Reports to nobody and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /**
   * Says how far a stage has come, from 0 to 1.
   *
   * @throws CancellationException when the answer is no longer wanted
   */
  void report(String stage, double fraction);

  /** The progress of step {@code index} (from 0) among {@code count} equal steps of this one. */
  default Progress step(int index, int count) {
    return (stage, fraction) -> report(stage, (index + fraction) / count);
  }
}
