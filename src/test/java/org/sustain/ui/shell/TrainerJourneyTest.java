package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;

/** The journey of docs/guides/trainer.md. */
class TrainerJourneyTest extends Journey {
  @Test
  void aTrainerTeachesMakesAnExerciseRestartsAndResets() {
    resize(1280, 720);
    clickOn("#lessons");
    settle();
    clickOn("#lesson-6");
    settle();
    assertThat(shown(lookup("#lesson-terms").query())).isTrue();
    push(KeyCode.F5);
    resize(1280, 720);
    assertThat(onScreen("#strategy-chart").getMinX()).isPositive();
    assertThat(onScreen("#strategy-chart").getMaxX())
        .isLessThan(onScreen(".lesson-panel").getMinX());
    push(KeyCode.F5);
    resize(1280, 720);
    type(KeyCode.RIGHT, 3);
    settle();
    assertThat(goalIsTicked()).isTrue();
    assertThat(shell.services().searches().busy().get()).isFalse();

    interact(() -> shell.openSample(Sample.REPORT_SCHEDULE));
    settle();
    goTo(Page.SCHEDULE);
    clickOn("Compare");
    settle();
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
    await(() -> lookup("#exercise-now").tryQuery().isPresent());
    await(() -> lookup("#exercise-now").queryLabeled().getText().equals("Now 13"));
    enter("#exercise-title", "Dear stops");
    enter("#exercise-question", "Why stop more?");
    enter("#exercise-from", "1000");
    enter("#exercise-level", "20");
    clickOn("#exercise-save");
    await(() -> !lookup("#exercise-fault").queryLabeled().getText().isEmpty());
    assertThat(text("#exercise-fault")).startsWith("The goal is met before anything is moved.");
    clickOn("#exercise-sign").type(KeyCode.UP).type(KeyCode.ENTER);
    clickOn("#exercise-save");
    await(() -> lookup("#lesson-question").tryQuery().isPresent());
    settle();
    assertThat(text("#lesson-question")).isEqualTo("Why stop more?");
    assertThat(
            ask(
                () ->
                    lookup(".views")
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText()))
        .isEqualTo("Compare");
    assertThat(goalIsTicked()).isFalse();
    clickOn("#lesson-slider").push(KeyCode.HOME);
    settle();
    assertThat(goalIsTicked()).isTrue();

    restartAtTheLessons();
    assertThat(card(6)).endsWith("1 of 3 done.");
    assertThat(card(9)).isEqualTo("Dear stops. Why stop more? Done.");

    clickOn("#reset-lessons");
    restartAtTheLessons();
    assertThat(card(6)).endsWith("3 steps.");
    assertThat(card(9)).endsWith("1 step.");
    assertThat(dialogs.said).isEmpty();
  }

  private void restartAtTheLessons() {
    settle();
    interact(
        () -> {
          shell.lessons().leave();
          Stage old = window;
          start(old);
          old.close();
        });
    resize(1280, 720);
    clickOn("#lessons");
    settle();
  }

  private Bounds onScreen(String query) {
    Node node = lookup(query).query();
    return ask(() -> node.localToScene(node.getLayoutBounds()));
  }

  private boolean goalIsTicked() {
    return ask(
        () ->
            lookup("#lesson-goal")
                .query()
                .getPseudoClassStates()
                .contains(PseudoClass.getPseudoClass("reached")));
  }

  private String card(int number) {
    return ask(() -> lookup("#lesson-" + number).<Node>query().getAccessibleText());
  }
}
