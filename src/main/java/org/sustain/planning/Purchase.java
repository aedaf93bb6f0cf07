package org.sustain.planning;

import org.sustain.acquisition.Part;
import org.sustain.project.Position;

/** One part that the plan buys. */
public sealed interface Purchase permits Order, Spare {
  Position position();

  Part.Bid bid();

  double orderTime();

  default String supplier() {
    return bid().supplier();
  }

  default double price() {
    return bid().price();
  }

  /** When it arrives, at the mean lead time. */
  default double expectedAt() {
    return orderTime() + bid().leadTime().mean();
  }
}
