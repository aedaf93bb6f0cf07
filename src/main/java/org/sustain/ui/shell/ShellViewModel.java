package org.sustain.ui.shell;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.storage.LessonFile;
import org.sustain.storage.Sample;
import org.sustain.text.Words;
import org.sustain.ui.lessons.LessonsViewModel;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** Which project is open. Nothing here lets unsaved work go unasked. */
final class ShellViewModel {
  static final Dialogs.FileType PROJECT_FILES = new Dialogs.FileType("Sustain project", "json");
  static final String SAVE = "Save";
  static final String DISCARD = "Don't Save";

  private static final double A_YEAR_IN_HOURS = 8760;

  private final Services services;
  private final Recovery recovery;
  private final LessonsViewModel lessons;
  private final ReadOnlyObjectWrapper<UserSettings> settings;
  private final ReadOnlyObjectWrapper<Optional<Workspace>> workspace =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Sustain");
  private final Saving saving;

  ShellViewModel(Services services, Recovery recovery, UserSettings remembered, Path userFolder) {
    this.services = services;
    this.recovery = recovery;
    settings = new ReadOnlyObjectWrapper<>(remembered);
    settings.addListener(
        (property, before, now) ->
            services.files().attempt(() -> now.save(userFolder), outcome -> {}));
    saving =
        new Saving(
            services,
            this::document,
            path -> settings.set(settings.get().having(path)),
            this::changed);
    lessons = new LessonsViewModel(services, userFolder);
    lessons.showing().addListener((property, before, now) -> stepAside(now));
    services.theme().set(remembered.theme());
    services
        .theme()
        .addListener((property, before, now) -> settings.set(settings.get().withTheme(now)));
  }

  Services services() {
    return services;
  }

  /** The open project; with none, the window shows its welcome page. */
  ReadOnlyObjectProperty<Optional<Workspace>> workspace() {
    return workspace.getReadOnlyProperty();
  }

  LessonsViewModel lessons() {
    return lessons;
  }

  /** The workspace on screen: a lesson's while lessons have the window, or else the project's. */
  ObservableValue<Optional<Workspace>> inView() {
    return lessons.showing().flatMap(teaching -> teaching ? lessons.workspace() : workspace);
  }

  Optional<Placement> placement() {
    return settings.get().placement();
  }

  void remember(Placement placement) {
    settings.set(settings.get().withPlacement(placement));
  }

  void goTo(Section section) {
    goTo(section.page());
    workspace.get().ifPresent(open -> open.turnTo(section));
  }

  /** Turns to this page of the project, leaving any lesson. */
  void goTo(Page page) {
    workspace
        .get()
        .ifPresent(
            open -> {
              open.page().set(page);
              lessons.leave();
            });
  }

  /** The user's own document, never a lesson's. */
  Optional<Document> document() {
    return workspace.get().map(Workspace::document);
  }

  ReadOnlyStringProperty title() {
    return title.getReadOnlyProperty();
  }

  ObservableValue<List<Path>> recent() {
    return settings.map(UserSettings::recent);
  }

  /**
   * Offers any work lost in a crash and, unless that is taken up, opens the file or the last one.
   */
  void start(Optional<Path> path) {
    recovery.offer(
        project -> {
          show(Optional.of(project), Optional.empty());
          document().orElseThrow().markSaved(Optional.empty());
          changed();
        },
        () ->
            path.ifPresentOrElse(this::open, () -> settings.get().last().ifPresent(this::reopen)));
  }

  void create() {
    create(() -> {});
  }

  /** Opens a blank project and then carries on, unless the user cancels. */
  void create(Runnable then) {
    whenSafeToLeave(
        () -> {
          show(
              Optional.of(
                  Project.ID
                      .set(
                          Project.empty("Untitled project", A_YEAR_IN_HOURS),
                          UUID.randomUUID().toString())
                      .withUnits(new Units("hours", localCurrency()))
                      .withOperations(Operations.DEFAULT)),
              Optional.empty());
          then.run();
        });
  }

