package org.sustain.acquisition;

/**
 * One way to supply a position: a supplier's bid and an order timing.
 *
 * @param orderAge the installed part's age when its successor is ordered; infinite for on failure
 * @param unavailability the share of time that the position is down
 * @param holding the part of the cost that is for spares on the shelf
 * @param stockout the part of the cost that is for failures with no spare to hand
 */
public record Option(
    Part.Bid bid,
    Timing timing,
    double orderAge,
    double cost,
    double unavailability,
    double holding,
    double stockout) {
  /** An option whose cost is all purchase. */
  public Option(Part.Bid bid, Timing timing, double orderAge, double cost, double unavailability) {
    this(bid, timing, orderAge, cost, unavailability, 0, 0);
  }

  public double availability() {
    return 1 - unavailability;
  }

  /** The part of the cost that is paid to the supplier. */
  public double purchase() {
    return Math.max(0, cost - holding - stockout);
  }

  /** Whether the lead time is so long that even a new part may not outlast it. */
  public boolean needsStockedSpare() {
    return orderAge == 0 && timing != Timing.AT_INSTALL;
  }
}
