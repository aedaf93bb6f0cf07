package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.DoubleStream;
import org.sustain.scheduling.ScheduleProblem.Blackout;

/**
 * The next job of each position, soonest first, while a schedule is built one shutdown at a time.
 *
 * <p>A job's <em>target</em> is its due time, or the best time that the hard limits allow instead.
 * A shutdown always takes the first few jobs at one of their targets, so time never runs backwards
 * and no job left waiting can miss its deadline.
 */
final class Agenda {
  /**
   * Occurrence number {@code index}, from 0, of a position's job.
   *
   * @param pinned whether it must be done at its target and no sooner
   */
  record Entry(
      int position,
      RecurringJob work,
      int index,
      double due,
      double target,
      double deadline,
      double followingInterval,
      boolean pinned) {}

  private final ScheduleProblem problem;
  private final PositionOrder positionOrder;
  private final Blackouts blackouts;
  private final Map<Integer, NavigableSet<Double>> pins;
  private final WaitingJobs waiting;
  private final List<Shutdown> held = new ArrayList<>();

  Agenda(ScheduleProblem problem, PositionOrder positionOrder) {
    this.positionOrder = positionOrder;
    this.problem = problem;
    this.blackouts = new Blackouts(problem.blackouts());
    this.pins = problem.pinTimes();
    this.waiting = new WaitingJobs(problem.jobs().size());
    List<Entry> first = new ArrayList<>();
    for (int position : positionOrder.byFirstDue) {
      add(first, position, 0, problem.jobs().get(position).firstDue(), Double.NEGATIVE_INFINITY);
    }
    waiting.replaceFirst(0, first);
  }

  WaitingJobs waiting() {
    return waiting;
  }

  /** How much of the horizon is scheduled. */
  double fractionDone() {
    return waiting.isEmpty() ? 1 : waiting.get(0).target() / problem.horizon();
  }

  /**
   * Does the first {@code count} jobs at this time, and any that a limit moved to the same time.
   */
  void hold(int count, double time) {
    int end = count;
    while (end < waiting.size() && waiting.target(end) == time) {
      end++;
    }
    // Marking and reading back sorts in linear time: jobs by position, and what follows by
    // interval.
    BitSet done = new BitSet();
    BitSet recurring = new BitSet();
    List<Entry> next = new ArrayList<>(end);
    for (int i = 0; i < end; i++) {
      Entry entry = waiting.get(i);
      if (entry.pinned() ? entry.target() == time : i < count || entry.due() != time) {
        done.set(entry.position());
        recurring.set(positionOrder.intervalRank[entry.position()]);
      } else {
        next.add(entry);
      }
    }
    Shutdown.Job[] jobs = new Shutdown.Job[done.cardinality()];
    for (int i = 0, position = -1; i < jobs.length; i++) {
      position = done.nextSetBit(position + 1);
      Entry entry = waiting.of(position);
      jobs[i] = new Shutdown.Job(position, entry.due(), entry.work().replaces(entry.index()));
    }
    for (int rank = recurring.nextSetBit(0); rank >= 0; rank = recurring.nextSetBit(rank + 1)) {
      Entry entry = waiting.of(positionOrder.byInterval[rank]);
      add(next, entry.position(), entry.index() + 1, time + entry.followingInterval(), time);
    }
    waiting.replaceFirst(end, next);
    held.add(new Shutdown(time, List.of(jobs)));
  }

  Schedule schedule() {
    return new Schedule(held, Penalty.of(problem, held));
  }

  private void add(List<Entry> entries, int position, int index, double due, double lastDone) {
    RecurringJob work = problem.jobs().get(position);
    Double nextPin =
        pins.isEmpty()
            ? null
            : pins.getOrDefault(position, Collections.emptyNavigableSet()).higher(lastDone);
    double pin = nextPin == null ? Double.POSITIVE_INFINITY : nextPin;
    if (due < problem.horizon() || nextPin != null) {
      double target =
          pin <= due
                  || (problem.pinsTakeJobs()
                      && RecurringJob.isTakenBy(
                          pin, due, work.interval(index + 1), work.maxTardiness()))
              ? pin
              : Math.min(pin, target(position, due, lastDone));
      entries.add(
          new Entry(
              position,
              work,
              index,
              due,
              target,
              Math.min(pin, due + work.maxTardiness()),
              work.interval(index + 1),
              target == pin));
    }
  }

  private double target(int position, double due, double lastDone) {
    RecurringJob work = problem.jobs().get(position);
    double deadline = Math.min(due + work.maxTardiness(), problem.horizon());
    if (deadline < 0) {
      throw new LimitConflict(position, due, null);
    }
    Blackout blackout =
        problem.blackouts().isEmpty() ? null : blackouts.covering(Math.max(0, due)).orElse(null);
    if (blackout == null) {
      return Math.max(0, due);
    }
    return DoubleStream.of(blackout.from(), blackout.to())
        .filter(edge -> edge >= 0 && edge > lastDone && edge <= deadline)
        .boxed()
        .min(Comparator.comparingDouble(edge -> work.shiftPenalty(due, edge)))
        .orElseThrow(() -> new LimitConflict(position, due, blackout));
  }
}
