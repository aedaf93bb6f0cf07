package org.sustain.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the times for which positions are down into the time for which the system is, and shares
 * out the blame: a group that is down passes its blame equally to those of its members that are.
 */
final class Outages {
  /**
   * An event is one long, so that sorting is quick: its tick, whether it is a start, its position.
   */
  private static final int POSITION_BITS = 20;

  private static final long START = 1L << POSITION_BITS;
  private static final double TICKS = 0x1p41;

  /** What the outages of one run come to. */
  record Total(double downtime, int stops) {}

  /**
   * A position or a group. Its blame is brought up to date only when something under it changes.
   */
  private static final class Block {
    final @Nullable Block parent;
    final int spare;
    int membersDown;
    double blame;
    double blamePerMember;
    double settledAt;

    Block(@Nullable Block parent, int spare) {
      this.parent = parent;
      this.spare = spare;
    }

    void settle(double time) {
      if (parent != null) {
        parent.settle(time);
      }
      double source = parent == null ? time : parent.blamePerMember;
      if (membersDown > spare) {
        blame += source - settledAt;
        blamePerMember += (source - settledAt) / membersDown;
      }
      settledAt = source;
    }

    /** Returns whether the change reaches the whole system. */
    boolean change(int by) {
      boolean wasDown = membersDown > spare;
      membersDown += by;
      return wasDown != (membersDown > spare) && (parent == null || parent.change(by));
    }
  }

  private final double horizon;
  private final Block[] leaves;
  private final List<Block> blocks = new ArrayList<>();
  private long[] events = new long[64];
  private int count;

  Outages(SimulationProblem problem) {
    horizon = problem.horizon();
    leaves = new Block[problem.slots().size()];
    build(problem.system(), null);
  }

  /** Notes that a position is down between two times within the horizon. */
  void add(int position, double from, double to) {
    long start = (long) (from / horizon * TICKS);
    // Even an instant's outage stops the system, so it takes a tick, which counts as no time.
    long end = Math.max(start + 1, (long) (to / horizon * TICKS));
    if (count == events.length) {
      events = Arrays.copyOf(events, 2 * count);
    }
    events[count++] = (start << (POSITION_BITS + 1)) | START | position;
    events[count++] = (end << (POSITION_BITS + 1)) | position;
  }

  /** Ends the run, adding each position's share of the system's downtime to {@code blame}. */
  Total close(double[] blame) {
    Arrays.sort(events, 0, count);
    int stops = 0;
    long previous = 0;
    double time = 0;
    for (int i = 0; i < count; i++) {
      long tick = events[i] >>> (POSITION_BITS + 1);
      time += tick - previous > 1 ? (double) (tick - previous) / TICKS * horizon : 0;
      previous = tick;
      Block leaf = leaves[(int) (events[i] & (START - 1))];
      boolean start = (events[i] & START) != 0;
      leaf.settle(time);
      if (leaf.change(start ? 1 : -1) && start) {
        stops++;
      }
    }
    Total total = new Total(Math.min(horizon, blocks.get(0).blame), stops);
    for (int i = 0; i < leaves.length; i++) {
      blame[i] += leaves[i].blame;
    }
    for (Block block : blocks) {
      block.blame = 0;
      block.blamePerMember = 0;
    }
    count = 0;
    return total;
  }

  private void build(SimulationProblem.Layout layout, @Nullable Block parent) {
    if (layout instanceof SimulationProblem.Group group) {
      Block block = new Block(parent, group.members().size() - group.needed());
      blocks.add(block);
      group.members().forEach(member -> build(member, block));
    } else if (layout instanceof SimulationProblem.Leaf leaf) {
      leaves[leaf.position()] = new Block(parent, 0);
      blocks.add(leaves[leaf.position()]);
    }
  }
}
