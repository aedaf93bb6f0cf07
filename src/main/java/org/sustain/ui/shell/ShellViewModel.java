package org.sustain.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.text.Words;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** Which project is open and where it is saved. Nothing here lets unsaved work go unasked. */
public final class ShellViewModel {
  static final Dialogs.FileType PROJECT_FILES = new Dialogs.FileType("Sustain project", "json");
  static final String SAVE = "Save";
  static final String DISCARD = "Don't Save";

  private final Services services;
  private final ReadOnlyObjectWrapper<Optional<Workspace>> workspace =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Sustain");
  private Optional<Path> file = Optional.empty();

  public ShellViewModel(Services services) {
    this.services = services;
  }

  Services services() {
    return services;
  }

  /** The open project; with none, the window shows its welcome page. */
  public ReadOnlyObjectProperty<Optional<Workspace>> workspace() {
    return workspace.getReadOnlyProperty();
  }

  ReadOnlyStringProperty title() {
    return title.getReadOnlyProperty();
  }

  void openSample(Sample sample) {
    whenSafeToLeave(
        () ->
            services
                .files()
                .run(
                    "The sample could not be opened",
                    sample::project,
                    project -> show(project, Optional.empty())));
  }

  void chooseAndOpen() {
    services.dialogs().chooseToOpen("Open a project", PROJECT_FILES).ifPresent(this::open);
  }

  public void open(Path path) {
    whenSafeToLeave(
        () ->
            services
                .files()
                .run(
                    path.getFileName() + " could not be opened",
                    () -> read(path),
                    project -> show(project, Optional.of(path))));
  }

  void save() {
    save(() -> {});
  }

  void saveAs() {
    saveAs(() -> {});
  }

  void close() {
    whenSafeToLeave(
        () -> {
          services.background().cancel();
          workspace.set(Optional.empty());
          retitle();
        });
  }

  /** Carries on once any unsaved work is saved or given up; not at all if the user cancels. */
  void whenSafeToLeave(Runnable then) {
    document().ifPresent(Document::commitTyping);
    Optional<Document> unsaved = document().filter(document -> document.unsaved().get());
    if (unsaved.isEmpty()) {
      then.run();
      return;
    }
    services
        .dialogs()
        .ask(
            "Save the changes to " + Words.quoted(unsaved.get().project().name()) + "?",
            "If you don't, they will be lost.",
            SAVE,
            DISCARD)
        .ifPresent(
            answer -> {
              if (answer.equals(SAVE)) {
                save(() -> whenSafeToLeave(then));
              } else {
                then.run();
              }
            });
  }

  Optional<Document> document() {
    return workspace.get().map(Workspace::document);
  }

  private void save(Runnable then) {
    file.ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
  }

  private void saveAs(Runnable then) {
    document()
        .flatMap(
            document ->
                services
                    .dialogs()
                    .chooseToSave("Save the project", document.project().name(), PROJECT_FILES))
        .ifPresent(path -> write(path, then));
  }

  private void write(Path path, Runnable then) {
    document()
        .ifPresent(
            document -> {
              document.commitTyping();
              Project project = document.project();
              services
                  .files()
                  .run(
                      "The project was not saved",
                      () -> {
                        ProjectFile.save(project, path);
                        return path;
                      },
                      written -> {
                        file = Optional.of(written);
                        document.markSaved(Optional.of(project));
                        services.status().set("Saved " + written.getFileName());
                        retitle();
                        then.run();
                      });
            });
  }

  private static Project read(Path path) {
    ProjectFile source = ProjectFile.read(path);
    try {
      return source.project();
    } catch (Refusal refusal) {
      throw new Refusal(source.describe(refusal.problems()).get(0));
    }
  }

  private void show(Project project, Optional<Path> path) {
    services.background().cancel();
    services.status().set("");
    Workspace opened = new Workspace(services, project);
    opened.document().projectProperty().addListener((property, before, now) -> retitle());
    file = path;
    workspace.set(Optional.of(opened));
    retitle();
  }

  private void retitle() {
    title.set(
        document()
            .map(
                document ->
                    (document.unsaved().get() ? "• " : "")
                        + document.project().name()
                        + file.map(path -> " (" + path.getFileName() + ")").orElse("")
                        + " – Sustain")
            .orElse("Sustain"));
  }
}
