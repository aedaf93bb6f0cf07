package org.sustain.acquisition;

import java.util.List;

/**
 * One option for every position, given by its index, with the cost and availability of the whole.
 *
 * @param unavailability 1 − availability, precise where it is tiny
 */
public record Mix(List<Integer> choices, double cost, double availability, double unavailability) {
  public Mix {
    choices = List.copyOf(choices);
  }

  public Mix(List<Integer> choices, double cost, double availability) {
    this(choices, cost, availability, 1 - availability);
  }
}
