package org.sustain.operations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The pinned shutdowns of a run. A pin takes the job at each of its positions that falls due
 * nearest to it, and that job is then neither done earlier nor done twice.
 */
final class Pins {
  private final Run run;
  private final Unit[] units;
  private final Map<Part, double[]> timesOf = new HashMap<>();
  private List<Strategy.Pin> pins = List.of();
  private int passed;
  private double nextTime;

  Pins(Run run, Unit[] units) {
    this.run = run;
    this.units = units;
  }

  void open(List<Strategy.Pin> wanted) {
    if (!wanted.equals(pins)) {
      pins = wanted;
      timesOf.clear();
      for (Strategy.Pin pin : pins) {
        for (int position : pin.positions()) {
          timesOf.merge(part(pin, position), new double[] {pin.time()}, Pins::joined);
        }
      }
    }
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
    double[] times = nextTime == Line.NEVER ? null : timesOf.get(part);
    if (times == null) {
      return;
    }
    int found = Arrays.binarySearch(times, Math.max(nextTime, Math.nextUp(part.heldFor)));
    int next = found < 0 ? -found - 1 : found;
    if (next == times.length) {
      return;
    }
    double time = times[next];
    double ageThen = part.age() + time - run.now;
    double due = Math.min(part.replaceAt, part.maintainAt);
    Line line = part.store.line;
    if (ageThen > due + Math.min(line.maintainEvery(), line.replaceAt()) * part.pace() / 2) {
      return;
    }
    if (isReplacement(part, ageThen)) {
      // The spare is ordered with its usual notice, or now if the strategy plans no replacement.
      double notice = part.replaceAt == Line.NEVER ? Line.NEVER : part.replaceAt - part.claimAt;
      part.claimAt = Math.min(part.claimAt, ageThen - notice);
    }
    part.held = true;
    part.heldFor = time;
    part.replaceAt = Line.NEVER;
    part.replaceFrom = Line.NEVER;
    part.maintainAt = Line.NEVER;
    part.maintainFrom = Line.NEVER;
  }

  /**
   * Puts the part's job in its window, where it stays if its spare or a crew is lacking. Says false
   * if the job that the pin was for has had to be done already.
   */
  static boolean release(Part part, Strategy.Pin pin) {
    if (!part.working || (!part.held && part.heldFor == pin.time())) {
      return false;
    }
    part.setAges();
    part.pinned = pin.stops();
    part.issued = !pin.stops();
    if (isReplacement(part, part.age())) {
      part.replaceFrom = 0;
      part.claimAt = 0;
      part.replaceAt = pin.stops() ? part.replaceAt : 0;
    } else {
      part.maintainFrom = 0;
      part.maintainAt = pin.stops() ? part.maintainAt : 0;
    }
    return true;
  }

  private static double[] joined(double[] earlier, double[] later) {
    return DoubleStream.concat(Arrays.stream(earlier), Arrays.stream(later)).toArray();
  }

  private static boolean isReplacement(Part part, double age) {
    return part.replaceAt <= part.maintainAt || part.replaceFrom <= age;
  }

  private void moveTo(int next) {
    passed = next;
    nextTime = passed < pins.size() ? pins.get(passed).time() : Line.NEVER;
  }
}
