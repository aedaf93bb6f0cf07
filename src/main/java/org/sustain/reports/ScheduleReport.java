package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.Timetable;
import org.sustain.project.Units;
import org.sustain.scheduling.Penalty;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** A schedule in words and tables. */
public final class ScheduleReport {
  /** A shutdown with its number, from 1. */
  public record Row(int number, Shutdown shutdown) {}

  /** One part of the penalty, under the schedule and under the baseline. */
  public record Share(String part, double penalty, double baseline) {}

  private ScheduleReport() {}

  public static Summary summary(Timetable timetable) {
    Schedule schedule = timetable.schedule();
    Units units = timetable.project().units();
    if (schedule.shutdowns().isEmpty()) {
      return new Summary(
          "No job falls due in the next " + units.time(timetable.project().horizon()) + ".",
          "Lengthen the planning horizon to see the first shutdown.",
          timetable.notes());
    }
    String headline =
        "Do %s in %s, the first %s."
            .formatted(
                Figures.count(schedule.jobCount(), "job"),
                Figures.count(schedule.shutdowns().size(), "shutdown"),
                Dates.when(timetable.project(), schedule.shutdowns().get(0).time()));
    return new Summary(
        headline,
        "The penalty is " + units.money(schedule.penalty().total()) + comparison(timetable),
        timetable.notes());
  }

  public static Table<Row> table(Timetable timetable) {
    List<Shutdown> shutdowns = timetable.schedule().shutdowns();
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.number("No.", Row::number)));
    columns.addAll(
        Dates.<Row>columns(timetable.project(), "Time", "Date", row -> row.shutdown().time()));
    columns.add(Column.number("Jobs", row -> row.shutdown().jobs().size()));
    columns.add(Column.words("Replace", row -> positions(timetable, row.shutdown(), true)));
    if (shutdowns.stream()
        .flatMap(shutdown -> shutdown.jobs().stream())
        .anyMatch(job -> !job.replacement())) {
      columns.add(Column.words("Maintain", row -> positions(timetable, row.shutdown(), false)));
    }
    return new Table<>(
        "Shutdowns",
        columns,
        IntStream.range(0, shutdowns.size())
            .mapToObj(i -> new Row(i + 1, shutdowns.get(i)))
            .toList());
  }

  /** The penalty's four parts and their total. */
  public static Table<Share> penalties(Timetable timetable) {
    Penalty own = timetable.schedule().penalty();
    Penalty baseline = timetable.baseline().penalty();
    List<Column<Share>> columns = new ArrayList<>(List.of(Column.words("Part", Share::part)));
    if (timetable.delta().isPresent()) {
      columns.add(Column.number("Grouped", Share::penalty));
    }
    columns.add(Column.number("Baseline", Share::baseline));
    return new Table<>(
        Column.titled("Penalty", timetable.project().units().currency()),
        columns,
        List.of(
            new Share("Setup", own.setup(), baseline.setup()),
            new Share("Downtime", own.downtime(), baseline.downtime()),
            new Share("Earliness", own.earliness(), baseline.earliness()),
            new Share("Tardiness", own.tardiness(), baseline.tardiness()),
            new Share("Total", own.total(), baseline.total())));
  }

  private static String positions(Timetable timetable, Shutdown shutdown, boolean replaced) {
    return shutdown.jobs().stream()
        .filter(job -> job.replacement() == replaced)
        .map(job -> timetable.position(job).id())
        .collect(joining(", "));
  }

  private static String comparison(Timetable timetable) {
    if (timetable.delta().isEmpty()) {
      return ", stopping whenever a job falls due.";
    }
    double saving = timetable.saving();
    String change =
        Math.abs(saving) < 5e-5
            ? "the same as"
            : Figures.fixed(100 * Math.abs(saving), 1)
                + (saving > 0 ? "% less than" : "% more than");
    return ", %s the baseline of stopping whenever a job falls due (%s). Grouped by GHLSA with a reach (δ) of %s%s."
        .formatted(
            change,
            Figures.count(timetable.baseline().shutdowns().size(), "shutdown"),
            Figures.number(timetable.delta().getAsDouble()),
            timetable.project().scheduling().delta().isPresent() ? "" : ", the best of ten");
  }
}
