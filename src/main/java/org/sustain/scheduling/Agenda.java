package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.ToIntFunction;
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
      (one, other) ->
          one.target == other.target
              ? Integer.compare(one.position, other.position)
              : Double.compare(one.target, other.target);

  /** Below this share of the agenda, new jobs are inserted one by one rather than merged in. */
  private static final int FEW = 64;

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
  private final Lineup lineup;
  private final Blackouts blackouts;
  private final Map<Integer, NavigableSet<Double>> pins;
  private final List<Entry> waiting = new ArrayList<>();
  private final List<Shutdown> held = new ArrayList<>();

  Agenda(ScheduleProblem problem, Lineup lineup) {
    this.lineup = lineup;
    this.problem = problem;
    this.blackouts = new Blackouts(problem.blackouts());
    this.pins = problem.pinTimes();
    for (int position : lineup.byFirstDue) {
      add(waiting, position, 0, problem.jobs().get(position).firstDue(), Double.NEGATIVE_INFINITY);
    }
    waiting.sort(SOONEST_FIRST);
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
    int end = count;
    while (end < waiting.size() && waiting.get(end).target() == time) {
      end++;
    }
    List<Entry> group = new ArrayList<>(end);
    List<Entry> next = new ArrayList<>(end);
    for (int i = 0; i < end; i++) {
      Entry entry = waiting.get(i);
      boolean joins = entry.pinned() ? entry.target() == time : i < count || entry.due() != time;
      (joins ? group : next).add(entry);
    }
    waiting.subList(0, end).clear();

    Shutdown.Job[] jobs = new Shutdown.Job[group.size()];
    int filled = 0;
    for (Entry entry : inOrder(group, Entry::position)) {
      jobs[filled++] =
          new Shutdown.Job(entry.position(), entry.due(), entry.work().replaces(entry.index()));
      add(next, entry.position(), entry.index() + 1, time + entry.followingInterval(), time);
    }
    if (next.size() * FEW < waiting.size()) {
      next.forEach(
          entry ->
              waiting.add(-Collections.binarySearch(waiting, entry, SOONEST_FIRST) - 1, entry));
    } else {
      // Two runs that are each in order, or nearly, which the sort merges in one pass.
      waiting.addAll(inOrder(next, entry -> lineup.intervalRank[entry.position()]));
      waiting.sort(SOONEST_FIRST);
    }
    held.add(new Shutdown(time, List.of(jobs)));
  }

  Schedule schedule() {
    return new Schedule(held, Penalty.of(problem, held));
  }

  /**
   * Sorts by a place that is unique to each position. Many are dealt into place, in linear time.
   */
  private List<Entry> inOrder(List<Entry> entries, ToIntFunction<Entry> place) {
    if (entries.size() * FEW < problem.jobs().size()) {
      entries.sort(Comparator.comparingInt(place));
      return entries;
    }
    Entry[] dealt = new Entry[problem.jobs().size()];
    entries.forEach(entry -> dealt[place.applyAsInt(entry)] = entry);
    entries.clear();
    for (Entry entry : dealt) {
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private void add(List<Entry> entries, int position, int index, double due, double lastDone) {
    RecurringJob work = problem.jobs().get(position);
    Double nextPin =
        pins.isEmpty()
            ? null
            : pins.getOrDefault(position, Collections.emptyNavigableSet()).higher(lastDone);
    double pin = nextPin == null ? Double.POSITIVE_INFINITY : nextPin;
    if (due < problem.horizon() || nextPin != null) {
      double target = pin <= due ? pin : Math.min(pin, target(position, due, lastDone));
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
    Blackout blackout = problem.blackouts().isEmpty() ? null : blackouts.covering(due).orElse(null);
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
