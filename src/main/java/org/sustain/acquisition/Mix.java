package org.sustain.acquisition;

import java.util.List;

/** A choice for every position, as an index into its options, with what the whole comes to. */
public record Mix(List<Integer> choices, double cost, double availability) {
  public Mix {
    choices = List.copyOf(choices);
  }
}
