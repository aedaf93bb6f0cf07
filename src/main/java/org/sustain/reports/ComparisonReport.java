package org.sustain.reports;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sustain.planning.Method;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Units;
import org.sustain.scheduling.Schedule;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** The baseline, GHLSA and any adopted schedule side by side. */
public final class ComparisonReport {
  /** One schedule and what it implies. */
  public record Row(
      Method method, Schedule schedule, double saving, double availability, double failures) {}

  private ComparisonReport() {}

  public static List<Row> rows(Timetable timetable, Progress progress) {
    Map<Method, Schedule> schedules = new EnumMap<>(Map.of(Method.BASELINE, timetable.baseline()));
    timetable.grouped().ifPresent(result -> schedules.put(Method.GHLSA, result.schedule()));
    schedules.put(timetable.method(), timetable.schedule());
    return schedules.entrySet().stream()
        .map(
            entry ->
                new Row(
                    entry.getKey(),
                    entry.getValue(),
                    entry.getValue().penalty().savingOver(timetable.baseline().penalty()),
                    timetable.availability(entry.getValue()),
                    timetable.expectedFailures(entry.getValue(), progress)))
        .toList();
  }

  public static Table<Row> table(List<Row> rows, Units units) {
    return new Table<>(
        Column.titled("Penalties", units.currency()),
        List.of(
            Column.words("Schedule", row -> ScheduleReport.name(row.method())),
            Column.number("Setup", row -> row.schedule().penalty().setup()),
            Column.number("Downtime", row -> row.schedule().penalty().downtime()),
            Column.number("Earliness", row -> row.schedule().penalty().earliness()),
            Column.number("Tardiness", row -> row.schedule().penalty().tardiness()),
            Column.number("Total", row -> row.schedule().penalty().total()),
            Column.number("Saving", Row::saving, saving -> Figures.percent(saving, 1))),
        rows);
  }

  /** Availability counts planned stops only; failures are the sum of each interval's chance. */
  public static Table<Row> effects(List<Row> rows) {
    return new Table<>(
        "What each implies",
        List.of(
            Column.words("Schedule", row -> ScheduleReport.name(row.method())),
            Column.number("Shutdowns", row -> row.schedule().shutdowns().size()),
            Column.number("Jobs", row -> row.schedule().jobCount()),
            Column.number(
                "Availability, before failures",
                Row::availability,
                share -> Figures.percent(share, 2)),
            Column.number("Expected failures", Row::failures)),
        rows);
  }
}