  void openSample(Sample sample) {
    whenSafeToLeave(
        () ->
            services
                .files()
                .run(
                    "The sample could not be opened",
                    sample::project,
                    project -> show(Optional.of(project), Optional.empty())));
  }

  void chooseAndOpen() {
    services.dialogs().chooseToOpen("Open a project", PROJECT_FILES).ifPresent(this::open);
  }

  /** Reads first and asks afterwards, so that a file that will not open costs nothing. */
  void open(Path path) {
    if (LessonFile.isLesson(path)) {
      lessons.open(path);
      return;
    }
    services
        .files()
        .run(
            path.getFileName() + " could not be opened",
            () -> SavedFile.open(path),
            opened ->
                whenSafeToLeave(
                    () -> {
                      if (saving
                          .file()
                          .filter(
                              current ->
                                  current.path().equals(path) && !current.equals(opened.file()))
                          .isPresent()) {
                        // It is the open file, and may just have been saved over what was read.
                        services
                            .files()
                            .run(
                                path.getFileName() + " could not be opened",
                                () -> SavedFile.open(path),
                                this::show);
                      } else {
                        show(opened);
                      }
                    }));
  }

  void save() {
    saving.save(() -> {});
  }

  void saveAs() {
    saving.saveAs(() -> {});
  }

  /** Closes the project and then carries on, unless the user cancels. */
  void close(Runnable then) {
    whenSafeToLeave(
        () -> {
          show(Optional.empty(), Optional.empty());
          then.run();
        });
  }

  /** As {@link #close}, but the next run opens the same file. */
  void quit(Runnable then) {
    whenSafeToLeave(
        () -> {
          Optional<Path> last = saving.file().map(SavedFile::path);
          show(Optional.empty(), Optional.empty());
          settings.set(settings.get().withLast(last));
          then.run();
        });
  }

  /**
   * Nobody asked for this file, so it gives way to anything they did ask for, and fails quietly.
   */
  private void reopen(Path last) {
    services
        .files()
        .attempt(
            () -> SavedFile.open(last),
            outcome -> {
              if (workspace.get().isPresent() || lessons.showing().get()) {
                return;
              }
              if (outcome instanceof Outcome.Ready<SavedFile.Opened> ready) {
                show(ready.value());
              } else if (outcome instanceof Outcome.Refused<SavedFile.Opened> refused) {
                services
                    .status()
                    .set(
                        last.getFileName()
                            + " was not reopened. "
                            + refused.refusal().getMessage());
                settings.set(settings.get().withLast(Optional.empty()));
              }
            });
  }

  /** The project waits untouched, and asks nothing of the solver, while lessons have the window. */
  private void stepAside(boolean aside) {
    document().ifPresent(Document::commitTyping);
    workspace.get().ifPresent(aside ? Workspace::close : Workspace::reopen);
  }

  private void whenSafeToLeave(Runnable then) {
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
                saving.save(() -> whenSafeToLeave(then));
              } else {
                then.run();
              }
            });
  }

  private void show(SavedFile.Opened opened) {
    show(Optional.of(opened.project()), Optional.of(opened.file()));
    settings.set(settings.get().having(opened.file().path()));
  }

  private void show(Optional<Project> project, Optional<SavedFile> source) {
    lessons.leave();
    workspace.get().ifPresent(Workspace::close);
    services.status().set("");
    settings.set(settings.get().withLast(source.map(SavedFile::path)));
    saving.startAt(source);
    workspace.set(project.map(opened -> new Workspace(services, opened)));
    document().ifPresent(document -> document.onChange(this::changed));
    changed();
  }

  private void changed() {
    recovery.follow(document());
    title.set(
        document()
            .map(
                document ->
                    (document.unsaved().get() ? "• " : "")
                        + document.project().name()
                        + saving
                            .file()
                            .map(saved -> " (" + saved.path().getFileName() + ")")
                            .orElse("")
                        + " – Sustain")
            .orElse("Sustain"));
  }

  private static String localCurrency() {
    String code = DecimalFormatSymbols.getInstance().getInternationalCurrencySymbol();
    return code.equals("XXX") ? "USD" : code;
  }
}
