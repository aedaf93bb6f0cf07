package org.sustain.acquisition;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The availability that the system would gain if a position were never down: its chance of being
 * down, times the chance that it then decides the matter (Birnbaum's importance).
 */
final class BirnbaumImportance {
  private final IntFunction<Chances> positions;
  private final double[] gains;

  BirnbaumImportance(int count, IntFunction<Chances> positions) {
    this.positions = positions;
    this.gains = new double[count];
  }

  double[] gainsIn(Structure system) {
    visit(system, 1);
    return gains;
  }

  private void visit(Structure block, double decisive) {
    if (block instanceof Structure.Group group) {
      visit(group.members(), new Tally(group), decisive);
    } else {
      int position = ((Structure.Leaf) block).position();
      gains[position] = decisive * positions.apply(position).down();
    }
  }

  /**
   * Divide and conquer: halving the members gives each a tally of all the others, without counting
   * them afresh for each.
   */
  private void visit(List<Structure> members, Tally others, double decisive) {
    if (members.size() == 1) {
      visit(members.get(0), decisive * others.onTheBrink());
      return;
    }
    List<Structure> first = members.subList(0, members.size() / 2);
    List<Structure> second = members.subList(first.size(), members.size());
    visit(first, with(others, second), decisive);
    visit(second, with(others, first), decisive);
  }

  private Tally with(Tally start, List<Structure> members) {
    Tally tally = new Tally(start);
    members.forEach(member -> tally.add(Chances.of(member, positions)));
    return tally;
  }
}
