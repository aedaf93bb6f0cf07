package org.sustain.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.logbook.Logged;
import org.sustain.operations.Engine;
import org.sustain.operations.Journal;
import org.sustain.operations.Strategy;
import org.sustain.project.Issue;
import org.sustain.project.UseCalendar;

/**
 * Keeps held jobs on the dates that they were issued with. Only a job that would move is pinned, so
 * issuing a plan changes neither it nor its figures.
 */
final class HeldJobs {
  /**
   * A held job is pinned this share of a day early. One that followed another in a stop then falls
   * due just before that one ends, and the stop goes on.
   */
  private static final double EARLY_SHARE_OF_DAY = 1e-5;

  /** A held job that is still to do, and how many jobs at its position come before it. */
  private record Hold(Issue.Job job, int unit, int position, int earlier) {}

  private final Following free;
  private final OperationSetup setup;
  private final UseCalendar calendar;

  private HeldJobs(Following free) {
    this.free = free;
    setup = free.setup();
    calendar = setup.project().calendar();
  }

  static Following applyTo(Following free) {
    return free.project()
        .issued()
        .filter(issue -> free.project().calendar().isSet())
        .map(issue -> RunLimits.guarded(free.setup(), () -> new HeldJobs(free).keep(issue)))
        .orElse(free);
  }

  /**
   * Pins the held jobs that would move. A pin may move other jobs, so this repeats until every held
   * date is met or has been given up.
   */
  private Following keep(Issue issue) {
    List<Hold> wanted = holds(issue);
    Set<Hold> pinned = new LinkedHashSet<>();
    List<Hold> missed = missed(wanted, pinned);
    while (!missed.isEmpty()) {
      if (!pinned.addAll(missed)) {
        wanted.removeAll(new HashSet<>(missed));
        missed.forEach(pinned::remove);
      }
      missed = missed(wanted, pinned);
    }
    return pinned.isEmpty()
        ? free
        : new Following(setup, strategy(pinned), free.fromPages(), free.notes());
  }

  private List<Hold> holds(Issue issue) {
    Logged logged = Logged.since(setup.project(), issue.countedFrom());
    Map<String, Integer> positions = new HashMap<>();
    setup.positions().forEach(position -> positions.put(position.id(), positions.size()));
    List<Hold> holds = new ArrayList<>();
    for (Issue.Job job : issue.jobs()) {
      if (job.held()
          && !job.date().isBefore(calendar.planStart())
          && calendar.timeAt(job.date()) < setup.project().horizon()) {
        int unit = setup.units().indexOf(job.unit());
        Integer position = positions.get(job.position());
        int earlier = (int) job.serial() - 1 - logged.jobs(job.unit(), job.position()).size();
        if (unit >= 0 && position != null && earlier >= 0) {
          holds.add(new Hold(job, unit, position, earlier));
        }
      }
    }
    return holds;
  }

  /** The held jobs that the deterministic run puts on another day. */
  private List<Hold> missed(List<Hold> wanted, Set<Hold> pinned) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    Map<List<Integer>, List<LocalDate>> dates = new HashMap<>();
    Engine engine = new Engine(setup.model());
    engine.startCalm(
        strategy(pinned),
        new Journal() {
          @Override
          public boolean wantsDetail() {
            return true;
          }

          @Override
          public void started(Job job) {
            dates
                .computeIfAbsent(List.of(job.unit(), job.position()), first -> new ArrayList<>())
                .add(calendar.dateAt(job.start()));
          }
        });
    engine.advanceTo(
        wanted.stream()
            .mapToDouble(hold -> calendar.timeAt(hold.job().date().plusDays(1)))
            .max()
            .orElseThrow());
    return wanted.stream()
        .filter(
            hold -> {
              List<LocalDate> own =
                  dates.getOrDefault(List.of(hold.unit(), hold.position()), List.of());
              return own.size() <= hold.earlier()
                  || !own.get(hold.earlier()).equals(hold.job().date());
            })
        .toList();
  }

  private Strategy strategy(Set<Hold> pinned) {
    List<Strategy.Pin> pins = new ArrayList<>(free.strategy().pins());
    for (Hold hold : pinned) {
      double withinDay = Math.max(0, hold.job().start() - EARLY_SHARE_OF_DAY);
      double time =
          calendar.timeAt(hold.job().date()) + withinDay * calendar.usePerDay().orElseThrow();
      pins.add(new Strategy.Pin(time, hold.unit(), List.of(hold.position()), false));
    }
    return new Strategy(free.strategy().lines(), pins);
  }
}
