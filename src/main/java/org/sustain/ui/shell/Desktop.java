package org.sustain.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.sustain.ui.session.Services;

/** Starts JavaFX and opens the window, or says why that cannot be done on this machine. */
public final class Desktop {
  private static final int AUTOSAVE_SECONDS = 2;

  private Desktop() {}

  /** Shows the window until it is closed. Returns the obstacle, with its fix, if it cannot open. */
  public static Optional<String> open(Optional<Path> project) {
    if (System.getProperty("os.name").startsWith("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      return Optional.of(
          "there is no display. Run Sustain from a desktop, or connect with ssh -X. For the"
              + " commands, see sustain --help.");
    }
    ToolkitWarnings.silence();

    CompletableFuture<Void> closed = new CompletableFuture<>();
    Path folder = UserSettings.folder();
    UserSettings settings = UserSettings.load(folder);
    try {
      Platform.startup(() -> start(project, folder, settings, closed));
    } catch (RuntimeException | LinkageError failure) {
      return Optional.of(obstacle(failure));
    }
    closed.join();
    return Optional.empty();
  }

  static Image icon(int size) {
    return new Image(
        requireNonNull(Desktop.class.getResource("sustain.png")).toExternalForm(),
        size,
        size,
        true,
        true);
  }

  private static void start(
      Optional<Path> project, Path folder, UserSettings settings, CompletableFuture<Void> closed) {
    try {
      Stage stage = new Stage();
      ExecutorService disk = thread("sustain-files");
      StageDialogs dialogs = new StageDialogs(stage);
      Faults faults =
          new Faults(
              folder,
              disk,
              (message, details) -> Platform.runLater(() -> dialogs.fault(message, details)));
      Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.accept(fault));
      Services services =
          Services.on(
              thread("sustain-solver"),
              thread("sustain-search"),
              disk,
              Platform::runLater,
              dialogs,
              faults);
      Executor soon =
          CompletableFuture.delayedExecutor(AUTOSAVE_SECONDS, TimeUnit.SECONDS, Platform::runLater);
      ShellViewModel model =
          new ShellViewModel(
              services, new Recovery(services, new Autosave(folder), soon), settings, folder);
      // Queued behind any file still being written.
      stage.setOnHidden(event -> disk.execute(() -> closed.complete(null)));
      MainWindow.show(stage, model);
      model.start(project);
    } catch (RuntimeException | LinkageError fault) {
      closed.completeExceptionally(fault);
    }
  }

  private static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  private static String obstacle(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("DISPLAY")
        ? "the display named by DISPLAY does not answer. Run Sustain from a desktop, or connect"
            + " with ssh -X."
        : "its graphics libraries would not load. On Linux, install GTK 3 (on Debian or Ubuntu:"
            + " sudo apt install libgtk-3-0 libxtst6). A jar runs only on the kind of system that"
            + " built it.";
  }
}
