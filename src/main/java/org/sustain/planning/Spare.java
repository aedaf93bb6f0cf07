package org.sustain.planning;

import org.sustain.acquisition.Part;
import org.sustain.project.Position;

/**
 * The next part for a position with no planned replacement. Those after it depend on when parts
 * fail.
 *
 * @param orderAge the fitted part's age at which its successor is ordered
 */
public record Spare(Position position, Part.Bid bid, double orderAge) implements Purchase {
  @Override
  public double orderTime() {
    return Math.max(0, orderAge - position.age());
  }
}
