package org.sustain.ui.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sustain.charts.GanttChart;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sweep;
import org.sustain.planning.Timetable;
import org.sustain.plot.Axis;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.Drag;
import org.sustain.plot.Frame;
import org.sustain.plot.Pointer;
import org.sustain.plot.Range;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Viewport;
import org.sustain.progress.Progress;
import org.sustain.project.Maintenance;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.reports.ComparisonReport;
import org.sustain.scheduling.Optimizer;
import org.sustain.scheduling.Penalty;
import org.sustain.scheduling.Shutdown;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class ScheduleViewModelTest {
  private static final Frame FRAME =
      new Frame(new Box(0, 0, 2000, 100), new Viewport(new Range(0, 200), new Range(0, 1)));

  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.REPORT_SCHEDULE.project());
  private final Document document = workspace.document();
  private final ScheduleViewModel model = new ScheduleViewModel(workspace);
  private final GanttViewModel gantt = model.gantt();

  @Test
  void draggingAShutdownMovesLaterDueTimesAndUndoesAsOne() {
    double first = shutdown(0).time();
    double due = shutdown(1).jobs().get(0).due();
    Drag<GanttChart.Visit> drag = gantt.grab(at(first)).orElseThrow();

    DoubleStream.of(40, 20, 14).forEach(time -> drag.moveTo(at(time)));

    assertThat(shutdown(0).time()).isEqualTo(14);
    assertThat(shutdown(1).jobs().get(0).due()).isCloseTo(due + 14 - first, within(1e-9));
    assertThat(timetable().method()).isEqualTo(Method.SAVED);
    document.undo();
    assertThat(document.unsaved().get()).isFalse();
  }

  @Test
  void aJobMovesToItsOwnShutdownAndThenIntoAnother() {
    gantt.select(0);
    gantt.job().set("J");
    double due = shutdown(0).jobs().get(7).due();
    assertThat(gantt.destination(1)).isEmpty();

    gantt.moveJob(0);
    assertThat(timetable().stops().get(1)).isEqualTo(new PlannedStop(due, List.of("J")));

    gantt.moveJob(-1);
    assertThat(timetable().schedule()).isEqualTo(timetable().grouped().orElseThrow().schedule());
  }

  @Test
  void aBlackoutOverAnAdoptedShutdownIsABrokenLimitWithItsReason() {
    gantt.select(0);
    assertThat(gantt.moveTo("15")).isEmpty();
    gantt.tool().set(GanttViewModel.Tool.BLACKOUT);

    gantt.grab(at(18)).orElseThrow().drop(at(12));

    assertThat(shown().summary().notes()).hasSize(2);
    assertThat(shown().summary().notes().get(0))
        .startsWith("The shutdown at 15 periods is inside the blackout from 12 to 18.");
    assertThat(shown().summary().notes().get(1)).startsWith("The model has changed");
    model.optimise(new Optimizer.Limit.Steps(2000));
    assertThat(shown().summary().notes()).isEmpty();
  }

  @Test
  void aPinInsideABlackoutIsANamedConflictThatCanBeCleared() {
    gantt.select(0);
    gantt.pin(true);
    gantt.tool().set(GanttViewModel.Tool.BLACKOUT);

    gantt.grab(at(12)).orElseThrow().drop(at(18));

    assertThat(model.live().outcome().get())
        .isInstanceOfSatisfying(
            Outcome.Refused.class,
            refused ->
                assertThat(refused.refusal())
                    .hasMessageContainingAll("pinned at 15.4", "blackout from 12 to 18"));
    model.clearPins();
    assertThat(model.live().current()).isPresent();
  }

  @Test
  void theAdoptedScheduleIsSavedAndIsThePlans() {
    model.optimise(new Optimizer.Limit.Steps(4000));

    Project reopened = ProjectFile.of(ProjectFile.bytes(document.project())).project();

    Timetable planned =
        new Planner().plan(reopened, Method.SAVED, Progress.NONE).timetable().orElseThrow();
    assertThat(planned.schedule()).isEqualTo(timetable().schedule());
    assertThat(planned.schedule().penalty().total()).isLessThan(2_064_885);
    assertThat(planned.isStale()).isFalse();
  }

  @Test
  void theWalkthroughEndsAtTheShutdownThatGhlsaHolds() {
    Shutdown third = shutdown(2);

    model.walk(2, 0);

    Table<Integer> steps = ((TabContent.Steps) shown().tabContent()).table();
    assertThat(steps.rows().stream().map(row -> steps.columns().get(1).text(row)).distinct())
        .containsExactly("Construct", "Improve", "Search");
    model.walk(
        2,
        steps.rows().stream()
            .filter(row -> steps.columns().get(5).text(row).equals("Chosen"))
            .findFirst()
            .orElseThrow());
    assertThat(shown().summary().headline()).contains(Figures.number(third.time()));
    assertThat(shown().summary().detail())
        .contains(Figures.number(Penalty.of(timetable().problem(), List.of(third)).total()));
  }

  @Test
  void aStudysPointShowsItsScheduleWithoutChangingTheProject() {
    model.input().set(Sweep.Input.DOWNTIME);
    model.tab().set(TabContent.Tab.STUDIES);
    assertThat(shown().summary().headline())
        .isEqualTo("Grouping saves from 5.8% to 33.0% over stopping for every job.");
    Sweep.Point point = ((TabContent.Studied) shown().tabContent()).study().points().get(12);

    model.look(Method.SAVED, Optional.of(point));

    assertThat(timetable().schedule().penalty().total()).isEqualTo(point.penalty());
    assertThat(gantt.editable()).isEmpty();
    assertThat(document.unsaved().get()).isFalse();
  }

  @Test
  void availabilityAndFailuresMatchAHandCalculation() {
    document.edit(
        "one job",
        project ->
            Project.HORIZON
                .set(project, 25)
                .withComponents(
                    List.of(
                        project
                            .components()
                            .get(0)
                            .withMaintenance(
                                Maintenance.INTERVAL
                                    .set(project.components().get(0).maintenance(), 10)
                                    .withDue(Maintenance.Due.INTERVAL)))));

    ComparisonReport.Row row = ComparisonReport.rows(timetable(), Progress.NONE).get(1);

    // Weibull(2, 15) over stretches of 10, 10 and 5; two jobs of 5 at γ = 0.5.
    assertThat(row.failures())
        .isCloseTo(3 - 2 * Math.exp(-4.0 / 9) - Math.exp(-1.0 / 9), within(1e-12));
    assertThat(row.availability()).isEqualTo(25 / 30.0);
  }

  @Test
  void theChartFiltersItsRowsAndCanShowDates() {
    document.edit(
        "calendar",
        project ->
            project.withCalendar(
                new UseCalendar(Optional.of(LocalDate.of(2027, 1, 15)), OptionalDouble.of(2))));

    model.filter().set("component b");

    Chart<GanttChart.Visit> chart = ((TabContent.Gantt) shown().tabContent()).chart();
    assertThat(((RowAxis) chart.y()).labels()).containsExactly("B");
    assertThat(chart.x().ticks(chart.x().extent(), 6))
        .containsExactly(
            new Axis.Tick(34, "Feb 2027"),
            new Axis.Tick(90, "Mar 2027"),
            new Axis.Tick(152, "Apr 2027"));
  }

  private static Pointer<GanttChart.Visit> at(double time) {
    return new Pointer<>(FRAME, FRAME.x(time), 50, Optional.empty());
  }

  private Shutdown shutdown(int index) {
    return timetable().schedule().shutdowns().get(index);
  }

  private Timetable timetable() {
    return shown().timetable();
  }

  private Question.Shown shown() {
    return model.live().current().orElseThrow();
  }
}
