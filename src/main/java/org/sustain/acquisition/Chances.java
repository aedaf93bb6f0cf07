package org.sustain.acquisition;

import java.util.function.IntFunction;

/**
 * The chances that something works and that it does not. Both are kept, because one minus the other
 * would lose precision.
 */
record Chances(double up, double down) {
  static Chances of(Option option) {
    return new Chances(option.availability(), option.unavailability());
  }

  static Chances of(Structure block, IntFunction<Chances> positions) {
    if (block instanceof Structure.Group group) {
      Tally tally = new Tally(group);
      group.members().forEach(member -> tally.add(of(member, positions)));
      return tally.chances();
    }
    return positions.apply(((Structure.Leaf) block).position());
  }
}
