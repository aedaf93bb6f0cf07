package org.sustain.logbook;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.sustain.operations.Operation;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.LogEntry;
import org.sustain.project.Maintenance;
import org.sustain.project.Position;
import org.sustain.project.Project;

/**
 * What the log says happened from the beginning of one day to that of today.
 *
 * @param jobs the maintenances and replacements, leaving out repairs of failed parts
 * @param spend each job's logged cost or else the project's own, with a setup for each day of work
 *     that stops a unit. Holding and stock-outs are not in it
 * @param availability the share of unit-time that was not lost to outages, to failures that the
 *     diagram could not make up for, or to jobs at their usual durations
 */
public record Actuals(int jobs, int failures, double spend, double availability) {

  /** For a valid project with a calendar, and a day before its today. */
  public static Actuals since(Project project, LocalDate from) {
    Counter counter = new Counter(project, from);
    new Replay(project, counter).play();
    return counter.total();
  }

  /** Times are in days from the first. */
  private static final class Counter implements ReplayListener {
    private final Project project;
    private final LocalDate first;
    private final double days;
    private final double usePerDay;

    /** By unit and position, the spans in which the position did not work. */
    private final Map<Integer, Map<String, List<Operation.Interval>>> lost = new HashMap<>();

    private final Map<Integer, List<Operation.Interval>> stopped = new HashMap<>();
    private final Set<List<Object>> stops = new HashSet<>();
    private int jobs;
    private int failures;
    private double spend;

    Counter(Project project, LocalDate first) {
      this.project = project;
      this.first = first;
      days = (double) ChronoUnit.DAYS.between(first, project.calendar().planStart());
      usePerDay = project.calendar().usePerDay().orElseThrow();
    }

    @Override
    public void happened(PositionHistory history, LogEntry entry, boolean repair) {
      if (entry.date().isBefore(first)) {
        return;
      }
      if (entry.event() == LogEntry.Event.FAILED) {
        failures++;
        spend += entry.cost().orElse(0);
        return;
      }
      Component part = history.component;
      jobs += repair ? 0 : 1;
      OptionalDouble usual =
          entry.event() == LogEntry.Event.MAINTAINED
              ? part.costs().maintenance()
              : repair ? part.failureCost() : part.replacementCost();
      spend += entry.cost().orElse(usual.orElse(0));
      Maintenance work = part.maintenance();
      if (!work.online()) {
        double day = (double) ChronoUnit.DAYS.between(first, entry.date());
        double duration =
            (repair ? work.repairDuration() : work.duration()).orElse(work.duration().orElse(0));
        stopped
            .computeIfAbsent(history.unit, unit -> new ArrayList<>())
            .add(new Operation.Interval(day, day + duration / usePerDay));
        stops.add(List.of(history.unit, entry.date()));
      }
    }

    @Override
    public void wasDown(PositionHistory history, long from, long to) {
      lost.computeIfAbsent(history.unit, unit -> new HashMap<>())
          .computeIfAbsent(history.given.id(), id -> new ArrayList<>())
          .add(
              new Operation.Interval(
                  (double) (from - first.toEpochDay()), (double) (to - first.toEpochDay())));
    }

    Actuals total() {
      List<Operation.Interval> outages =
          Timeline.of(Logbook.withToday(Project.HORIZON.set(project, days * usePerDay), first))
              .outages()
              .stream()
              .map(span -> new Operation.Interval(span.from() / usePerDay, span.to() / usePerDay))
              .toList();
      double down = 0;
      for (int unit = 0; unit < project.fleet().size(); unit++) {
        List<Operation.Interval> all = new ArrayList<>(outages);
        all.addAll(stopped.getOrDefault(unit, List.of()));
        all.addAll(lostTo(project.diagram(), lost.getOrDefault(unit, Map.of())));
        down +=
            overlaps(all, 1).stream()
                .mapToDouble(
                    span -> Math.max(0, Math.min(days, span.to()) - Math.max(0, span.from())))
                .sum();
      }
      return new Actuals(
          jobs,
          failures,
          spend + stops.size() * project.scheduling().setupPenalty().orElse(0),
          1 - down / (days * project.fleet().size()));
    }

    private static List<Operation.Interval> lostTo(
        Block block, Map<String, List<Operation.Interval>> failed) {
      if (!(block instanceof Block.Group group)) {
        return failed.getOrDefault(((Position) block).id(), List.of());
      }
      return overlaps(
          group.members().stream().flatMap(member -> lostTo(member, failed).stream()).toList(),
          group.members().size() - group.needed() + 1);
    }

    /** When at least so many of the spans are under way. */
    private static List<Operation.Interval> overlaps(List<Operation.Interval> spans, int least) {
      Map<Double, Integer> changes = new TreeMap<>();
      for (Operation.Interval span : spans) {
        changes.merge(span.from(), 1, Integer::sum);
        changes.merge(span.to(), -1, Integer::sum);
      }
      List<Operation.Interval> found = new ArrayList<>();
      int count = 0;
      double since = 0;
      for (Map.Entry<Double, Integer> change : changes.entrySet()) {
        if (count >= least) {
          found.add(new Operation.Interval(since, change.getKey()));
        }
        count += change.getValue();
        since = change.getKey();
      }
      return found;
    }
  }
}
