package org.sustain.ui.lessons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.sustain.lessons.Classroom;
import org.sustain.project.Refusal;
import org.sustain.reports.Lesson;
import org.sustain.storage.Disk;
import org.sustain.storage.LessonFile;
import org.sustain.ui.session.FileWork;

/** The lessons on offer and their ticks, which are kept in the user's folder. */
final class LessonShelf {
  private static final String FILE = "lessons.properties";

  /** A lesson on offer; a trainer's own has its file. One that cannot be read has no steps. */
  record Entry(Lesson lesson, Optional<Path> file) {
    String key() {
      return file.map(Path::toString).orElse(lesson.title());
    }
  }

  private record Stored(Classroom classroom, List<Entry> entries) {}

  private final FileWork files;
  private final Path folder;
  private final ObservableList<Entry> entries = FXCollections.observableArrayList();
  private final ObjectProperty<Classroom> classroom = new SimpleObjectProperty<>(Classroom.EMPTY);

  LessonShelf(FileWork files, Path userFolder) {
    this.files = files;
    this.folder = userFolder;
  }

  ObservableList<Entry> entries() {
    return entries;
  }

  ObservableValue<Classroom> classroom() {
    return classroom;
  }

  /** Where the exercises that are made in the window are saved. */
  Path exercises() {
    return folder.resolve("lessons");
  }

  /** Reads the lessons on first use, and then carries on. */
  void whenRead(Runnable then) {
    if (!entries.isEmpty()) {
      then.run();
      return;
    }
    files.run(
        "The lessons could not be read",
        this::read,
        stored -> {
          if (entries.isEmpty()) {
            classroom.set(stored.classroom());
            entries.setAll(stored.entries());
          }
          then.run();
        });
  }

  /** Lists a trainer's lesson, in place of any that was read from its file before. */
  void add(Entry entry) {
    int index = entries.stream().map(Entry::file).toList().indexOf(entry.file());
    if (index < 0) {
      entries.add(entry);
    } else {
      entries.set(index, entry);
    }
    keep(classroom.get().listing(entry.file().orElseThrow()));
  }

  void remove(Entry entry) {
    entries.remove(entry);
    keep(classroom.get().without(entry.file().orElseThrow()));
  }

  void tick(Entry entry, int step) {
    keep(classroom.get().ticking(new Classroom.Tick(entry.key(), step)));
  }

  void untick(Predicate<Classroom.Tick> which) {
    keep(classroom.get().unticking(which));
  }

  /** The steps of this lesson that are ticked. */
  List<Lesson.Step> ticked(Entry entry) {
    List<Lesson.Step> steps = entry.lesson().steps();
    return IntStream.range(0, steps.size())
        .filter(step -> classroom.get().ticks().contains(new Classroom.Tick(entry.key(), step)))
        .mapToObj(steps::get)
        .toList();
  }

  private void keep(Classroom next) {
    if (!next.equals(classroom.get())) {
      classroom.set(next);
      // Quietly, since a dialog at every tick would stop a class on a locked-down machine.
      files.attempt(
          () -> {
            Disk.replace(Disk.folder(folder).resolve(FILE), next::writeTo);
            return next;
          },
          outcome -> {});
    }
  }

  private Stored read() {
    Classroom remembered = remembered();
    List<Entry> all = new ArrayList<>();
    LessonFile.bundled().forEach(lesson -> all.add(new Entry(lesson, Optional.empty())));
    remembered.files().forEach(file -> all.add(new Entry(skim(file), Optional.of(file))));
    return new Stored(remembered, all);
  }

  private Classroom remembered() {
    try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
      return Classroom.read(in);
    } catch (IOException | IllegalArgumentException noneOrUnreadable) {
      return Classroom.EMPTY;
    }
  }

  /** A lesson stays listed while its file is away, as on a memory stick. */
  private static Lesson skim(Path file) {
    try {
      return LessonFile.skim(file);
    } catch (Refusal refusal) {
      return new Lesson(
          String.valueOf(file.getFileName()),
          refusal.problems().get(0).sentence(),
          List.of(),
          List.of());
    }
  }
}
