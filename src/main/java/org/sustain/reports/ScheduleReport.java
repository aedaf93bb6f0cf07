package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.Method;
import org.sustain.planning.Timetable;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.Recount;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** A schedule in words and tables. */
public final class ScheduleReport {
  /** A shutdown with its number, from 1. */
  public record Row(int number, Shutdown shutdown) {}

  private ScheduleReport() {}

  public static Summary summary(Timetable timetable) {
    Schedule schedule = timetable.schedule();
    Units units = timetable.project().units();
    if (schedule.shutdowns().isEmpty()) {
      return new Summary(
          "No job falls due in the next " + units.time(timetable.project().horizon()) + ".",
          whichUnit(timetable.project())
              + "Lengthen the planning horizon to see the first shutdown.",
          notes(timetable));
    }
    String headline =
        "Do %s in %s, the first %s."
            .formatted(
                Figures.count(schedule.jobCount(), "job"),
                Figures.count(schedule.shutdowns().size(), "shutdown"),
                Dates.when(timetable.project(), schedule.shutdowns().get(0).time()));
    return new Summary(
        headline,
        whichUnit(timetable.project())
            + "Its penalty, for stopping and for working early or late, is "
            + units.money(schedule.penalty().total())
            + comparison(timetable),
        notes(timetable));
  }

  private static String whichUnit(Project project) {
    int count = project.fleet().size();
    return count == 1
        ? ""
        : "This schedule is for %s only, the first of %s. "
            .formatted(project.fleet().get(0).name(), Figures.count(count, "unit"));
  }

  public static Table<Row> table(Timetable timetable) {
    List<Shutdown> shutdowns = timetable.schedule().shutdowns();
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.number("No.", Row::number)));
    columns.addAll(
        Dates.<Row>columns(timetable.project(), "Time", "Date", row -> row.shutdown().time()));
    if (!timetable.problem().pins().isEmpty()) {
      columns.add(
          Column.words("Pinned", row -> timetable.isPinned(row.shutdown().time()) ? "Yes" : ""));
    }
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

  public static String name(Method method) {
    return switch (method) {
      case BASELINE -> "Baseline";
      case GHLSA -> "Grouped";
      case SAVED -> "Adopted";
    };
  }

  /** What the user should know about this schedule, broken limits first. */
  public static List<String> notes(Timetable timetable) {
    List<String> notes = new ArrayList<>();
    List<Recount.Breach> breaches = timetable.breaches();
    if (!breaches.isEmpty()) {
      String more = Figures.more(breaches.size() - 1, "limit", "broken");
      notes.add(reason(timetable, breaches.get(0)) + more + " Move the work, or optimise again.");
    }
    if (timetable.isStale()) {
      notes.add(
          "The model has changed since this schedule was adopted. Optimise again, or return to"
              + " the grouped one.");
    }
    notes.addAll(timetable.notes());
    return notes;
  }

  public static String reason(Timetable timetable, Recount.Breach breach) {
    Units units = timetable.project().units();
    if (breach instanceof Recount.InBlackout inside) {
      return "The shutdown at %s is inside the blackout from %s to %s."
          .formatted(
              units.time(inside.time()),
              Figures.number(inside.blackout().from()),
              Figures.number(inside.blackout().to()));
    }
    if (breach instanceof Recount.TooLate late) {
      return "%s is %s late at %s, and may be at most %s late."
          .formatted(
              timetable.positions().get(late.position()).id(),
              units.time(late.time() - late.due()),
              Figures.number(late.time()),
              Figures.number(timetable.problem().jobs().get(late.position()).maxTardiness()));
    }
    if (breach instanceof Recount.Undone undone) {
      return "%s falls due at %s, and no shutdown does it."
          .formatted(timetable.positions().get(undone.position()).id(), units.time(undone.due()));
    }
    return "The shutdown at "
        + units.time(((Recount.OutsideHorizon) breach).time())
        + " is past the horizon.";
  }

  private static String comparison(Timetable timetable) {
    if (timetable.method() == Method.BASELINE) {
      return ", stopping whenever a job falls due.";
    }
    String baseline =
        ", %s the baseline of stopping whenever a job falls due (%s)"
            .formatted(
                change(timetable.saving()),
                Figures.count(timetable.baseline().shutdowns().size(), "shutdown"));
    Ghlsa.Result grouped = timetable.grouped().orElseThrow();
    return timetable.method() == Method.SAVED
        ? baseline
            + ", and "
            + change(timetable.schedule().penalty().savingOver(grouped.schedule().penalty()))
            + " the grouped schedule."
        : baseline
            + ". Jobs are grouped with a reach of "
            + Figures.number(grouped.delta())
            + (timetable.project().scheduling().delta().isPresent() ? "." : ", the best of ten.");
  }

  private static String change(double saving) {
    return Math.abs(saving) < 5e-4
        ? "the same as"
        : Figures.fixed(100 * Math.abs(saving), 1) + (saving > 0 ? "% less than" : "% more than");
  }

  private static String positions(Timetable timetable, Shutdown shutdown, boolean replaced) {
    return shutdown.jobs().stream()
        .filter(job -> job.replacement() == replaced)
        .map(job -> timetable.position(job).id())
        .collect(joining(", "));
  }
}
