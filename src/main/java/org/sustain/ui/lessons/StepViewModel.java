package org.sustain.ui.lessons;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonFigures;
import org.sustain.reports.LessonText;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** One go at one step: its own workspace, the slider, and the explanation of the numbers now. */
final class StepViewModel {
  /**
   * The step's words for one state of its project.
   *
   * @param goal empty if the step sets none
   */
  record Said(List<LessonText.Run> goal, boolean reached, List<List<LessonText.Run>> passages) {}

  private static final String NO_FIGURES =
      "This step's figures do not exist for what is on the page now. Move the slider, or press"
          + " Reset.";

  private final Lesson.Step step;
  private final Workspace workspace;
  private final Background narrator;
  private final BiFunction<Project, Progress, LessonFigures> figures;
  private final ReadOnlyObjectWrapper<Said> said =
      new ReadOnlyObjectWrapper<>(new Said(List.of(), false, List.of()));
  private final BooleanProperty explained = new SimpleBooleanProperty();
  private Optional<Runnable> waiting = Optional.empty();
  private boolean closed;

  StepViewModel(Services services, Lesson.Step step) {
    this.step = step;
    workspace = Workspace.forLesson(services, step.project(), pageOf(step.topic()), step.view());
    workspace.triggersOf().set(step.component());
    narrator = services.background().beside();
    figures = LessonFigures.of(step, workspace.planner());
    workspace
        .document()
        .onChange(
            () -> {
              explained.set(true);
              narrate();
            });
    // After the page has asked for its answer, which should not wait for the whole slider's.
    narrator.inForeground(this::narrate);
  }

  static Page pageOf(Lesson.Topic topic) {
    return switch (topic) {
      case TRIGGERS -> Page.TRIGGERS;
      case SCHEDULE -> Page.SCHEDULE;
      case ACQUISITION -> Page.ACQUISITION;
      case STRATEGY -> Page.STRATEGY;
      case PLAN -> Page.PLAN;
    };
  }

  Lesson.Step step() {
    return step;
  }

  Workspace workspace() {
    return workspace;
  }

  ReadOnlyObjectProperty<Said> said() {
    return said.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty busy() {
    return narrator.busy();
  }

  /** False until something is moved, so that the learner can guess first. */
  BooleanProperty explained() {
    return explained;
  }

  /** The slider's input in the project, which the page too can change, or clear. */
  ObservableValue<OptionalDouble> value() {
    return workspace.document().projectProperty().map(step.slider().input()::get);
  }

  /** The index of the slider's value nearest to this one. */
  int notchOf(double value) {
    List<Double> values = step.slider().values();
    return IntStream.range(0, values.size())
        .boxed()
        .min(Comparator.comparingDouble(index -> Math.abs(values.get(index) - value)))
        .orElseThrow();
  }

  /** Whether the learner has decided something on the page that the slider alone would not. */
  ObservableValue<Boolean> byHand() {
    return workspace
        .document()
        .projectProperty()
        .map(
            project ->
                !project.equals(
                    step.slider().input().set(step.project(), step.slider().input().get(project))));
  }

  /**
   * Moves the slider to the value of this index, taking back anything decided by hand. It waits for
   * the answer under way, which a quick drag would otherwise never let finish.
   */
  void move(int notch, Object gesture) {
    Runnable edit =
        () ->
            workspace
                .document()
                .edit(
                    "move the slider",
                    gesture,
                    project -> step.at(step.slider().values().get(notch)));
    if (narrator.busy().get()) {
      waiting = Optional.of(edit);
    } else {
      edit.run();
    }
  }

  void close() {
    closed = true;
    narrator.cancel();
    workspace.close();
  }

  private void narrate() {
    if (!closed) {
      Project project = workspace.document().project();
      narrator.submit(progress -> say(figures.apply(project, progress)), this::hear);
    }
  }

  private Said say(LessonFigures now) {
    List<List<LessonText.Run>> passages =
        step.explanation().stream()
            .filter(passage -> passage.holds(now))
            .flatMap(passage -> passage.text().filled(now).stream())
            .toList();
    return new Said(
        step.goal().flatMap(goal -> goal.text().filled(now)).orElse(List.of()),
        step.goal().filter(goal -> goal.holds(now)).isPresent(),
        passages.isEmpty() ? plain(NO_FIGURES) : passages);
  }

  private void hear(Outcome<Said> outcome) {
    if (outcome instanceof Outcome.Ready<Said> ready) {
      said.set(ready.value());
    } else if (outcome instanceof Outcome.Refused<Said> refused) {
      said.set(new Said(List.of(), false, plain(refused.refusal().problems().get(0).sentence())));
    } else if (outcome instanceof Outcome.Failed<Said> failed) {
      said.set(new Said(List.of(), false, plain(failed.message())));
    } else {
      return;
    }
    Optional<Runnable> next = waiting;
    waiting = Optional.empty();
    next.ifPresent(Runnable::run);
  }

  private static List<List<LessonText.Run>> plain(String text) {
    return List.of(List.of(new LessonText.Run(text, false)));
  }
}
