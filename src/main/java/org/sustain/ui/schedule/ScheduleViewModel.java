package org.sustain.ui.schedule;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.sustain.charts.GanttChart;
import org.sustain.planning.Method;
import org.sustain.planning.Timetable;
import org.sustain.plot.Chart;
import org.sustain.project.Project;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.Lists;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The GHLSA schedule for the chosen mix, and which of its shutdowns is selected. */
public final class ScheduleViewModel {
  /** What the page shows. */
  record Shown(
      Timetable timetable,
      Summary summary,
      Chart<Integer> chart,
      Table<ScheduleReport.Row> table,
      Table<ScheduleReport.Share> penalties) {}

  private static final int NONE = -1;

  private final Live<Shown> live;
  private final ReadOnlyIntegerWrapper selected = new ReadOnlyIntegerWrapper(NONE);

  public ScheduleViewModel(Workspace workspace) {
    live =
        new Live<>(
            workspace,
            Page.SCHEDULE,
            project ->
                progress ->
                    shown(workspace.planner().plannedTimetable(project, Method.GHLSA, progress)));
    live.onReady(shown -> selected.set(NONE));
  }

  Live<Shown> live() {
    return live;
  }

  ReadOnlyIntegerProperty selected() {
    return selected.getReadOnlyProperty();
  }

  Optional<ScheduleReport.Row> selectedRow() {
    return live.current()
        .filter(shown -> selected.get() != NONE)
        .map(shown -> shown.table().rows().get(selected.get()));
  }

  /** Selects the shutdown with this index, if there is one. */
  void select(int index) {
    live.current()
        .filter(shown -> index >= 0 && index < shown.table().rows().size())
        .ifPresent(shown -> selected.set(index));
  }

  void step(int direction) {
    select(selected.get() + direction);
  }

  List<Field> fields() {
    return Lists.plus(SharedFields.scheduling(), Field.number(Focus.PROJECT, Project.HORIZON));
  }

  private static Shown shown(Timetable timetable) {
    return new Shown(
        timetable,
        ScheduleReport.summary(timetable),
        GanttChart.of(timetable),
        ScheduleReport.table(timetable),
        ScheduleReport.penalties(timetable));
  }
}
