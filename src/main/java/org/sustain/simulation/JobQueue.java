package org.sustain.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jobs ahead of one position in one run. They are the planned ones until a failure or a late
 * part upsets the plan. From then on each goes to the planned shutdown nearest its due time.
 */
final class JobQueue {
  private final double[] shutdowns;
  private final double horizon;
  private final Slot.Routine routine;
  private final List<Programme.Job> planned;

  /** The jobs left for the part now fitted. Only the last can be its replacement. */
  private final Deque<Programme.Job> life = new ArrayDeque<>();

  private int nextPlanned;
  private boolean upset;

  JobQueue(double[] shutdowns, double horizon, Slot.Routine routine, List<Programme.Job> planned) {
    this.shutdowns = shutdowns;
    this.horizon = horizon;
    this.routine = routine;
    this.planned = planned;
    startLife(0);
  }

  Programme.@Nullable Job next() {
    return life.peekFirst();
  }

  /** Marks the next job as done. */
  void done() {
    Programme.Job job = life.removeFirst();
    if (job.replacement()) {
      startLife(shutdowns[job.shutdown()]);
    }
  }

  /** Starts afresh with a part that is fitted at this time, after a failure. */
  void restart(double time) {
    upset = true;
    startLife(time);
  }

  /** Moves the replacement that is next to the first shutdown after this time, if there is one. */
  void postpone(double time) {
    upset = true;
    life.clear();
    int shutdown = firstAfter(Math.nextDown(time));
    if (shutdown < shutdowns.length) {
      life.add(Programme.Job.replacing(shutdown));
    }
  }

  /** The time of the replacement that comes after this many others; infinite if none does. */
  double replacement(int others) {
    Programme.Job last = life.peekLast();
    int shutdown = last != null && last.replacement() ? last.shutdown() : shutdowns.length;
    int cursor = nextPlanned;
    for (int i = 0; i < others && shutdown < shutdowns.length; i++) {
      if (upset) {
        shutdown = nearest(shutdowns[shutdown], routine.replacementAge());
      } else {
        while (cursor < planned.size() && !planned.get(cursor).replacement()) {
          cursor++;
        }
        shutdown = cursor < planned.size() ? planned.get(cursor++).shutdown() : shutdowns.length;
      }
    }
    return shutdown < shutdowns.length ? shutdowns[shutdown] : Double.POSITIVE_INFINITY;
  }

  private void startLife(double installed) {
    life.clear();
    if (!upset) {
      while (nextPlanned < planned.size() && (life.isEmpty() || !life.getLast().replacement())) {
        life.add(planned.get(nextPlanned++));
      }
      return;
    }
    int replacement = nearest(installed, routine.replacementAge());
    for (Slot.Service service : routine.services()) {
      int shutdown = nearest(installed, service.age());
      // Jobs that meet in one shutdown are one job.
      if (shutdown < replacement && (life.isEmpty() || shutdown > life.getLast().shutdown())) {
        life.add(new Programme.Job(shutdown, false, service.skipped()));
      }
    }
    if (replacement < shutdowns.length) {
      life.add(Programme.Job.replacing(replacement));
    }
  }

  /**
   * The shutdown for a job due at this age. The horizon counts as one past the last, and means
   * none.
   */
  private int nearest(double installed, double age) {
    double due = installed + age;
    if (due >= horizon) {
      return shutdowns.length;
    }
    int after = firstAfter(due);
    if (after == 0 || shutdowns[after - 1] <= installed) {
      return after;
    }
    double early = due - shutdowns[after - 1];
    double late = (after < shutdowns.length ? shutdowns[after] : horizon) - due;
    return early <= Math.min(late, age / 2) || late > routine.maxTardiness() ? after - 1 : after;
  }

  private int firstAfter(double time) {
    int index = Arrays.binarySearch(shutdowns, time);
    if (index < 0) {
      return -index - 1;
    }
    while (index < shutdowns.length && shutdowns[index] == time) {
      index++;
    }
    return index;
  }
}
