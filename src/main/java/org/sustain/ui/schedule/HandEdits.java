package org.sustain.ui.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sustain.editing.Lists;
import org.sustain.logbook.Timeline;
import org.sustain.planning.Method;
import org.sustain.planning.Timetable;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;

/**
 * Changes by hand to a schedule. Each gives the project with the result adopted, and its pins in
 * step.
 */
record HandEdits(Timetable timetable, List<PlannedStop> stops) {
  HandEdits(Timetable timetable) {
    this(timetable, timetable.stops());
  }

  Project moveShutdown(int index, double time) {
    List<PlannedStop> changed = new ArrayList<>(stops);
    changed.set(index, PlannedStop.at(time, stops.get(index).positions()));
    return adopting(
        changed,
        pin -> pin.time() == stops.get(index).time() ? PlannedStop.at(time, pin.positions()) : pin);
  }

  /**
   * Whether the position's job could join this shutdown, which it cannot if it is in it already.
   */
  boolean canJoin(String position, int target) {
    return target >= 0
        && target < stops.size()
        && !stops.get(target).positions().contains(position);
  }

  /** Moves the job to the shutdown at this time, or to a new one of its own if there is none. */
  Project moveJob(int from, String position, double time) {
    int target =
        IntStream.range(0, stops.size())
            .filter(index -> stops.get(index).time() == time)
            .findFirst()
            .orElse(-1);
    if (target >= 0 && !canJoin(position, target)) {
      return timetable.project();
    }
    UnaryOperator<PlannedStop> leaving =
        stop ->
            PlannedStop.at(
                stop.time(), stop.positions().stream().filter(id -> !id.equals(position)).toList());
    UnaryOperator<PlannedStop> joining =
        stop -> PlannedStop.at(time, Lists.plus(stop.positions(), position));
    List<PlannedStop> changed = new ArrayList<>(stops);
    changed.set(from, leaving.apply(stops.get(from)));
    if (target < 0) {
      changed.add(PlannedStop.at(time, List.of(position)));
    } else {
      changed.set(target, joining.apply(stops.get(target)));
    }
    return adopting(
        changed,
        pin ->
            pin.time() == stops.get(from).time()
                ? leaving.apply(pin)
                : pin.time() == time ? joining.apply(pin) : pin);
  }

  /** Pinning adopts the schedule too, so that nothing else moves until the user asks. */
  Project pin(int index, boolean pinned) {
    PlannedStop stop = stops.get(index);
    List<PlannedStop> others = pins().stream().filter(pin -> pin.time() != stop.time()).toList();
    Project base =
        timetable.method() == Method.SAVED ? timetable.project() : timetable.adopting(stops);
    return withPins(base, pinned ? Lists.plus(others, stop) : others);
  }

  static Project withPins(Project project, List<PlannedStop> pins) {
    return Timeline.of(project).withPins(inOrder(pins));
  }

  private Project adopting(List<PlannedStop> changed, UnaryOperator<PlannedStop> pinChange) {
    return withPins(timetable.adopting(inOrder(changed)), pins().stream().map(pinChange).toList());
  }

  private List<PlannedStop> pins() {
    return Timeline.of(timetable.project()).pins();
  }

  private static List<PlannedStop> inOrder(List<PlannedStop> stops) {
    return stops.stream()
        .filter(stop -> !stop.positions().isEmpty())
        .sorted(Comparator.comparingDouble(PlannedStop::time))
        .toList();
  }
}
