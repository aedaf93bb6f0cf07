package org.sustain.acquisition;

import java.util.List;

/**
 * A choice for every position, as an index into its options, with what the whole comes to.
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
