package org.sustain.simulation;

import java.util.List;

/**
 * Everything that decides a simulation, but for its seed. A position is known by its index in
 * {@code slots}.
 *
 * @param programmes the ways of maintaining the system that are to be compared
 * @param setupPenalty for each stop of the system, planned or not
 * @param downtimePenalty per unit of time that the system is down, planned or not
 * @param gamma the share of its jobs' summed durations that a shutdown lasts
 */
public record SimulationProblem(
    double horizon,
    Layout system,
    List<Slot> slots,
    List<Programme> programmes,
    double setupPenalty,
    double downtimePenalty,
    double gamma) {

  /** How positions combine into a working system. */
  public sealed interface Layout {}

  /** One position. */
  public record Leaf(int position) implements Layout {}

  /** Works while {@code needed} members do: all of them is series, one is parallel. */
  public record Group(int needed, List<Layout> members) implements Layout {
    public Group {
      members = List.copyOf(members);
    }
  }

  public SimulationProblem {
    slots = List.copyOf(slots);
    programmes = List.copyOf(programmes);
  }

  /** Roughly how many parts and jobs one run of every programme goes through. */
  public double eventsPerRun() {
    return programmes.size() * slots.stream().mapToDouble(slot -> slot.partsUsed(horizon)).sum()
        + programmes.stream()
            .flatMap(programme -> programme.jobs().values().stream())
            .mapToDouble(List::size)
            .sum();
  }
}
