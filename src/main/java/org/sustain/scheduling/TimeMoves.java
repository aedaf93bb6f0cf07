package org.sustain.scheduling;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random changes to a set of shutdown times, which keep the pins and avoid the blackouts. */
final class TimeMoves {
  private final double horizon;
  private final IntervalStates running;
  private final IntervalStates starting;
  private final double[] pins;
  private final double[] blackoutEdges;
  private final SplittableRandom random;
  private final double[] motif = new double[6];
  private double[] times = {};
  private int count;

  TimeMoves(
      ScheduleProblem problem,
      IntervalStates running,
      IntervalStates starting,
      SplittableRandom random) {
    this.horizon = problem.horizon();
    this.running = running;
    this.starting = starting;
    this.pins = problem.pins().stream().mapToDouble(Stop::time).sorted().distinct().toArray();
    this.blackoutEdges = new Blackouts(problem.blackouts()).edges();
    this.random = random;
  }

  /** Changes the first {@code size} of these rising times in place, and gives their new number. */
  int change(double[] trial, int size) {
    times = trial;
    count = size;
    int stop = random.nextInt(count);
    int kind = random.nextInt(100);
    if (kind < 22) {
      times[stop] += nudge();
    } else if (kind < 40) {
      times[stop] += snap(stop);
    } else if (kind < 66) {
      shiftBlock(stop, kind < 53 ? nudge() : snap(stop));
    } else if (kind < 70) {
      copyGaps(stop);
    } else if (kind < 74) {
      splitAndStretch(stop);
    } else if (kind < 79) {
      swapGaps(stop);
    } else if (kind < 86) {
      respace(stop);
    } else if (kind < 93) {
      add(stop);
    } else {
      drop(stop);
    }
    return tidy();
  }

  /**
   * Moves these times, in place, onto the pins and out of the blackouts, and gives their new
   * number.
   */
  int allow(double[] wanted, int size) {
    times = wanted;
    count = size;
    return tidy();
  }

  /** A step of any size from a three-hundredth of the usual gap to half of it. */
  private double nudge() {
    return random.nextGaussian() * horizon / (count + 1) * Math.exp(random.nextDouble(-5.7, -0.7));
  }

  /** The step that puts a stop exactly where some job's penalty has a corner. */
  private double snap(int stop) {
    double best = Double.POSITIVE_INFINITY;
    for (int tries = 1 + random.nextInt(4); tries > 0; tries--) {
      int state = random.nextInt(running.size);
      double slack =
          random.nextBoolean() && Double.isFinite(running.maxTardiness[state])
              ? running.maxTardiness[state] - 1e-12 * horizon
              : 0;
      double interval = running.interval[state] + slack;
      best = nearer(best, starting.interval[random.nextInt(starting.size)] - times[stop]);
      best = nearer(best, horizon * (1 + 1e-15) - running.interval[state] - times[stop]);
      for (int other = Math.max(0, stop - 12); other < Math.min(count, stop + 13); other++) {
        if (other != stop) {
          best = nearer(best, times[other] + (other < stop ? interval : -interval) - times[stop]);
        }
      }
    }
    return Double.isFinite(best) ? best : 0;
  }

  private double nearer(double best, double step) {
    return Math.abs(step) < Math.abs(best) && Math.abs(step) > 1e-10 * horizon ? step : best;
  }

  /** Moves the stops from this one to an end, or a few of them, rigidly or tapering off. */
  private void shiftBlock(int stop, double step) {
    int direction = random.nextBoolean() ? 1 : -1;
    int room = direction > 0 ? count - stop : stop + 1;
    int length = random.nextBoolean() ? room : 1 + random.nextInt(Math.min(room, 12));
    boolean taper = random.nextInt(4) == 0;
    for (int i = 0; i < length; i++) {
      times[stop + direction * i] += taper ? step * (length - i) / length : step;
    }
  }

  /** Reverses the order of a few gaps. */
  private void swapGaps(int from) {
    int to = Math.min(count - 1, from + 2 + random.nextInt(6));
    for (int i = from + 1; i < to; i++) {
      times[i] = times[from] + times[to] - times[i];
    }
  }

  /**
   * Puts a copy of a few gaps from anywhere in place of those after this stop, so a good motif
   * spreads.
   */
  private void copyGaps(int stop) {
    int length = 1 + random.nextInt(6);
    if (length >= count || count + length + pins.length > times.length) {
      return;
    }
    int source = random.nextInt(count - length);
    for (int i = 0; i < length; i++) {
      motif[i] = times[source + i + 1] - times[source];
    }
    int end = stop;
    while (end + 1 < count && times[end + 1] + times[end] < 2 * (times[stop] + motif[length - 1])) {
      end++;
    }
    double push = times[stop] + motif[length - 1] - times[end];
    System.arraycopy(times, end + 1, times, stop + length + 1, count - end - 1);
    count += stop + length - end;
    for (int i = stop + 1; i < count; i++) {
      times[i] = i <= stop + length ? times[stop] + motif[i - stop - 1] : times[i] + push;
    }
    dropLastByChance();
  }

