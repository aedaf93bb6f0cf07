package org.sustain.ui.session;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.export.ChartImage;
import org.sustain.plot.Ink;
import org.sustain.storage.Disk;

/**
 * What outlives any one project.
 *
 * @param searches runs the search for a strategy, which takes too long to share the solver's thread
 * @param status the latest piece of news, for the status bar
 * @param clock says what day it really is, which a project's today may lag behind
 */
public record Services(
    Background background,
    Background searches,
    FileWork files,
    Dialogs dialogs,
    ObjectProperty<Ink.Theme> theme,
    StringProperty status,
    Clock clock) {
  /** With searches on the solver's own thread. */
  public static Services on(
      Executor solver,
      Executor disk,
      Executor foreground,
      Dialogs dialogs,
      Consumer<Throwable> faults) {
    return on(solver, solver, disk, foreground, dialogs, faults);
  }

  public static Services on(
      Executor solver,
      Executor searcher,
      Executor disk,
      Executor foreground,
      Dialogs dialogs,
      Consumer<Throwable> faults) {
    return new Services(
        new Background(solver, foreground, faults),
        new Background(searcher, foreground, faults),
        new FileWork(disk, foreground, dialogs, faults),
        dialogs,
        new SimpleObjectProperty<>(Ink.Theme.LIGHT),
        new SimpleStringProperty(""),
        Clock.system(ZoneId.systemDefault()));
  }

  public Services withClock(Clock other) {
    return new Services(background, searches, files, dialogs, theme, status, other);
  }

  /** Asks where to save something, and writes it there. */
  public void export(String name, Dialogs.FileType type, Disk.Content content) {
    dialogs.chooseToSave("Save " + name, name, type).ifPresent(file -> write(file, content));
  }

  /** Asks where to save a chart, and writes it there in the format that the name ends in. */
  public void export(ChartImage image) {
    dialogs
        .chooseToSave(
            "Save the chart",
            image.chart().title(),
            new Dialogs.FileType("PNG picture", "png"),
            new Dialogs.FileType("SVG drawing", "svg"))
        .ifPresent(
            file ->
                write(
                    file,
                    file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")
                        ? image::writeSvg
                        : image::writePng));
  }

  public void write(Path file, Disk.Content content) {
    save(file, target -> Disk.replace(target, content));
  }

  /** Has the writer write the file on the file thread, and says how that went. */
  public void save(Path file, Consumer<Path> writer) {

    files.run(
        "The file was not saved",
        () -> {
          writer.accept(file);
          return file;
        },
        written -> status.set("Saved " + written.getFileName()));
  }
}
