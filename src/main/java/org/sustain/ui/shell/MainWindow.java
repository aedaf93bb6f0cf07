package org.sustain.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.sustain.plot.Ink;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Stages;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.spreadsheets.Spreadsheets;

/** Puts the shell on a stage. */
final class MainWindow {
  private static final Dimension2D FIRST_SIZE = new Dimension2D(1600, 1000);
  private static final Dimension2D LEAST_SIZE = new Dimension2D(1024, 600);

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
    Stages.size(stage, FIRST_SIZE, LEAST_SIZE);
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

  /**
   * Opens a project. Anything else is a table: records on their page, and elsewhere one to import,
   * into a new project if none is open.
   */
  static void drop(Path file, ShellViewModel model) {
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.json(\\.bak)?")) {
      model.open(file);
      return;
    }
    if (model.workspace().get().isEmpty()) {
      model.create();
    }
    Workspace workspace = model.workspace().get().orElseThrow();
    if (workspace.page().get() == Page.RECORDS) {
      workspace.document().edit("add records", RecordsSet.of(RecordsLink.to(file))::addedTo);
    } else {
      new Spreadsheets(workspace).importFile(file);
    }
  }

  private static String stylesheet() {
    return requireNonNull(MainWindow.class.getResource("sustain.css")).toExternalForm();
  }
}
