package org.sustain.ui.lessons;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.project.Project;
import org.sustain.project.TriggerPick;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.LessonText;
import org.sustain.storage.LessonFile;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;

class LessonsViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  @TempDir private Path folder;

  private LessonsViewModel model;

  @BeforeEach
  void startTheFirstLesson() {
    model = new LessonsViewModel(dialogs.immediateServices(), folder);
    model.show();
    model.choose(model.entries().get(0));
  }

  @Test
  void theExplanationWaitsForAMoveAndResetHidesItAgain() {
    Project start = document().project();
    assertThat(step().explained().get()).isFalse();

    step().move(step().notchOf(10), new Object());
    assertThat(step().explained().get()).isTrue();
    assertThat(model.goalsReached()).isEqualTo(1);

    model.reset();
    assertThat(document().project()).isEqualTo(start);
    assertThat(document().undoLabel().get()).isEmpty();
    assertThat(step().explained().get()).isFalse();
    assertThat(model.goalsReached()).isZero();
  }

  @Test
  void aPickOnTheChartIsExplainedUntilTheSliderTakesItBack() {
    document()
        .edit(
            "pick",
            project ->
                project.withDecisions(
                    project
                        .decisions()
                        .withPicks(
                            "engine",
                            Map.of(1, TriggerPick.NONE.withTime(OptionalDouble.of(550))))));
    assertThat(said())
        .contains("550 flight hours, up from 479")
        .contains("Waiting wins 71")
        .doesNotContain("So balanced");
    assertThat(step().byHand().getValue()).isTrue();

    step().move(step().notchOf(1), new Object());
    assertThat(said()).contains("479 flight hours, as at the start");
    assertThat(step().byHand().getValue()).isFalse();
  }

  @Test
  void withNoTriggerLeftNothingIsClaimed() {
    document()
        .edit(
            "adopt",
            project ->
                project.withComponent(
                    "engine",
                    part ->
                        part.withTriggers(
                            part.triggers().withPolicy(TriggerSettings.Rule.FAILURE))));

    assertThat(said()).startsWith("This step's figures do not exist");
    assertThat(step().said().get().reached()).isFalse();
  }

  @Test
  void aQuickDragEndsOnItsLastValue() {
    Deque<Runnable> solver = new ArrayDeque<>();
    StepViewModel slow =
        new StepViewModel(
            Services.on(solver::add, Runnable::run, Runnable::run, dialogs, fault -> {}),
            step().step());

    DoubleStream.of(2, 3, 5).forEach(value -> slow.move(slow.notchOf(value), "drag"));
    while (!solver.isEmpty()) {
      solver.remove().run();
    }

    assertThat(slow.value().getValue()).hasValue(5);
    assertThat(slow.said().get().passages().get(0))
        .extracting(LessonText.Run::text)
        .contains("367 flight hours");
  }

  @Test
  void aTrainerSavesACopyEditsItAndSeesTheEdit() throws IOException {
    Path file = folder.resolve("mine.lesson.json");
    dialogs.files.add(file);
    model.saveCopy(model.entries().get(1));
    model.open(file);
    Files.writeString(
        file, Files.readString(file).replace("Maintenance is not renewal", "Our pumps"));

    model.choose(model.entries().get(8));

    assertThat(model.entries()).hasSize(9);
    assertThat(model.sitting().get().orElseThrow().lesson().title()).isEqualTo("Our pumps");
  }

  @Test
  void aBadFileLeavesTheLessonInViewAlone() throws IOException {
    StepViewModel before = step();

    model.open(Files.writeString(folder.resolve("bad.lesson.json"), "{\"format\": 1}"));

    assertThat(dialogs.said)
        .containsExactly(
            "bad.lesson.json could not be opened as a lesson title: The field \"title\" is missing."
                + " Add it.");
    assertThat(step()).isSameAs(before);
  }

  @Test
  void ticksAndOwnLessonsOutlastARestartAndResettingClearsOnlyTheTicks() throws IOException {
    step().move(step().notchOf(10), new Object());
    Path file = Files.write(folder.resolve("own.lesson.json"), LessonFile.bundledBytes(1));
    model.open(file);
    step().move(step().notchOf(12), new Object());

    restart();
    assertThat(model.entries()).map(model::ticks).containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 1);

    model.resetAll();
    restart();
    assertThat(model.entries()).map(model::ticks).hasSize(9).containsOnly(0);
  }

  @Test
  void aLessonWhoseFileIsAwayStaysListedUntilItIsTakenOff() throws IOException {
    Path file = Files.write(folder.resolve("own.lesson.json"), LessonFile.bundledBytes(1));
    model.open(file);
    Files.delete(file);

    restart();
    assertThat(model.entries().get(8).lesson().summary()).startsWith("There is no such file.");

    dialogs.answers.add("Take It Off");
    model.remove(model.entries().get(8));
    restart();
    assertThat(model.entries()).hasSize(8);
  }

  @Test
  void aDamagedRecordOfTicksCountsAsNone() throws IOException {
    Files.writeString(folder.resolve("lessons.properties"), "ticks.x=\\uZZ");

    restart();

    assertThat(model.entries()).hasSize(8);
  }

  private void restart() {
    model = new LessonsViewModel(dialogs.immediateServices(), folder);
    model.show();
  }

  private StepViewModel step() {
    return model.sitting().get().orElseThrow().step();
  }

  private Document document() {
    return step().workspace().document();
  }

  private String said() {
    return step().said().get().passages().stream()
        .flatMap(List::stream)
        .map(LessonText.Run::text)
        .collect(joining());
  }
}
