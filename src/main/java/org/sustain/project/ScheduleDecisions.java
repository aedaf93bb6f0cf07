package org.sustain.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What the user has decided about the schedule.
 *
 * @param adopted the shutdowns to use instead of GHLSA's; none if no schedule is adopted
 * @param basis a fingerprint of the model that they were adopted for
 * @param pins shutdowns that every method must keep
 */
public record ScheduleDecisions(List<PlannedStop> adopted, String basis, List<PlannedStop> pins) {
  public static final ScheduleDecisions NONE = new ScheduleDecisions(List.of(), "", List.of());

  public ScheduleDecisions {
    adopted = List.copyOf(adopted);
    basis = adopted.isEmpty() ? "" : basis;
    pins = List.copyOf(pins);
  }

  public boolean isPinned(double time) {
    return pins.stream().anyMatch(pin -> pin.time() == time);
  }

  public ScheduleDecisions withPins(List<PlannedStop> value) {
    return new ScheduleDecisions(adopted, basis, value);
  }

  /** With each position under its new id, or dropped if it has none. */
  ScheduleDecisions renamed(Function<String, Optional<String>> positions) {
    UnaryOperator<List<PlannedStop>> rename =
        stops ->
            stops.stream()
                .map(
                    stop ->
                        stop.withPositions(
                            stop.positions().stream()
                                .flatMap(id -> positions.apply(id).stream())
                                .toList()))
                .filter(stop -> !stop.positions().isEmpty())
                .toList();
    return new ScheduleDecisions(rename.apply(adopted), basis, rename.apply(pins));
  }
}
