package org.sustain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sustain.reliability.Weibull;

class OutagesTest {
  private static final int HORIZON = 40;

  /** Outages start and end on whole times, so looking at each unit of time in turn is exact. */
  @Property(tries = 200, seed = "8")
  void theSweepAgreesWithLookingAtEveryMoment(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Slot> slots = new ArrayList<>();
    SimulationProblem.Layout system = layout(random, 3, slots);
    Outages outages =
        new Outages(new SimulationProblem(HORIZON, system, slots, List.of(), 0, 0, 1));
    for (int run = 0; run < 2; run++) {
      boolean[][] down = new boolean[HORIZON][slots.size()];
      for (int position = 0; position < slots.size(); position++) {
        for (int from = random.nextInt(8); from < HORIZON; from += 1 + random.nextInt(8)) {
          int to = Math.min(HORIZON, from + 1 + random.nextInt(6));
          outages.add(position, from, to);
          for (; from < to; from++) {
            down[from][position] = true;
          }
        }
      }
      double[] expected = new double[slots.size()];
      Arrays.stream(down)
          .filter(moment -> isDown(system, moment))
          .forEach(moment -> blame(system, moment, 1, expected));
      double[] found = new double[slots.size()];
      assertThat(outages.close(found).downtime())
          .isCloseTo(Arrays.stream(expected).sum(), within(1e-8));
      assertThat(found).containsExactly(expected, within(1e-8));
    }
  }

  private static SimulationProblem.Layout layout(
      SplittableRandom random, int depth, List<Slot> slots) {
    if (depth == 0 || random.nextInt(4) == 0) {
      slots.add(SimulatorTest.slot(new Weibull(1, 1), 0, Slot.Routine.NONE, Slot.Supply.AT_HAND));
      return new SimulationProblem.Leaf(slots.size() - 1);
    }
    int size = 1 + random.nextInt(4);
    return new SimulationProblem.Group(
        1 + random.nextInt(size),
        Stream.generate(() -> layout(random, depth - 1, slots)).limit(size).toList());
  }

  private static boolean isDown(SimulationProblem.Layout layout, boolean[] down) {
    return layout instanceof SimulationProblem.Group group
        ? group.members().stream().filter(member -> !isDown(member, down)).count() < group.needed()
        : down[((SimulationProblem.Leaf) layout).position()];
  }

  private static void blame(
      SimulationProblem.Layout layout, boolean[] down, double share, double[] blame) {
    if (layout instanceof SimulationProblem.Group group) {
      List<SimulationProblem.Layout> failed =
          group.members().stream().filter(member -> isDown(member, down)).toList();
      failed.forEach(member -> blame(member, down, share / failed.size(), blame));
    } else {
      blame[((SimulationProblem.Leaf) layout).position()] += share;
    }
  }
}
