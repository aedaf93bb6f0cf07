package org.sustain.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.sustain.ui.controls.Stages;

/** Opens the window where it was left, and notes where it is moved to. */
final class WindowMemory {
  private static final Dimension2D FIRST_SIZE = new Dimension2D(1600, 1000);
  private static final Dimension2D LEAST_SIZE = new Dimension2D(1024, 600);

  /** A window grows before it says that it is maximised, so bounds count only once they rest. */
  private static final Duration REST = Duration.millis(500);

  private final Stage stage;
  private final ShellViewModel model;
  private Rectangle2D usual;

  WindowMemory(Stage stage, ShellViewModel model) {
    this.stage = stage;
    this.model = model;
    List<Rectangle2D> screens =
        Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
            .map(Screen::getVisualBounds)
            .toList();
    Placement left = model.placement().orElse(Placement.nowhere(FIRST_SIZE));
    usual = left.on(screens, LEAST_SIZE);
    Stages.place(stage, usual, LEAST_SIZE);
    if (left.maximised()) {
      openMaximised();
    }

    PauseTransition rest = new PauseTransition(REST);
    rest.setOnFinished(event -> note());
    Stream.<ObservableValue<?>>of(
            stage.xProperty(),
            stage.yProperty(),
            stage.widthProperty(),
            stage.heightProperty(),
            stage.maximizedProperty())
        .forEach(value -> value.addListener((property, before, now) -> rest.playFromStart()));
  }

  /** A window that opens maximised has no size of its own to return to, so it is given one. */
  private void openMaximised() {
    stage.setMaximized(true);
    stage
        .maximizedProperty()
        .addListener(
            new InvalidationListener() {
              @Override
              public void invalidated(javafx.beans.Observable maximised) {
                if (!stage.isMaximized()) {
                  maximised.removeListener(this);
                  Rectangle2D bounds = usual;
                  Platform.runLater(() -> Stages.move(stage, bounds));
                }
              }
            });
  }

  void note() {
    if (!stage.isShowing() || stage.isFullScreen() || stage.isIconified()) {
      return;
    }
    if (!stage.isMaximized()) {
      usual = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
    }
    model.remember(new Placement(usual, stage.isMaximized()));
  }
}