  /** A stop in the middle of a gap lets that gap and its neighbours grow, but only all at once. */
  private void splitAndStretch(int stop) {
    if (stop + 1 == count || count + pins.length >= times.length) {
      return;
    }
    double stretch = (times[stop + 1] - times[stop]) * random.nextDouble(0.2);
    int from = Math.max(0, stop - random.nextInt(3));
    int gaps = stop + 1 + random.nextInt(3) - from;
    for (int i = from + 1; i < count; i++) {
      times[i] += stretch * Math.min(gaps, i - from);
    }
    double middle = (times[stop] + times[stop + 1]) / 2;
    dropLastByChance();
    times[count++] = middle;
  }

  /**
   * Drops the last stop if it is past the horizon, and otherwise half the time, since moving stops
   * later can leave it with no work.
   */
  private void dropLastByChance() {
    if (count > 1 && (times[count - 1] > horizon || random.nextBoolean())) {
      count--;
    }
  }

  /** Spreads one stop more, or one fewer, evenly over a stretch. */
  private void respace(int from) {
    int to = Math.min(count - 1, from + 2 + random.nextInt(random.nextBoolean() ? 6 : count));
    int gaps = to - from + (random.nextBoolean() && count + pins.length < times.length ? 1 : -1);
    if (gaps >= 1 && to > from) {
      double start = times[from];
      double width = times[to] - start;
      System.arraycopy(times, to, times, from + gaps, count - to);
      count += from + gaps - to;
      for (int i = 1; i < gaps; i++) {
        times[from + i] = start + width * i / gaps;
      }
    }
  }

  /** Splits the stop in two, adds one anywhere, or repeats its gap and pushes the rest on. */
  private void add(int stop) {
    if (count + pins.length >= times.length) {
      return;
    }
    int kind = random.nextInt(3);
    double step = kind == 0 ? nudge() : times[stop] - (stop > 0 ? times[stop - 1] : 0);
    times[count] = kind == 1 ? random.nextDouble(horizon) : times[stop] + step;
    for (int i = stop + 1; kind == 2 && i < count; i++) {
      times[i] += step;
    }
    times[stop] -= kind == 0 ? step : 0;
    count++;
    if (kind == 1 && random.nextBoolean()) {
      Arrays.sort(times, 0, count);
      times[stop] += snap(stop);
    }
  }

  /** Drops the stop, merges it with the next, or moves it to the end and closes its gap. */
  private void drop(int stop) {
    if (count == 1) {
      return;
    }
    int kind = stop + 1 < count ? random.nextInt(3) : 0;
    double gap = kind == 0 ? 0 : times[stop + 1] - times[stop];
    System.arraycopy(times, stop + 1, times, stop, count - stop - 1);
    count--;
    if (kind == 1) {
      times[stop] -= gap * random.nextDouble();
    } else if (kind == 2) {
      for (int i = stop; i < count; i++) {
        times[i] -= gap;
      }
      times[count] = times[count - 1] + gap;
      count++;
    }
  }

  /** Makes the times allowed, rising and distinct again. */
  private int tidy() {
    for (int i = 0; i < count; i++) {
      times[i] = allowed(Math.max(0, Math.min(horizon, times[i])));
    }
    for (double pin : pins) {
      restore(pin);
    }
    // Insertion sort, since the times are nearly in order.
    int size = 0;
    for (int i = 0; i < count; i++) {
      double time = times[i];
      int place = size;
      while (place > 0 && times[place - 1] > time) {
        place--;
      }
      if (place == 0 || times[place - 1] != time) {
        System.arraycopy(times, place, times, place + 1, size++ - place);
        times[place] = time;
      }
    }
    return size;
  }

  /** Puts the nearest stop back on the pin, or a new one if that is another pin's. */
  private void restore(double pin) {
    int nearest = 0;
    for (int i = 1; i < count; i++) {
      nearest = Math.abs(times[i] - pin) < Math.abs(times[nearest] - pin) ? i : nearest;
    }
    boolean taken = times[nearest] != pin && Arrays.binarySearch(pins, times[nearest]) >= 0;
    times[taken && count < times.length ? count++ : nearest] = pin;
  }

  private double allowed(double time) {
    int place = -Arrays.binarySearch(blackoutEdges, time) - 1;
    if (place < 0 || place % 2 == 0) {
      return time;
    }
    double before = blackoutEdges[place - 1];
    double after = blackoutEdges[place];
    // A blackout that is already under way has no time before it.
    return (before < 0 || after - time < time - before) && after <= horizon ? after : before;
  }
}
