package org.sustain.ui.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.charts.GanttChart;
import org.sustain.charts.ScheduleCharts;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sweep;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.reports.ComparisonReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.Summary;
import org.sustain.reports.SweepReport;
import org.sustain.reports.WalkthroughReport;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.Walkthrough;
import org.sustain.text.Table;

/**
 * What the page wants to see, fixed in the foreground and answered in the background.
 *
 * @param method the schedule on the Gantt chart
 * @param whatIf a study's point to show there instead of the project's own settings
 * @param shutdown the index of the shutdown being walked through
 */
record Question(
    Project project,
    TabContent.Tab tab,
    Method method,
    Optional<Sweep.Point> whatIf,
    GanttChart.Options options,
    int shutdown,
    int step,
    Sweep.Input input) {
  /** The answer. Only the project's own schedule is editable, not a look at another. */
  record Shown(Timetable timetable, boolean editable, Summary summary, TabContent tabContent) {}

  Shown answer(Planner planner, Progress progress) {
    Units units = project.units();
    return switch (tab) {
      case GANTT ->
          gantt(
              planner.plannedTimetable(
                  whatIf.map(point -> point.applyTo(project)).orElse(project), method, progress));
      case COMPARE -> {
        Timetable own = planner.plannedTimetable(project, Method.SAVED, progress);
        List<ComparisonReport.Row> rows = ComparisonReport.rows(own, progress);
        yield new Shown(
            own,
            false,
            ScheduleReport.summary(own),
            new TabContent.Compare(
                ScheduleCharts.comparison(rows, units),
                ComparisonReport.table(rows, units),
                ComparisonReport.effects(rows)));
      }
      case STEPS -> steps(planner.plannedTimetable(project, Method.GHLSA, progress), progress);
      case STUDIES -> {
        Timetable own = planner.plannedTimetable(project, Method.BASELINE, progress);
        Sweep study = planner.sweep(own, input, input.usualValues(project), progress);
        Table<Double> table =
            input == Sweep.Input.DELTA
                ? SweepReport.savings(study, units)
                : SweepReport.bestDeltas(study, units);
        yield new Shown(
            own,
            false,
            SweepReport.summary(study, units),
            new TabContent.Studied(study, ScheduleCharts.study(study, units), table));
      }
    };
  }

  Shown gantt(Timetable timetable) {
    Summary summary = ScheduleReport.summary(timetable);
    List<String> notes = new ArrayList<>(summary.notes());
    whatIf.ifPresent(
        point ->
            notes.add(
                0,
                "This is a what-if, with "
                    + SweepReport.setting(point, project.units())
                    + ". Your project is unchanged."));
    return new Shown(
        timetable,
        whatIf.isEmpty() && method == Method.SAVED,
        new Summary(summary.headline(), summary.detail(), notes),
        new TabContent.Gantt(GanttChart.of(timetable, options), ScheduleReport.table(timetable)));
  }

  private Shown steps(Timetable grouped, Progress progress) {
    int count = grouped.schedule().shutdowns().size();
    if (count == 0) {
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "No job falls due within the horizon, so there are no steps to show. Lengthen it.");
    }
    int index = Math.min(shutdown, count - 1);
    Walkthrough walkthrough =
        Ghlsa.explain(grouped.problem(), grouped.delta().orElseThrow(), index, progress);
    int at = Math.min(step, walkthrough.steps().size() - 1);
    return new Shown(
        grouped,
        false,
        WalkthroughReport.summary(grouped, walkthrough, at),
        new TabContent.Steps(
            ScheduleCharts.step(grouped, walkthrough, at),
            WalkthroughReport.table(walkthrough, project.units()),
            index,
            at));
  }
}
