package org.sustain.ui.lessons;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Workspace;

/** The list of lessons, or a lesson's live page with its panel beside it. */
public final class LessonsView extends BorderPane {
  /**
   * Follows the model for as long as the window lasts.
   *
   * @param pages builds the live page of a step's workspace
   * @param leaving what the way out of the list is called
   */
  public LessonsView(
      LessonsViewModel model, Function<Workspace, Region> pages, ObservableValue<String> leaving) {
    LessonList list = new LessonList(model, leaving);
    Nodes.follow(
        model.sitting(),
        sitting -> {
          if (sitting.isEmpty()) {
            list.refresh();
            setCenter(list);
            setRight(null);
            return;
          }
          StepViewModel step = sitting.get().step();
          Region page = pages.apply(step.workspace());
          page.setMinSize(0, 0);
          PageTabs.select(page, step.step().view());
          setCenter(page);
          setRight(new LessonPanel(model, sitting.get()));
        });
    // On the scene, because nothing has the focus for a moment while a step turns.
    EventHandler<KeyEvent> clicker =
        event -> {
          if (getRight() instanceof LessonPanel panel) {
            panel.turn(event);
          }
        };
    sceneProperty()
        .addListener(
            (property, before, now) -> {
              if (before != null) {
                before.removeEventHandler(KeyEvent.KEY_PRESSED, clicker);
              }
              if (now != null) {
                now.addEventHandler(KeyEvent.KEY_PRESSED, clicker);
              }
            });
  }

  /** Lets a trainer make an exercise of the workspace's page, which is somewhere in this node. */
  public static void makeExercise(LessonsViewModel model, Workspace workspace, Node page) {
    model.draft(workspace, PageTabs.selected(page)).ifPresent(ExerciseDialog::show);
  }

  /** Whether the step in view asks for a ghost of its start; empty outside a lesson. */
  public static ObservableValue<Optional<Boolean>> ghostWanted(LessonsViewModel model) {
    return model.sitting().map(sitting -> sitting.map(at -> at.step().step().ghost()));
  }
}
