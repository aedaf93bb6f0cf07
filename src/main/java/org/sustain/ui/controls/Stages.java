package org.sustain.ui.controls;

import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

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

  /** Some window managers open a JavaFX 21 stage at its minimum size, so that is lowered later. */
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
