package org.sustain.ui.schedule;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.GanttChart;
import org.sustain.editing.Lists;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sweep;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.scheduling.Optimizer;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Which schedule and tab are in view, and the search for a better schedule. */
final class ScheduleViewModel {
  private final Workspace workspace;
  private final Document document;
  private final ObjectProperty<TabContent.Tab> tab =
      new SimpleObjectProperty<>(TabContent.Tab.GANTT);
  private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.SAVED);
  private final ObjectProperty<Optional<Sweep.Point>> whatIf =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Sweep.Input> input = new SimpleObjectProperty<>(Sweep.Input.DELTA);
  private final StringProperty filter = new SimpleStringProperty("");
  private final BooleanProperty dates = new SimpleBooleanProperty(true);
  private final ReadOnlyBooleanWrapper optimising = new ReadOnlyBooleanWrapper();
  private final Live<Question.Shown> live;
  private final GanttViewModel gantt;
  private int shutdown;
  private int step;
  private long searches;

  ScheduleViewModel(Workspace workspace) {
    this.workspace = workspace;
    this.document = workspace.document();
    workspace
        .lessonView()
        .flatMap(view -> Keys.parse(TabContent.Tab.class, view))
        .ifPresent(tab::set);
    live =
        new Live<>(
            workspace,
            Page.SCHEDULE,
            project -> {
              Question question = question(project);
              return progress -> question.answer(workspace.planner(), progress);
            });
    gantt = new GanttViewModel(document, live, optimising);
    List.of(tab, method, whatIf, input, filter, dates)
        .forEach(view -> view.addListener((property, before, now) -> live.refresh()));
    workspace.onReveal(
        place ->
            place
                .keyWithin(Decisions.SHUTDOWNS)
                .ifPresent(
                    index -> {
                      look(Method.SAVED, Optional.empty());
                      live.whenIdle(() -> gantt.select(Integer.parseInt(index)));
                    }));
  }

  Live<Question.Shown> live() {
    return live;
  }

  GanttViewModel gantt() {
    return gantt;
  }

  ObjectProperty<TabContent.Tab> tab() {
    return tab;
  }

  /** The schedule on the Gantt chart. */
  ObjectProperty<Method> method() {
    return method;
  }

  ObjectProperty<Optional<Sweep.Point>> whatIf() {
    return whatIf;
  }

  /** What the study varies. */
  ObjectProperty<Sweep.Input> input() {
    return input;
  }

  StringProperty filter() {
    return filter;
  }

  BooleanProperty dates() {
    return dates;
  }

  ReadOnlyBooleanProperty optimising() {
    return optimising.getReadOnlyProperty();
  }

  List<Field> fields() {
    return Lists.plus(SharedFields.scheduling(), Field.number(Focus.PROJECT, Project.HORIZON));
  }

  /** Turns to the Gantt chart of this schedule. */
  void look(Method wanted, Optional<Sweep.Point> point) {
    tab.set(TabContent.Tab.GANTT);
    method.set(wanted);
    whatIf.set(point);
  }

  /** Makes the what-if in view the project's own settings. */
  void keepWhatIf() {
    whatIf.get().ifPresent(point -> document.edit("use the study's settings", point::applyTo));
    whatIf.set(Optional.empty());
  }

  /** Turns to a step of GHLSA's way to the shutdown with this index. */
  void walk(int wantedShutdown, int wantedStep) {
    shutdown = Math.max(0, wantedShutdown);
    step = Math.max(0, wantedStep);
    tab.set(TabContent.Tab.STEPS);
    live.refresh();
  }

  /** The next (+1) or previous (−1) step, running on into the neighbouring shutdown. */
  void walk(int direction) {
    live.whenIdle(
        () ->
            live.current()
                .ifPresent(
                    shown -> {
                      if (shown.tabContent() instanceof TabContent.Steps at) {
                        int next = at.step() + direction;
                        if (next >= 0 && next < at.table().rows().size()) {
                          walk(at.shutdown(), next);
                        } else if (at.shutdown() + direction >= 0
                            && at.shutdown() + direction
                                < shown.timetable().schedule().shutdowns().size()) {
                          walk(at.shutdown() + direction, direction > 0 ? 0 : Integer.MAX_VALUE);
                        }
                      }
                    }));
  }

  /**
   * Searches around the pins, showing each improvement, and adopts the best even if it is
   * cancelled.
   */
  void optimise(Optimizer.Limit limit) {
    document.commitTyping();
    look(Method.SAVED, Optional.empty());
    Project before = document.project();
    Question question = question(before);
    long seed = ++searches;
    optimising.set(true);
    live.improve(
        (progress, show) -> {
          Planner planner = workspace.planner();
          planner.optimise(
              planner.plannedTimetable(before, Method.SAVED, progress),
              limit,
              seed,
              progress,
              better -> show.accept(question.gantt(better)));
        },
        best -> {
          optimising.set(seed != searches);
          if (document.project().equals(before)) {
            best.ifPresent(
                found ->
                    document.edit("optimise the schedule", project -> found.timetable().project()));
          } else {
            workspace.services().status().set("The search stopped, because the project changed");
          }
        });
  }

  void stop() {
    workspace.services().background().cancel();
  }

  ObservableValue<ScheduleDecisions> decisions() {
    return document.projectProperty().map(project -> project.decisions().schedule());
  }

  /** Lets GHLSA make the schedule again, around the pins. */
  void dropAdopted() {
    document.edit(
        "return to the grouped schedule",
        project ->
            project.withDecisions(
                project
                    .decisions()
                    .withSchedule(
                        ScheduleDecisions.NONE.withPins(project.decisions().schedule().pins()))));
  }

  void clearPins() {
    document.edit("clear the pins", project -> HandEdits.withPins(project, List.of()));
  }

  private Question question(Project project) {
    return new Question(
        project,
        tab.get(),
        method.get(),
        whatIf.get(),
        new GanttChart.Options(filter.get(), dates.get()),
        shutdown,
        step,
        input.get());
  }
}
