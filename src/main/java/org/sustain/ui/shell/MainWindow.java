package org.sustain.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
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
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.help.HelpWindow;
import org.sustain.ui.lessons.LessonsView;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Puts the shell on a stage. */
final class MainWindow {

  private MainWindow() {}

  static void show(Stage stage, ShellViewModel model) {
    Nodes.follow(
        model.services().theme(),
        theme ->
            Application.setUserAgentStylesheet(
                (theme == Ink.Theme.DARK ? new PrimerDark() : new PrimerLight())
                    .getUserAgentStylesheet()));
    WindowMemory memory = new WindowMemory(stage, model);
    Runnable quit =
        () -> {
          memory.note();
          model.quit(stage::close);
        };
    Presentation presentation = new Presentation();
    Menus menus =
        new Menus(
            model, presentation, onFirstUse(() -> new HelpWindow(stage, model.services().files())));
    BorderPane root = new BorderPane();
    root.setTop(Nodes.shownWhile(presentation.on().not(), menus.bar(quit)));
    root.setBottom(new StatusBar(model, presentation));
    Nodes.follow(
        content(model, presentation),
        content -> {
          // Otherwise a tall page would push the status bar out of the window.
          content.setMinSize(0, 0);
          root.setCenter(content);
        });
    present(stage, presentation);
    Nodes.follow(
        LessonsView.ghostWanted(model.lessons()),
        wanted -> presentation.ghost().set(wanted.orElse(false)));

    Scene scene = presentation.stage(root);
    scene.getStylesheets().add(stylesheet());
    scene
        .getRoot()
        .pseudoClassStateChanged(
            PseudoClass.getPseudoClass("opaque-popups"),
            !Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW));
    scene.addEventFilter(KeyEvent.KEY_PRESSED, menus::interceptUndo);
    acceptFiles(scene, model);
    stage.setScene(scene);

    stage.getIcons().add(Desktop.icon(256));
    stage.titleProperty().bind(model.title());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit.run();
        });
    stage.show();
  }

  /** The project's own view is kept while lessons have the window, so it comes back as it was. */
  private static ObservableValue<Region> content(ShellViewModel model, Presentation presentation) {
    ObjectProperty<Region> own = new SimpleObjectProperty<>();
    Nodes.follow(
        model.workspace(),
        open ->
            own.set(
                open.<Region>map(
                        workspace -> {
                          WorkspaceView view = new WorkspaceView(workspace);
                          view.askFirstQuestions(() -> Starting.anew(model).choose());
                          view.setLeft(
                              Nodes.shownWhile(
                                  presentation.on().not(),
                                  new Navigation(workspace, model.lessons()::show)));
                          return view;
                        })
                    .orElseGet(() -> new WelcomeView(model))));
    java.util.function.Supplier<Region> lessons =
        onFirstUse(
            () ->
                new LessonsView(
                    model.lessons(),
                    WorkspaceView::new,
                    model
                        .workspace()
                        .map(open -> open.isPresent() ? "Back to my project" : "Back")));
    return model
        .lessons()
        .showing()
        .flatMap(teaching -> teaching ? new SimpleObjectProperty<>(lessons.get()) : own);
  }

  private static void present(Stage stage, Presentation presentation) {
    stage.setFullScreenExitHint("");
    presentation.on().addListener((property, before, now) -> stage.setFullScreen(now));
    stage
        .fullScreenProperty()
        .addListener(
            (property, before, now) -> {
              if (!now) {
                presentation.on().set(false);
              }
            });
  }

  /** Built on first use, so that it costs nothing at start-up. */
  private static <T> java.util.function.Supplier<T> onFirstUse(
      java.util.function.Supplier<T> build) {
    AtomicReference<T> made = new AtomicReference<>();
    return () -> made.updateAndGet(old -> old != null ? old : build.get());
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
          if (!files.isEmpty()) {
            Platform.runLater(() -> drop(files.stream().map(File::toPath).toList(), model));
          }
        });
  }

  /**
   * Opens a project or a lesson. Anything else is tables: records on their page, one to import into
   * a project that was made by hand, or else a planner's own files.
   */
  static void drop(List<Path> files, ShellViewModel model) {
    Path file = files.get(0);
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.json(\\.bak)?")) {
      model.open(file);
      return;
    }
    model.lessons().leave();
    Starting starting = Starting.in(model);
    Optional<Workspace> alone = model.workspace().get().filter(open -> files.size() == 1);
    if (alone.filter(open -> open.page().get() == Page.RECORDS).isPresent()) {
      alone.get().document().edit("add records", RecordsSet.of(RecordsLink.to(file))::addedTo);
    } else if (starting.started().isEmpty()
        && alone.filter(open -> !Starting.isBlank(open.document().project())).isPresent()) {
      starting.importSheet(file);
    } else {
      starting.read(files);
    }
  }

  private static String stylesheet() {
    return requireNonNull(MainWindow.class.getResource("sustain.css")).toExternalForm();
  }
}
