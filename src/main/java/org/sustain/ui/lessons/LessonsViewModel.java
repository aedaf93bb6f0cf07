package org.sustain.ui.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.sustain.lessons.Classroom;
import org.sustain.lessons.Exercise;
import org.sustain.reports.Lesson;
import org.sustain.storage.LessonFile;
import org.sustain.text.Words;
import org.sustain.ui.lessons.LessonShelf.Entry;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The lessons on offer, and the learner's place in them. It never sees the user's project. */
public final class LessonsViewModel {
  private static final Dialogs.FileType FILES = new Dialogs.FileType("Sustain lesson", "json");
  private static final Dialogs.FileType COPIES =
      new Dialogs.FileType("Sustain lesson", "lesson.json");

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
  private final LessonShelf shelf;
  private final ReadOnlyObjectWrapper<Optional<Sitting>> sitting =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();

  /** The list of lessons, their ticks and the trainer's exercises are kept in this folder. */
  public LessonsViewModel(Services services, Path userFolder) {
    this.services = services;
    shelf = new LessonShelf(services.files(), userFolder);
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
    shelf.whenRead(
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
    shelf.whenRead(
        () ->
            services
                .files()
                .run(
                    file.getFileName() + " could not be opened as a lesson",
                    () ->
                        new Entry(
                            LessonFile.read(file), Optional.of(file.toAbsolutePath().normalize())),
                    entry -> {
                      shelf.add(entry);
                      start(entry);
                    }));
  }

  /** Makes every lesson ready for the next class. A trainer's own stay listed. */
  public void resetAll() {
    shelf.whenRead(
        () -> {
          stand();
          shelf.untick(any -> true);
          services.status().set("Every lesson is back at its start, with no ticks.");
        });
  }

  /** Gives the window back. */
  public void leave() {
    stand();
    showing.set(false);
  }

  ObservableList<Entry> entries() {
    return shelf.entries();
  }

  /** Changes whenever a tick does. */
  ObservableValue<Classroom> classroom() {
    return shelf.classroom();
  }

  ReadOnlyObjectProperty<Optional<Sitting>> sitting() {
    return sitting.getReadOnlyProperty();
  }

  /** Whether the learner has gone past the last step. */
  ReadOnlyBooleanProperty finished() {
    return finished.getReadOnlyProperty();
  }

  /** How many of its steps are done: by meeting the goal or, with none, by going on. */
  int ticks(Entry entry) {
    return shelf.ticked(entry).size();
  }

  boolean isDone(Entry entry) {
    return ticks(entry) > 0 && ticks(entry) == entry.lesson().steps().size();
  }

  /** How many goals of the lesson in view have been reached. */
  long goalsReached() {
    return sitting.get().stream()
        .flatMap(at -> shelf.ticked(at.entry()).stream())
        .filter(step -> step.goal().isPresent())
        .count();
  }

  /** The lesson after the one in view. */
  Optional<Entry> following() {
    return sitting
        .get()
        .flatMap(at -> entries().stream().skip(entries().indexOf(at.entry()) + 1L).findFirst());
  }

  void start(Entry entry) {
    showing.set(true);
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
              if (at.step().step().goal().isEmpty()) {
                shelf.tick(at.entry(), at.index());
              }
              if (at.isLast()) {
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
                shelf.untick(tick -> tick.lesson().equals(at.entry().key()));
                start(at.entry());
              } else {
                shelf.untick(new Classroom.Tick(at.entry().key(), at.index())::equals);
                sit(at.entry(), at.index());
              }
            });
  }

  /** Saves a lesson's file, for a trainer to change or to hand out. */
  void saveCopy(Entry entry) {
    int index = entries().indexOf(entry);
    services
        .dialogs()
        .chooseToSave("Save a copy of the lesson", entry.lesson().title(), COPIES)
        .ifPresent(
            file ->
                services.write(
                    file,
                    out ->
                        out.write(
                            entry
                                .file()
                                .map(LessonFile::bytes)
                                .orElseGet(() -> LessonFile.bundledBytes(index)))));
  }

  /** Takes a trainer's lesson off the list. */
  void remove(Entry entry) {
    services
        .dialogs()
        .ask(
            "Take " + Words.quoted(entry.lesson().title()) + " off the list?",
            "Its file is kept, and you can open it again: " + entry.file().orElseThrow(),
            "Take It Off")
        .ifPresent(answer -> shelf.remove(entry));
  }

  /**
   * Starts an exercise on the workspace's page, or says why there can be none there.
   *
   * @param tabs the names of those that are selected, the innermost first
   */
  Optional<ExerciseViewModel> draft(Workspace workspace, List<String> tabs) {
    workspace.document().commitTyping();
    Optional<Lesson.Topic> topic =
        Stream.of(Lesson.Topic.values())
            .filter(each -> StepViewModel.pageOf(each) == workspace.page().get())
            .findFirst();
    if (topic.isEmpty()) {
      List<String> pages =
          Stream.of(Lesson.Topic.values()).map(StepViewModel::pageOf).map(Page::title).toList();
      services
          .dialogs()
          .tell(
              "An exercise needs a page that gives an answer",
              "Turn to " + Words.any(pages, pages.size()) + ", and try again there.");
      return Optional.empty();
    }
    Optional<String> view = tabs.stream().filter(topic.get().views()::contains).findFirst();
    if (view.isEmpty()) {
      services
          .dialogs()
          .tell(
              "An exercise cannot open on this tab",
              "Turn to another tab of this page, and try again there.");
      return Optional.empty();
    }
    Exercise.Scene scene =
        new Exercise.Scene(
            workspace.document().project(),
            topic.get(),
            view.get(),
            workspace.triggersOf().get().filter(id -> topic.get() == Lesson.Topic.TRIGGERS));
    return Optional.of(
        new ExerciseViewModel(services, scene, workspace.planner(), shelf.exercises(), this::open));
  }

  private void sit(Entry entry, int index) {
    sitting.get().ifPresent(at -> at.step().close());
    StepViewModel step = new StepViewModel(services, entry.lesson().steps().get(index));
    step.said()
        .addListener(
            (property, before, now) -> {
              if (now.reached()) {
                shelf.tick(entry, index);
              }
            });
    finished.set(false);
    sitting.set(Optional.of(new Sitting(entry, index, step)));
  }

  private void stand() {
    sitting.get().ifPresent(at -> at.step().close());
    sitting.set(Optional.empty());
  }
}
