package org.sustain.scheduling;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A problem's positions in the two orders that an {@link Agenda} keeps needing. Sorting them once
 * lets every schedule of the problem be built in time linear in its jobs.
 */
final class PositionOrder {
  /** The positions, by when they are first due. */
  final int[] byFirstDue;

  /** The positions by interval: the order in which jobs done together recur. */
  final int[] byInterval;

  /** Each position's place in {@link #byInterval}. */
  final int[] intervalRank;

  PositionOrder(ScheduleProblem problem) {
    byFirstDue = sorted(problem, RecurringJob::firstDue);
    byInterval = sorted(problem, job -> job.interval(1));
    intervalRank = new int[byInterval.length];
    for (int rank = 0; rank < byInterval.length; rank++) {
      intervalRank[byInterval[rank]] = rank;
    }
  }

  private static int[] sorted(ScheduleProblem problem, ToDoubleFunction<RecurringJob> key) {
    double[] keys = problem.jobs().stream().mapToDouble(key).toArray();
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(position -> keys[position]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
