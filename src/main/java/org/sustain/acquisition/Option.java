package org.sustain.acquisition;

/**
 * One way to supply a position: a supplier's bid and an order timing.
 *
 * @param orderAge the installed part's age when its successor is ordered; infinite for on failure
 * @param unavailability the share of time that the position is down
 */
public record Option(
    Part.Bid bid, Timing timing, double orderAge, double cost, double unavailability) {
  public double availability() {
    return 1 - unavailability;
  }

  /** Whether the lead time is so long that even a new part may not outlast it. */
  public boolean needsStockedSpare() {
    return orderAge == 0 && timing != Timing.AT_INSTALL;
  }
}
