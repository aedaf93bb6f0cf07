package org.sustain.operations;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Everything about a fleet but the strategy that it follows. Components, positions and units are
 * known by their indices, in file order.
 *
 * @param period the time over which a strategy is judged
 * @param positions the component fitted at each position of a unit
 * @param units for each, the part now at each position
 * @param crews how many jobs can be under way at once
 * @param outages when every unit is stopped anyway
 * @param blackouts when no running unit may be stopped for a job
 * @param setupPenalty for each stop of a unit
 * @param downtimePenalty per unit of time that a unit is stopped
 */
public record Operation(
    double period,
    List<Item> items,
    List<Integer> positions,
    Layout layout,
    List<List<Fitted>> units,
    int crews,
    List<Interval> outages,
    List<Interval> blackouts,
    double setupPenalty,
    double downtimePenalty) {

  /** Events this close together are simultaneous. */
  public static final double INSTANT = 1e-7;

  /** How positions combine into a working unit. */
  public sealed interface Layout {}

  /** One position. */
  public record Leaf(int position) implements Layout {}

  /**
   * Holds while {@code needed} members do.
   *
   * @param standby whether the members beyond those needed rest, and so do not age
   */
  public record Group(int needed, boolean standby, List<Layout> members) implements Layout {
    public Group {
      members = List.copyOf(members);
    }
  }

  /** It includes its start and not its end. */
  public record Interval(double from, double to) {}

  /**
   * A part that is in service at the start.
   *
   * @param maintainedAt its age at its last maintenance
   * @param beta what its supplier, and readings that no maintenance restores, add to ln(hazard)
   * @param strain what its other readings add, until it is next maintained
   * @param speed its speed of wear, where readings have shown it; otherwise each run draws one
   * @param failed whether it has failed and is still to be replaced. That failure is not counted
   */
  public record Fitted(
      double age,
      double maintainedAt,
      double beta,
      double strain,
      OptionalDouble speed,
      boolean failed) {
    public static final Fitted NEW = new Fitted(0, 0, 0, 0);

    /** A working part whose speed of wear is not known. */
    public Fitted(double age, double maintainedAt, double beta, double strain) {
      this(age, maintainedAt, beta, strain, OptionalDouble.empty(), false);
    }
  }

  public Operation {
    items = List.copyOf(items);
    positions = List.copyOf(positions);
    units = units.stream().map(List::copyOf).toList();
    outages = List.copyOf(outages);
    blackouts = List.copyOf(blackouts);
  }

  /** How many parts of each component are fitted in the whole fleet. */
  public int[] fittedCounts() {
    int[] counts = new int[items.size()];
    positions.forEach(item -> counts[item] += units.size());
    return counts;
  }

  public Operation withItems(List<Item> value) {
    return new Operation(
        period,
        value,
        positions,
        layout,
        units,
        crews,
        outages,
        blackouts,
        setupPenalty,
        downtimePenalty);
  }
}
