package org.sustain.ui.controls;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Sizing that every window shares. */
public final class Stages {
  private Stages() {}

  /** Gives the stage its first size, or as much of that as the screen has. */
  public static void size(Stage stage, Dimension2D first, Dimension2D least) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setWidth(Math.min(first.getWidth(), screen.getWidth()));
    stage.setHeight(Math.min(first.getHeight(), screen.getHeight()));
    holdSize(stage, least);
  }

  /** A modal window over the one in use, in its style and in that of imports. */
  public static Stage importDialog(Scene scene, Dimension2D first, Dimension2D least) {
    Stage stage = new Stage();
    Window.getWindows().stream()
        .filter(Stage.class::isInstance)
        .map(Stage.class::cast)
        .max(Comparator.comparing(Stage::isFocused))
        .ifPresent(
            owner -> {
              stage.initOwner(owner);
              stage.getIcons().setAll(owner.getIcons());
              scene.getStylesheets().addAll(owner.getScene().getStylesheets());
            });
    scene
        .getStylesheets()
        .add(requireNonNull(Stages.class.getResource("import.css")).toExternalForm());
    stage.initModality(Modality.APPLICATION_MODAL);
    stage.setScene(scene);
    size(stage, first, least);
    return stage;
  }

  /** Gives the stage its first place and size. */
  public static void place(Stage stage, Rectangle2D bounds, Dimension2D least) {
    move(stage, bounds);
    holdSize(stage, least);
  }

  public static void move(Stage stage, Rectangle2D bounds) {
    stage.setX(bounds.getMinX());
    stage.setY(bounds.getMinY());
    stage.setWidth(bounds.getWidth());
    stage.setHeight(bounds.getHeight());
  }

  /**
   * Holds the stage at its first size until it has opened. Some window managers open a JavaFX 21
   * stage at its minimum size, so the minimum is lowered only afterwards.
   */
  private static void holdSize(Stage stage, Dimension2D least) {
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    PauseTransition settle = new PauseTransition(javafx.util.Duration.seconds(1));
    settle.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(least.getWidth(), stage.getMinWidth()));
          stage.setMinHeight(Math.min(least.getHeight(), stage.getMinHeight()));
        });
    stage.setOnShown(event -> settle.play());
  }
}
