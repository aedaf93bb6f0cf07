package org.sustain.ui.lessons;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.sustain.reports.Lesson;
import org.sustain.storage.LessonFile;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The lessons on offer, and the learner's place in them. It never sees the user's project. */
public final class LessonsViewModel {
  private static final Dialogs.FileType FILES = new Dialogs.FileType("Sustain lesson", "json");
  private static final Dialogs.FileType COPIES =
      new Dialogs.FileType("Sustain lesson", "lesson.json");

  /** A lesson on offer; a trainer's own has its file. */
  record Entry(Lesson lesson, Optional<Path> file) {}

  /** A place in a lesson. The last step stays on the page once the lesson is finished. */
  record Sitting(Entry entry, int index, StepViewModel step) {
    Lesson lesson() {
      return entry.lesson();
    }

    boolean isLast() {
      return index == lesson().steps().size() - 1;
    }
  }

  private final Services services;
  private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
  private final ObservableList<Entry> entries = FXCollections.observableArrayList();
  private final ReadOnlyObjectWrapper<Optional<Sitting>> sitting =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();
  private final Set<Entry> done = new HashSet<>();
  private final Set<Integer> reached = new HashSet<>();

  public LessonsViewModel(Services services) {
    this.services = services;
  }

  /** Whether the list of lessons, or a lesson, has the window. */
  public ReadOnlyBooleanProperty showing() {
    return showing.getReadOnlyProperty();
  }

  /** The workspace of the step in view, if there is one. */
  public ObservableValue<Optional<Workspace>> workspace() {
    return sitting.map(now -> now.map(at -> at.step().workspace()));
  }

  /** Whether the explanation in view is being worked out afresh. */
  public boolean isExplaining() {
    return sitting.get().filter(at -> at.step().busy().get()).isPresent();
  }

  /** Turns to the list of lessons. */
  public void show() {
    withBundled(
        () -> {
          stand();
          showing.set(true);
        });
  }

  public void chooseAndOpen() {
    services.dialogs().chooseToOpen("Open a lesson", FILES).ifPresent(this::open);
  }

  /** Starts the lesson in this file. Opening it again shows what its author has since changed. */
  public void open(Path file) {
    withBundled(
        () ->
            services
                .files()
                .run(
                    file.getFileName() + " could not be opened as a lesson",
                    () -> new Entry(LessonFile.read(file), Optional.of(file)),
                    entry -> {
                      entries.removeIf(old -> old.file().equals(entry.file()));
                      entries.add(entry);
                      start(entry);
                    }));
  }

  /** Gives the window back. */
  public void leave() {
    stand();
    showing.set(false);
  }

  ObservableList<Entry> entries() {
    return entries;
  }

  ReadOnlyObjectProperty<Optional<Sitting>> sitting() {
    return sitting.getReadOnlyProperty();
  }

  /** Whether the learner has gone past the last step. */
  ReadOnlyBooleanProperty finished() {
    return finished.getReadOnlyProperty();
  }

  boolean isDone(Entry entry) {
    return done.contains(entry);
  }

  /** How many of this lesson's goals have been reached since it was started. */
  int goalsReached() {
    return reached.size();
  }

  /** The lesson after the one in view. */
  Optional<Entry> following() {
    return sitting
        .get()
        .flatMap(at -> entries.stream().skip(entries.indexOf(at.entry()) + 1L).findFirst());
  }

  void start(Entry entry) {
    showing.set(true);
    reached.clear();
    sit(entry, 0);
  }

  /** A trainer's own lesson is read afresh, so that edits to its file show. */
  void choose(Entry entry) {
    entry.file().ifPresentOrElse(this::open, () -> start(entry));
  }

  void next() {
    sitting
        .get()
        .ifPresent(
            at -> {
              if (at.isLast()) {
                done.add(at.entry());
                finished.set(true);
              } else {
                sit(at.entry(), at.index() + 1);
              }
            });
  }

  void back() {
    if (finished.get()) {
      finished.set(false);
    } else {
      sitting.get().filter(at -> at.index() > 0).ifPresent(at -> sit(at.entry(), at.index() - 1));
    }
  }

  /** Restores the step in view or, at the end, the whole lesson. */
  void reset() {
    sitting
        .get()
        .ifPresent(
            at -> {
              if (finished.get()) {
                start(at.entry());
              } else {
                reached.remove(at.index());
                sit(at.entry(), at.index());
              }
            });
  }

  /** Saves a bundled lesson's file, for a trainer to change. */
  void saveCopy(Entry entry) {
    int index = entries.indexOf(entry);
    services
        .dialogs()
        .chooseToSave("Save a copy of the lesson", entry.lesson().title(), COPIES)
        .ifPresent(file -> services.write(file, out -> out.write(LessonFile.bundledBytes(index))));
  }

  private void sit(Entry entry, int index) {
    sitting.get().ifPresent(at -> at.step().close());
    StepViewModel step = new StepViewModel(services, entry.lesson().steps().get(index));
    step.said()
        .addListener(
            (property, before, now) -> {
              if (now.reached()) {
                reached.add(index);
              }
            });
    finished.set(false);
    sitting.set(Optional.of(new Sitting(entry, index, step)));
  }

  private void stand() {
    sitting.get().ifPresent(at -> at.step().close());
    sitting.set(Optional.empty());
  }

  private void withBundled(Runnable then) {
    if (!entries.isEmpty()) {
      then.run();
      return;
    }
    services
        .files()
        .run(
            "The lessons could not be read",
            LessonFile::bundled,
            lessons -> {
              if (entries.isEmpty()) {
                lessons.forEach(lesson -> entries.add(new Entry(lesson, Optional.empty())));
              }
              then.run();
            });
  }
}
