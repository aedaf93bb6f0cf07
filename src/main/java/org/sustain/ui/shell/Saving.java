package org.sustain.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Services;

/** Writes the open project to its file, and never over someone else's changes unasked. */
final class Saving {
  static final String SAVE_AS = "Save As…";
  static final String OVERWRITE = "Overwrite";
  private static final String NOT_SAVED = "The project was not saved";

  private final Services services;
  private final Supplier<Optional<Document>> current;
  private final Consumer<Path> onWritten;
  private final Runnable onChange;
  private Optional<SavedFile> file = Optional.empty();

  /**
   * Saves whichever document is current.
   *
   * @param onWritten hears of every file written
   * @param onChange hears when that changes the current document's file or its unsaved state
   */
  Saving(
      Services services,
      Supplier<Optional<Document>> current,
      Consumer<Path> onWritten,
      Runnable onChange) {
    this.services = services;
    this.current = current;
    this.onWritten = onWritten;
    this.onChange = onChange;
  }

  /** Where the current document is saved, if anywhere. */
  Optional<SavedFile> file() {
    return file;
  }

  void startAt(Optional<SavedFile> source) {
    file = source;
  }

  void save(Runnable then) {
    if (file.isEmpty()) {
      saveAs(then);
      return;
    }
    SavedFile known = file.get();
    services
        .files()
        .run(
            NOT_SAVED,
            known::changedOnDisk,
            changed -> {
              if (!file.equals(Optional.of(known))) {
                // An earlier save landed meanwhile, so the change on disk was Sustain's own.
                file.filter(now -> now.path().equals(known.path())).ifPresent(now -> save(then));
              } else if (changed) {
                askAboutChange(known.path(), then);
              } else {
                write(known.path(), then);
              }
            });
  }

  void saveAs(Runnable then) {
    current.get().ifPresent(Document::commitTyping);
    current
        .get()
        .flatMap(
            document ->
                services
                    .dialogs()
                    .chooseToSave(
                        "Save the project",
                        document.project().name(),
                        ShellViewModel.PROJECT_FILES))
        .ifPresent(path -> write(path, then));
  }

  private void askAboutChange(Path path, Runnable then) {
    services
        .dialogs()
        .ask(
            path.getFileName() + " has changed on disk since you opened it.",
            "Save yours under another name, or overwrite the other changes.",
            SAVE_AS,
            OVERWRITE)
        .ifPresent(
            answer -> {
              if (answer.equals(OVERWRITE)) {
                write(path, then);
              } else {
                saveAs(then);
              }
            });
  }

  private void write(Path path, Runnable then) {
    current
        .get()
        .ifPresent(
            document -> {
              document.commitTyping();
              Project project = document.project();
              services
                  .files()
                  .run(
                      NOT_SAVED,
                      () -> SavedFile.write(project, path),
                      written -> {
                        int rejected = document.rejectionCount();
                        services
                            .status()
                            .set(
                                "Saved "
                                    + path.getFileName()
                                    + (rejected == 0
                                        ? ""
                                        : ", but for "
                                            + Figures.count(rejected, "entry", "entries")
                                            + " still to be corrected"));
                        onWritten.accept(path);
                        if (current.get().equals(Optional.of(document))) {
                          file = Optional.of(written);
                          document.markSaved(Optional.of(project));
                          onChange.run();
                          then.run();
                        } else if (file.filter(now -> now.path().equals(path)).isPresent()) {
                          // The file was opened again meanwhile, from before this save.
                          file = Optional.of(written);
                          current.get().ifPresent(open -> open.markSaved(Optional.of(project)));
                          onChange.run();
                        }
                      });
            });
  }
}
