package org.sustain.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.reports.Lesson;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

class ExerciseViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = dialogs.immediateServices();
  @TempDir private Path folder;
  private LessonsViewModel lessons;
  private Workspace workspace;

  /** The engine, and after it one that lasts a tenth as long, which is the one in view. */
  @BeforeEach
  void turnToTheTriggersOfASecondComponent() {
    Project sample = Sample.REPORT_ENGINE.project();
    Component engine = sample.components().get(0);
    Component small =
        engine.withId("small").withName("Small").withLife(Life.SCALE.set(engine.life(), 80));
    workspace = new Workspace(services, sample.withComponents(List.of(engine, small)));
    workspace.triggersOf().set(Optional.of("small"));
    lessons = new LessonsViewModel(services, folder);
  }

  @Test
  void theExerciseKeepsTheProjectTheTabAndTheComponentAndItsGoalIsTicked() {
    ExerciseViewModel draft = filledIn();
    draft.title.set("../Zwölf \"engines\"");

    draft.save();

    StepViewModel sitting = lessons.sitting().get().orElseThrow().step();
    Lesson.Step step = sitting.step();
    assertThat(step.project()).isEqualTo(workspace.document().project());
    assertThat(step.goal().orElseThrow().text().template())
        .isEqualTo("Bring the age at the first trigger to 100 flight hours or more.");
    assertThat(step.view()).isEqualTo("sensitivity");
    assertThat(step.slider().values()).startsWith(40.0, 50.0).contains(80.0).endsWith(160.0);
    assertThat(lessons.entries().get(8).lesson().title()).isEqualTo("../Zwölf \"engines\"");
    assertThat(lessons.entries().get(8).file().orElseThrow()).hasParent(folder.resolve("lessons"));
    assertThat(lessons.isDone(lessons.entries().get(8))).isFalse();
    sitting.move(sitting.notchOf(160), new Object());
    assertThat(lessons.isDone(lessons.entries().get(8))).isTrue();
  }

  @Test
  void aSecondExerciseOfTheSameTitleDoesNotReplaceTheFirst() {
    filledIn().save();
    filledIn().save();

    assertThat(lessons.entries()).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          40  | 160 | 10   | The goal is met before anything is moved.
          40  | 160 | 400  | Along the slider, the age at the first trigger runs only from
          40  | 160 | soon | "soon" is not a number. Type a number for the goal.
          160 | 40  | 100  | The slider runs from 160 to 40.
          -5  | 160 | 100  | At an end of the slider:
          """)
  void anExerciseThatCouldNotBeDoneIsNotSaved(String from, String to, String level, String fault) {
    ExerciseViewModel draft = filledIn();
    draft.from.set(from);
    draft.to.set(to);
    draft.level.set(level);

    draft.save();

    assertThat(draft.fault().getValue()).startsWith(fault);
    assertThat(draft.saving().getValue()).isFalse();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPageWithNoAnswerSaysWhereToGo() {
    workspace.page().set(Page.COMPONENTS);

    assertThat(lessons.draft(workspace, List.of())).isEmpty();
    assertThat(dialogs.said).singleElement().asString().contains("Triggers, Schedule");
  }

  @Test
  void aTabThatALessonCannotShowIsNotSwappedForAnother() {
    assertThat(lessons.draft(workspace, List.of("in-service"))).isEmpty();
    assertThat(dialogs.said).singleElement().asString().contains("cannot open on this tab");
  }

  private ExerciseViewModel filledIn() {
    ExerciseViewModel draft = lessons.draft(workspace, List.of("sensitivity")).orElseThrow();
    draft.title.set("Longer lives");
    draft.question.set("How long must it last?");
    draft.figure.set(draft.goalFigures().get(2));
    draft.atLeast.set(true);
    draft.level.set("100");
    return draft;
  }
}
