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
 * <p>A row holds, for one shutdown, every state's cost from there to the horizon. Rows are counted
 * from the last shutdown, so a trial reuses those after its last change. It allocates nothing.
 */
final class PathCosts {
  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;
  private static final double[] NO_PINS = {};

  /** With so few states, trying every later shutdown costs no more than trying the nearest two. */
  private static final int FEW_STATES = 6;

  private final ScheduleProblem problem;
  private final IntervalStates running;
  private final IntervalStates starting;
  private final double[][] pins;
  private final int[] carefulRunning;
  private final int[] carefulStarting;
  private final double[] first;
  private final double[][] rows;
  private final double[][] spares;
  private int kept;
  private int trialCount;
  private int choice;

  PathCosts(
      ScheduleProblem problem, IntervalStates running, IntervalStates starting, int capacity) {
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
      for (int state = 0; state < running.size; state++) {
        rows[count - 1 - stop][state] = best(running, state, times, count, stop);
      }
    }
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (int start = 0; start < starting.size; start++) {
      best(starting, start, times, count, -1);
      for (int state = starting.next[start]; choice >= 0; state = running.next[state]) {
        members.get(choice).add(starting.position[start]);
        best(running, state, times, count, choice);
      }
    }
    return Recount.of(
            problem,
            IntStream.range(0, count)
                .mapToObj(stop -> new Stop(times[stop], members.get(stop)))
                .toList())
        .schedule();
  }

  /** Each state's cost onward from a job at this stop, or from the start if that is −1. */
  private void fill(
      IntervalStates states, int[] careful, double[] times, int count, int stop, double[] out) {
    double now = stop < 0 ? 0 : times[stop];
    double horizon = problem.horizon();
    int after = stop + 1;
    int state = 0;
    for (; state < states.size && now + states.interval[state] < horizon; state++) {
      double due = now + states.interval[state];
      while (after < count && times[after] <= due) {
        after++;
      }
      int next = states.next[state];
      double cost =
          after - 1 > stop
              ? states.earliness[state] * (due - times[after - 1]) + rows[count - after][next]
              : IMPOSSIBLE;
      if (after < count && times[after] - due <= states.maxTardiness[state]) {
        double delay = times[after] - due;
        cost =
            Math.min(cost, states.tardiness[state] * delay * delay + rows[count - 1 - after][next]);
      }
      out[state] = cost + states.downtime[state];
    }
    Arrays.fill(out, state, states.size, 0);
    for (int index : careful) {
      out[index] = best(states, index, times, count, stop);
    }
  }

  private int[] careful(IntervalStates states) {
    return IntStream.range(0, states.size)
        .filter(state -> running.size <= FEW_STATES || pins[states.position[state]].length > 0)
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
   * The state's least cost over every later shutdown; leaves that shutdown, or −1, in {@code
   * choice}.
   */
  private double best(IntervalStates states, int state, double[] times, int count, int stop) {
    double due = (stop < 0 ? 0 : times[stop]) + states.interval[state];
    double pin = nextPin(states.position[state], stop < 0 ? Double.NEGATIVE_INFINITY : times[stop]);
    choice = -1;
    if (due >= problem.horizon() && pin == Double.POSITIVE_INFINITY) {
      return 0;
    }
    boolean pinned =
        problem.pinsTakeJobs()
            && RecurringJob.isTakenBy(
                pin, due, running.interval[states.next[state]], states.maxTardiness[state]);
    double best = IMPOSSIBLE;
    for (int next = stop + 1; next < count && times[next] <= pin; next++) {
      if (pinned && times[next] < pin) {
        continue;
      }
      double delay = times[next] - due;
      double own =
          states.downtime[state]
              + (delay < 0
                  ? -delay * states.earliness[state]
                  : delay * delay * states.tardiness[state]);
      if (delay > states.maxTardiness[state] || (delay > 0 && own >= best)) {
        break;
      }
      if (own + rows[count - 1 - next][states.next[state]] < best) {
        best = own + rows[count - 1 - next][states.next[state]];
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
