package org.sustain.ui.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.sustain.charts.GanttChart;
import org.sustain.editing.Lists;
import org.sustain.planning.Timetable;
import org.sustain.plot.Drag;
import org.sustain.plot.Pointer;
import org.sustain.plot.Range;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Spans;
import org.sustain.ui.editing.TypedDate;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;

/** The selected shutdown and job, and what dragging or the keyboard does to them. */
final class GanttViewModel {
  /** How near a shutdown, in pixels, the pointer takes hold of it or drops a job into it. */
  private static final double REACH = 8;

  /** What a drag on the chart takes hold of. */
  enum Tool {
    SHUTDOWN,
    JOB,
    BLACKOUT
  }

  private final Document document;
  private final Live<Question.Shown> live;
  private final ObservableBooleanValue optimising;
  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SHUTDOWN);
  private final ObjectProperty<OptionalDouble> selectedTime =
      new SimpleObjectProperty<>(OptionalDouble.empty());
  private final StringProperty job = new SimpleStringProperty("");
  private final ObjectProperty<Optional<Range>> sketch =
      new SimpleObjectProperty<>(Optional.empty());

  GanttViewModel(Document document, Live<Question.Shown> live, ObservableBooleanValue optimising) {
    this.document = document;
    this.live = live;
    this.optimising = optimising;
  }

  ObjectProperty<Tool> tool() {
    return tool;
  }

  /** A shutdown is followed by its time, which outlasts changes to those before it. */
  ObjectProperty<OptionalDouble> selectedTime() {
    return selectedTime;
  }

  /** The position whose job, in the selected shutdown, the move buttons move. */
  StringProperty job() {
    return job;
  }

  /** The blackout being drawn. */
  ObjectProperty<Optional<Range>> sketch() {
    return sketch;
  }

  /** The index of the selected shutdown, or −1. */
  int selected() {
    return shutdowns().stream()
        .map(stop -> OptionalDouble.of(stop.time()))
        .toList()
        .indexOf(selectedTime.get());
  }

  void select(int index) {
    if (index >= 0 && index < shutdowns().size()) {
      selectedTime.set(OptionalDouble.of(shutdowns().get(index).time()));
    }
  }

  void select(GanttChart.Visit visit) {
    live.current().ifPresent(shown -> job.set(shown.timetable().position(visit.job()).id()));
    select(visit.shutdown());
  }

  void step(int direction) {
    select(selected() + direction);
  }

  /** The schedule in view, if it may be changed. */
  Optional<HandEdits> editable() {
    return timetable().map(HandEdits::new);
  }

  /**
   * Moves the selected shutdown to the typed time. Gives what is wrong with the text, or nothing.
   */
  String moveTo(String typed) {
    try {
      UseCalendar calendar = document.project().calendar();
      double time =
          TypedDate.read(typed)
              .filter(day -> calendar.isUsable())
              .map(calendar::timeAt)
              .orElseGet(() -> Field.parse(typed));
      if (time < 0 || time > document.project().horizon()) {
        return "Make it from 0 to the horizon, "
            + Figures.stored(document.project().horizon())
            + ".";
      }
      editSelected("move shutdown", time, (edits, index) -> edits.moveShutdown(index, time));
      return "";
    } catch (Refusal refusal) {
      return refusal.problems().get(0).message();
    }
  }

  void pin(boolean pinned) {
    selectedTime
        .get()
        .ifPresent(
            time ->
                editSelected(
                    pinned ? "pin shutdown" : "unpin shutdown",
                    time,
                    (edits, index) -> edits.pin(index, pinned)));
  }

  /**
   * The time of the previous (−1) or next (+1) shutdown, or for 0 the job's own due time, if it can
   * go there.
   */
  OptionalDouble destination(int direction) {
    int index = selected();
    Optional<Timetable> timetable = timetable().filter(found -> index >= 0);
    if (timetable.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (direction != 0) {
      return editable().orElseThrow().canJoin(job.get(), index + direction)
          ? OptionalDouble.of(shutdowns().get(index + direction).time())
          : OptionalDouble.empty();
    }
    return shutdowns().get(index).jobs().stream()
        .filter(each -> timetable.get().position(each).id().equals(job.get()))
        .mapToDouble(each -> Math.max(0, Math.min(document.project().horizon(), each.due())))
        .filter(due -> due != shutdowns().get(index).time())
        .findFirst();
  }

  void moveJob(int direction) {
    destination(direction)
        .ifPresent(
            time ->
                editSelected(
                    "move job", time, (edits, index) -> edits.moveJob(index, job.get(), time)));
  }

  /** What a press here takes hold of. */
  Optional<Drag<GanttChart.Visit>> grab(Pointer<GanttChart.Visit> pointer) {
    return timetable()
        .flatMap(
            timetable ->
                switch (tool.get()) {
                  case SHUTDOWN ->
                      nearest(timetable, pointer)
                          .map(
                              index ->
                                  drag(
                                      timetable,
                                      "move shutdown",
                                      to -> grained(to),
                                      (edits, time) -> edits.moveShutdown(index, time)));
                  case JOB ->
                      pointer
                          .pick()
                          .map(
                              visit -> {
                                String position = timetable.position(visit.job()).id();
                                return drag(
                                    timetable,
                                    "move job",
                                    to ->
                                        nearest(timetable, to)
                                            .map(
                                                index ->
                                                    timetable
                                                        .schedule()
                                                        .shutdowns()
                                                        .get(index)
                                                        .time())
                                            .orElseGet(() -> grained(to)),
                                    (edits, time) -> {
                                      job.set(position);
                                      return edits.moveJob(visit.shutdown(), position, time);
                                    });
                              });
                  case BLACKOUT -> Optional.of(drawFrom(grained(pointer)));
                });
  }

  /**
   * Every move edits the schedule as it was when the drag began, so passing over others harms
   * nothing.
   */
  private Drag<GanttChart.Visit> drag(
      Timetable start,
      String label,
      ToDoubleFunction<Pointer<GanttChart.Visit>> timeAt,
      BiFunction<HandEdits, Double, Project> edit) {
    Object gesture = new Object();
    return new Drag<>() {
      @Override
      public void moveTo(Pointer<GanttChart.Visit> pointer) {
        live.whenIdle(
            () -> {
              double time = timeAt.applyAsDouble(pointer);
              document.edit(
                  label,
                  gesture,
                  project ->
                      project.withDecisions(edit.apply(new HandEdits(start), time).decisions()));
              selectedTime.set(OptionalDouble.of(time));
            });
      }

      @Override
      public boolean isSideways() {
        return true;
      }
    };
  }

  private Drag<GanttChart.Visit> drawFrom(double start) {
    return new Drag<>() {
      @Override
      public void moveTo(Pointer<GanttChart.Visit> pointer) {
        sketch.set(Optional.of(new Range(start, grained(pointer))));
      }

      @Override
      public void drop(Pointer<GanttChart.Visit> pointer) {
        sketch.set(Optional.empty());
        Blackout drawn =
            new Blackout(Math.min(start, grained(pointer)), Math.max(start, grained(pointer)));
        if (drawn.to() > drawn.from()) {
          document.edit(
              "draw blackout",
              project ->
                  project.withScheduling(
                      SchedulingSettings.BLACKOUTS.set(
                          project.scheduling(),
                          Lists.plus(
                              project.scheduling().blackoutSpans(),
                              Spans.covering(project, drawn.from(), drawn.to())))));
        }
      }
    };
  }

  private void editSelected(
      String label, double thenSelect, BiFunction<HandEdits, Integer, Project> edit) {
    document.commitTyping();
    int index = selected();
    editable()
        .filter(edits -> index >= 0)
        .ifPresent(
            edits -> {
              selectedTime.set(OptionalDouble.of(thenSelect));
              document.edit(label, project -> edit.apply(edits, index));
            });
  }

  private static Optional<Integer> nearest(Timetable timetable, Pointer<?> pointer) {
    List<Shutdown> all = timetable.schedule().shutdowns();
    return IntStream.range(0, all.size())
        .filter(index -> pointer.fromX(all.get(index).time()) <= REACH)
        .boxed()
        .min(Comparator.comparingDouble(index -> pointer.fromX(all.get(index).time())));
  }

  /** The time under the pointer, with no more digits than a pixel tells apart. */
  private double grained(Pointer<?> pointer) {
    Range view = pointer.frame().view().x();
    double grain = Figures.roundStep((view.end() - view.start()) / 2000);
    return Math.max(
        0,
        Math.min(
            document.project().horizon(),
            Figures.rounded(Math.rint(pointer.x() / grain) * grain, 12)));
  }

  private Optional<Timetable> timetable() {
    return live.current()
        .filter(shown -> shown.editable() && !optimising.get())
        .map(Question.Shown::timetable);
  }

  private List<Shutdown> shutdowns() {
    return live.current().map(shown -> shown.timetable().schedule().shutdowns()).orElse(List.of());
  }
}
