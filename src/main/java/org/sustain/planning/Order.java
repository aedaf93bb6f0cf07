package org.sustain.planning;

import java.util.Optional;
import org.sustain.acquisition.Part;
import org.sustain.project.Position;

/**
 * One part to buy for one planned replacement.
 *
 * @param number which of its position's replacements it is for, from 1
 * @param shutdown the number of the shutdown that needs it, from 1
 * @param safeLeadTime the time within which the service level's share of deliveries arrive
 * @param orderAgeAt when the part that it replaces reaches its order age
 * @param alternative for a late order, the supplier who could still make it
 */
public record Order(
    Position position,
    Part.Bid bid,
    int number,
    int shutdown,
    double neededAt,
    double safeLeadTime,
    double orderAgeAt,
    Optional<Alternative> alternative)
    implements Purchase {

  /**
   * Another offer that, ordered now, meets the service level.
   *
   * @param ruledOut whether an exclusion or a lock forbids it
   */
  public record Alternative(Part.Bid bid, double safeLeadTime, boolean ruledOut) {}

  @Override
  public double orderTime() {
    return Math.max(0, Math.min(neededAt - safeLeadTime, orderAgeAt));
  }

  /** Whether even an order placed now misses the service level. */
  public boolean late() {
    return safeLeadTime > neededAt;
  }

  /** Whether the fitted part's age, and not the lead time, sets the day of the order. */
  public boolean followsOrderAge() {
    return !late() && orderAgeAt < neededAt - safeLeadTime;
  }

  /** The chance that it arrives before it is needed. */
  public double chanceInTime() {
    // Never less than the safe lead time for an order that is not late, whatever the rounding.
    return bid.leadTime()
        .chanceWithin(late() ? neededAt : Math.max(safeLeadTime, neededAt - orderTime()));
  }
}
