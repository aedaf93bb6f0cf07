package org.sustain.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.sustain.plot.Ink;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.spreadsheets.Spreadsheets;

/** Puts the shell on a stage. */
final class MainWindow {
  private static final double FIRST_WIDTH = 1600;
  private static final double FIRST_HEIGHT = 1000;
  private static final double LEAST_WIDTH = 1024;
  private static final double LEAST_HEIGHT = 600;

  private MainWindow() {}

  static void show(Stage stage, ShellViewModel model) {
    Nodes.follow(
        model.services().theme(),
        theme ->
            Application.setUserAgentStylesheet(
                (theme == Ink.Theme.DARK ? new PrimerDark() : new PrimerLight())
                    .getUserAgentStylesheet()));
    Runnable quit = () -> model.close(stage::close);
    Menus menus = new Menus(model);
    BorderPane root = new BorderPane();
    root.setTop(menus.bar(quit));
    root.setBottom(new StatusBar(model));
    Nodes.follow(
        model.workspace(),
        open -> {
          Region content =
              open.<Region>map(WorkspaceView::new).orElseGet(() -> new WelcomeView(model));
          // Otherwise a tall page would push the status bar out of the window.
          content.setMinSize(0, 0);
          root.setCenter(content);
        });

    Scene scene = new Scene(root);
    scene.getStylesheets().add(stylesheet());
    scene.addEventFilter(KeyEvent.KEY_PRESSED, menus::interceptUndo);
    acceptFiles(scene, model);
    stage.setScene(scene);
    size(stage);
    stage.getIcons().add(Desktop.icon(256));
    stage.titleProperty().bind(model.title());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit.run();
        });
    stage.show();
  }

  private static void acceptFiles(Scene scene, ShellViewModel model) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          // Later, so that the program dragged from is not held up by a dialog here.
          files.stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> drop(file.toPath(), model)));
        });
  }

  /** Opens a project. Anything else is a table to import, into a new project if none is open. */
  static void drop(Path file, ShellViewModel model) {
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.json(\\.bak)?")) {
      model.open(file);
      return;
    }
    if (model.workspace().get().isEmpty()) {
      model.create();
    }
    new Spreadsheets(model.workspace().get().orElseThrow()).importFile(file);
  }

  /** Some window managers open a JavaFX 21 stage at its minimum size, so that is lowered later. */
  private static void size(Stage stage) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setWidth(Math.min(FIRST_WIDTH, screen.getWidth()));
    stage.setHeight(Math.min(FIRST_HEIGHT, screen.getHeight()));
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    PauseTransition settle = new PauseTransition(javafx.util.Duration.seconds(1));
    settle.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
    stage.setOnShown(event -> settle.play());
  }

  private static String stylesheet() {
    return requireNonNull(MainWindow.class.getResource("sustain.css")).toExternalForm();
  }
}
