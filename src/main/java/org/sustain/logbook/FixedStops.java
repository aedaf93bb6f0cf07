package org.sustain.logbook;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.project.LogEntry;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.UseCalendar;
import org.sustain.project.When;

/** Keeps pinned and adopted shutdowns from asking again for a job that the log says is done. */
final class FixedStops {

  /** A job that is logged longer than this before its shutdown is taken to be another job. */
  private static final int MOST_DAYS_EARLY = 28;

  private FixedStops() {}

  static Project withoutDone(Project project, List<LogEntry> entries) {
    ScheduleDecisions fixed = project.decisions().schedule();
    if (fixed.pins().isEmpty() && fixed.adopted().isEmpty()) {
      return project;
    }
    List<PlannedStop> pins = new ArrayList<>(fixed.pins());
    List<PlannedStop> adopted = new ArrayList<>(fixed.adopted());
    for (LogEntry entry : entries) {
      boolean job =
          entry.event() == LogEntry.Event.REPLACED || entry.event() == LogEntry.Event.MAINTAINED;
      if (job
          && !entry.date().isAfter(project.calendar().planStart())
          && (entry.unit().isEmpty() || entry.unit().equals(project.fleet().get(0).name()))) {

        Optional<LocalDate> meant =
            Stream.concat(pins.stream(), adopted.stream())
                .filter(stop -> stop.positions().contains(entry.position()))
                .map(stop -> dateOf(project, stop, entry.date()))
                .min(
                    Comparator.comparingLong(
                        date -> Math.abs(ChronoUnit.DAYS.between(entry.date(), date))))
                .filter(
                    date ->
                        !date.isBefore(entry.date())
                            && !date.isAfter(entry.date().plusDays(MOST_DAYS_EARLY)));
        meant.ifPresent(
            date ->
                Stream.of(pins, adopted).forEach(stops -> release(project, stops, entry, date)));
      }
    }
    return project.withDecisions(
        project.decisions().withSchedule(new ScheduleDecisions(adopted, fixed.basis(), pins)));
  }

  private static void release(
      Project project, List<PlannedStop> stops, LogEntry job, LocalDate date) {
    for (int i = stops.size() - 1; i >= 0; i--) {
      PlannedStop stop = stops.get(i);
      if (stop.positions().contains(job.position())
          && dateOf(project, stop, job.date()).equals(date)) {
        List<PlannedStop> left = new ArrayList<>();
        List<String> others =
            stop.positions().stream().filter(id -> !id.equals(job.position())).toList();
        if (!others.isEmpty()) {
          left.add(
              stop.yearly()
                  ? PlannedStop.on(date, others).withTime(stop.time())
                  : stop.withPositions(others));
        }
        if (stop.yearly()) {
          left.add(PlannedStop.DATE.set(stop, Optional.of(date.plusYears(1))));
        }
        stops.remove(i);
        stops.addAll(i, left);
      }
    }
  }

  /** For a yearly shutdown, its first date from this day on. */
  private static LocalDate dateOf(Project project, PlannedStop stop, LocalDate day) {
    UseCalendar calendar = project.calendar();
    LocalDate date =
        stop.date().orElseGet(() -> calendar.dateAt(calendar.startOf(new When.After(stop.time()))));
    return stop.yearly() && date.isBefore(day)
        ? date.plusYears(ChronoUnit.YEARS.between(date, day.minusDays(1)) + 1)
        : date;
  }
}
