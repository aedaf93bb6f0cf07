package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
  private static final Comparator<Entry> SOONEST_FIRST =
      Comparator.comparingDouble(Entry::target).thenComparingInt(Entry::position);

  /** Occurrence number {@code index}, from 0, of a position's job. */
  record Entry(int position, RecurringJob work, int index, double due, double target) {
    double deadline() {
      return due + work.maxTardiness();
    }

    double followingInterval() {
      return work.interval(index + 1);
    }
  }

  private final ScheduleProblem problem;
  private final Blackouts blackouts;
  private final List<Entry> waiting = new ArrayList<>();
  private final List<Shutdown> held = new ArrayList<>();

  Agenda(ScheduleProblem problem) {
    this.problem = problem;
    this.blackouts = new Blackouts(problem.blackouts());
    for (int position = 0; position < problem.jobs().size(); position++) {
      RecurringJob work = problem.jobs().get(position);
      add(position, 0, work.firstDue(), Double.NEGATIVE_INFINITY);
    }
  }

  List<Entry> waiting() {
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
    List<Entry> group = new ArrayList<>(waiting.subList(0, count));
    int end = count;
    while (end < waiting.size() && waiting.get(end).target() == time) {
      end++;
    }
    List<Entry> simultaneous = waiting.subList(count, end);
    simultaneous.stream().filter(entry -> entry.due() != time).forEach(group::add);
    simultaneous.removeIf(entry -> entry.due() != time);
    waiting.subList(0, count).clear();

    group.sort(Comparator.comparingInt(Entry::position));
    List<Shutdown.Job> jobs = new ArrayList<>(group.size());
    for (Entry entry : group) {
      jobs.add(
          new Shutdown.Job(entry.position(), entry.due(), entry.work().replaces(entry.index())));
      add(entry.position(), entry.index() + 1, time + entry.followingInterval(), time);
    }
    held.add(new Shutdown(time, jobs));
  }

  Schedule schedule() {
    return new Schedule(held, Penalty.of(problem, held));
  }

  private void add(int position, int index, double due, double lastDone) {
    if (due < problem.horizon()) {
      Entry entry =
          new Entry(
              position, problem.jobs().get(position), index, due, target(position, due, lastDone));
      waiting.add(-Collections.binarySearch(waiting, entry, SOONEST_FIRST) - 1, entry);
    }
  }

  private double target(int position, double due, double lastDone) {
    RecurringJob work = problem.jobs().get(position);
    double deadline = Math.min(due + work.maxTardiness(), problem.horizon());
    if (deadline < 0) {
      throw new LimitConflict(position, due, null);
    }
    Blackout blackout = blackouts.covering(due).orElse(null);
    if (blackout == null) {
      return Math.max(0, due);
    }
    return DoubleStream.of(blackout.from(), blackout.to())
        .filter(edge -> edge > lastDone && edge <= deadline)
        .boxed()
        .min(Comparator.comparingDouble(edge -> work.shiftPenalty(due, edge)))
        .orElseThrow(() -> new LimitConflict(position, due, blackout));
  }
}
