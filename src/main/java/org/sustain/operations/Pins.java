package org.sustain.operations;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The pinned shutdowns of a run. A pin takes the job at each of its positions that falls due
 * nearest to it, and that job is then neither done earlier nor done twice.
 */
final class Pins {
  private final Run run;
  private final Unit[] units;
  private final Map<Part, Pinned> pinned = new HashMap<>();
  private List<Strategy.Pin> pins = List.of();
  private int passed;
  private double nextTime;

  /** The pins of one slot. */
  private static final class Pinned {
    double[] times = {};

    /** The time of the last pin that the slot has kept a job back for. */
    double heldFor;
  }

  Pins(Run run, Unit[] units) {
    this.run = run;
    this.units = units;
  }

  void open(List<Strategy.Pin> wanted) {
    if (!wanted.equals(pins)) {
      pins = wanted;
      pinned.clear();
      for (Strategy.Pin pin : pins) {
        for (int position : pin.positions()) {
          Part part = part(pin, position);
          part.due = new DueAges();
          Pinned slot = pinned.computeIfAbsent(part, first -> new Pinned());
          slot.times = Arrays.copyOf(slot.times, slot.times.length + 1);
          slot.times[slot.times.length - 1] = pin.time();
        }
      }
    }
    pinned.forEach((part, slot) -> slot.heldFor = Double.NEGATIVE_INFINITY);
    moveTo(0);
  }

  double nextTime() {
    return nextTime;
  }

  Strategy.Pin take() {
    moveTo(passed + 1);
    return pins.get(passed - 1);
  }

  Part part(Strategy.Pin pin, int position) {
    return units[pin.unit()].parts[run.model.slotOf[position]];
  }

  /** Keeps back the part's next job, if a pin that is still to come is for that job. */
  void hold(Part part) {
    Pinned slot = nextTime == Line.NEVER ? null : pinned.get(part);
    if (slot == null) {
      return;
    }
    double[] times = slot.times;
    int found = Arrays.binarySearch(times, Math.max(nextTime, Math.nextUp(slot.heldFor)));
    int next = found < 0 ? -found - 1 : found;
    if (next == times.length) {
      return;
    }
    double time = times[next];
    double ageThen = part.age() + time - run.now;
    double due = Math.min(part.due.replaceAt, part.maintainAt());
    Line line = part.store.line;
    if (ageThen > due + Math.min(line.maintainEvery(), line.replaceAt()) * part.due.pace / 2) {
      return;
    }
    if (isReplacement(part, ageThen)) {
      // The spare is ordered with its usual notice, or now if the strategy plans no replacement.
      double notice =
          part.due.replaceAt == Line.NEVER ? Line.NEVER : part.due.replaceAt - part.due.claimAt;
      part.due.claimAt = Math.min(part.due.claimAt, ageThen - notice);
    }
    part.due.hold();
    slot.heldFor = time;
  }

  /**
   * Puts the part's job in its window, where it stays if its spare or a crew is lacking. Says false
   * if the job that the pin was for has had to be done already.
   */
  boolean release(Part part, Strategy.Pin pin) {
    if (!part.working
        || (!part.due.held && requireNonNull(pinned.get(part)).heldFor == pin.time())) {
      return false;
    }
    part.setAges();
    part.due.pinned = pin.stops();
    part.due.issued = !pin.stops();
    if (isReplacement(part, part.age())) {
      part.due.replaceFrom = 0;
      part.due.claimAt = 0;
      part.due.replaceAt = pin.stops() ? part.due.replaceAt : 0;
    } else {
      part.due.intervalFrom = -part.maintainedAt;
      part.due.interval = pin.stops() ? part.due.interval : -part.maintainedAt;
    }
    return true;
  }

  private static boolean isReplacement(Part part, double age) {
    return part.due.replaceAt <= part.maintainAt() || part.due.replaceFrom <= age;
  }

  private void moveTo(int next) {
    passed = next;
    nextTime = passed < pins.size() ? pins.get(passed).time() : Line.NEVER;
  }
}
