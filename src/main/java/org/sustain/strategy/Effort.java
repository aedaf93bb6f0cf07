package org.sustain.strategy;

import org.sustain.scheduling.Optimizer;

/** How much of a search's time, or of its runs, has been used. */
final class Effort {
  /** A slow machine's pace, assumed until this one's is known. */
  private static final double EVENTS_PER_SECOND = 2e6;

  private static final double MOST_RESERVED = 0.25;

  /** Roughly how many a run takes. */
  final double events;

  private final Optimizer.Limit limit;
  private final long began = System.nanoTime();
  private final double firstPace;
  private final double reserved;
  private double runs;

  /** Keeps time for {@code reserved} runs after the search, of about so many events each. */
  Effort(Optimizer.Limit limit, double events, double reserved) {
    this.limit = limit;
    this.events = events;
    this.reserved = reserved;
    firstPace = EVENTS_PER_SECOND / events;
  }

  void count(double more) {
    runs += more;
  }

  /** From 0, and 1 or more when it is all used. */
  double used() {
    if (limit instanceof Optimizer.Limit.Steps steps) {
      return runs / (double) steps.steps();
    }
    return elapsed() / Math.max(1e-9, seconds());
  }

  /** About how many runs this share of the whole is. */
  double runsIn(double share) {
    return share
        * (limit instanceof Optimizer.Limit.Steps steps
            ? (double) steps.steps()
            : seconds() * pace());
  }

  private double seconds() {
    double all = ((Optimizer.Limit.Seconds) limit).seconds();
    return all - Math.min(MOST_RESERVED * all, reserved / pace());
  }

  private double pace() {
    return (runs + firstPace) / (elapsed() + 1);
  }

  private double elapsed() {
    return (double) (System.nanoTime() - began) / 1e9;
  }
}
