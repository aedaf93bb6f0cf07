package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The penalty of a set of shutdown times. Once the times are fixed, positions are independent, and
 * each one's best choice of shutdowns is a shortest path.
 *
 * <p>A row holds, for one shutdown, every lane's cost from there to the horizon. Rows are counted
 * from the last shutdown, so a trial reuses those after its last change. It allocates nothing.
 */
final class PathCosts {
  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;
  private static final double[] NO_PINS = {};

  /** With so few lanes, trying every later shutdown costs no more than trying the nearest two. */
  private static final int FEW_LANES = 6;

  private final ScheduleProblem problem;
  private final Lanes running;
  private final Lanes starting;
  private final double[][] pins;
  private final int[] carefulRunning;
  private final int[] carefulStarting;
  private final double[] first;
  private final double[][] rows;
  private final double[][] spares;
  private int kept;
  private int trialCount;
  private int choice;

  PathCosts(ScheduleProblem problem, Lanes running, Lanes starting, int capacity) {
    this.problem = problem;
    this.running = running;
    this.starting = starting;
    pins = new double[problem.jobs().size()][];
    Arrays.fill(pins, NO_PINS);
    problem
        .pinTimes()
        .forEach(
            (position, times) ->
                pins[position] = times.stream().mapToDouble(Double::doubleValue).toArray());
    carefulRunning = careful(running);
    carefulStarting = careful(starting);
    first = new double[starting.size];
    rows = new double[capacity][running.size];
    spares = new double[capacity][running.size];
  }

  /**
   * The penalty of these rising times, whose last {@code unchanged} are those last accepted. Each
   * job chooses between the shutdowns on either side of its due time. Unless {@link #reject} is
   * called next, the trial stands.
   */
  double trial(double[] times, int count, int unchanged) {
    kept = unchanged;
    trialCount = count;
    swapTrialRows();
    for (int stop = count - 1 - unchanged; stop >= 0; stop--) {
      fill(running, carefulRunning, times, count, stop, rows[count - 1 - stop]);
    }
    fill(starting, carefulStarting, times, count, -1, first);
    double total = problem.setupPenalty() * count;
    for (double cost : first) {
      total += cost;
    }
    return total;
  }

  void reject() {
    swapTrialRows();
  }

  /**
   * The best schedule at these times, every job free to choose any shutdown. Rows are overwritten.
   */
  Schedule schedule(double[] times, int count) {
    for (int stop = count - 1; stop >= 0; stop--) {
      for (int lane = 0; lane < running.size; lane++) {
        rows[count - 1 - stop][lane] = best(running, lane, times, count, stop);
      }
    }
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (int start = 0; start < starting.size; start++) {
      best(starting, start, times, count, -1);
      for (int lane = starting.next[start]; choice >= 0; lane = running.next[lane]) {
        members.get(choice).add(starting.position[start]);
        best(running, lane, times, count, choice);
      }
    }
    return Recount.of(
            problem,
            IntStream.range(0, count)
                .mapToObj(stop -> new Stop(times[stop], members.get(stop)))
                .toList())
        .schedule();
  }

  /** Each lane's cost onward from a job at this stop, or from the start if that is −1. */
  private void fill(Lanes lanes, int[] careful, double[] times, int count, int stop, double[] out) {
    double now = stop < 0 ? 0 : times[stop];
    double horizon = problem.horizon();
    int after = stop + 1;
    int lane = 0;
    for (; lane < lanes.size && now + lanes.interval[lane] < horizon; lane++) {
      double due = now + lanes.interval[lane];
      while (after < count && times[after] <= due) {
        after++;
      }
      int next = lanes.next[lane];
      double cost =
          after - 1 > stop
              ? lanes.earliness[lane] * (due - times[after - 1]) + rows[count - after][next]
              : IMPOSSIBLE;
      if (after < count && times[after] - due <= lanes.maxTardiness[lane]) {
        double delay = times[after] - due;
        cost =
            Math.min(cost, lanes.tardiness[lane] * delay * delay + rows[count - 1 - after][next]);
      }
      out[lane] = cost + lanes.downtime[lane];
    }
    Arrays.fill(out, lane, lanes.size, 0);
    for (int index : careful) {
      out[index] = best(lanes, index, times, count, stop);
    }
  }

  private int[] careful(Lanes lanes) {
    return IntStream.range(0, lanes.size)
        .filter(lane -> running.size <= FEW_LANES || pins[lanes.position[lane]].length > 0)
        .toArray();
  }

  private void swapTrialRows() {
    for (int row = kept; row < trialCount; row++) {
      double[] other = rows[row];
      rows[row] = spares[row];
      spares[row] = other;
    }
  }

  /**
   * The lane's least cost over every later shutdown; leaves that shutdown, or −1, in {@code
   * choice}.
   */
  private double best(Lanes lanes, int lane, double[] times, int count, int stop) {
    double due = (stop < 0 ? 0 : times[stop]) + lanes.interval[lane];
    double pin = nextPin(lanes.position[lane], stop < 0 ? Double.NEGATIVE_INFINITY : times[stop]);
    choice = -1;
    if (due >= problem.horizon() && pin == Double.POSITIVE_INFINITY) {
      return 0;
    }
    boolean pinned =
        problem.pinsTakeJobs()
            && RecurringJob.isTakenBy(
                pin, due, running.interval[lanes.next[lane]], lanes.maxTardiness[lane]);
    double best = IMPOSSIBLE;
    for (int next = stop + 1; next < count && times[next] <= pin; next++) {
      if (pinned && times[next] < pin) {
        continue;
      }
      double delay = times[next] - due;
      double own =
          lanes.downtime[lane]
              + (delay < 0
                  ? -delay * lanes.earliness[lane]
                  : delay * delay * lanes.tardiness[lane]);
      if (delay > lanes.maxTardiness[lane] || (delay > 0 && own >= best)) {
        break;
      }
      if (own + rows[count - 1 - next][lanes.next[lane]] < best) {
        best = own + rows[count - 1 - next][lanes.next[lane]];
        choice = next;
      }
    }
    return best;
  }

  private double nextPin(int position, double after) {
    for (double pin : pins[position]) {
      if (pin > after) {
        return pin;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
