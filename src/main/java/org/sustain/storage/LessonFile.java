package org.sustain.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sustain.project.Keys;
import org.sustain.project.Place;
import org.sustain.project.Refusal;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonFigures;

/** Reads lessons: those that come with Sustain, and a trainer's own. */
public final class LessonFile {
  private static final int MOST_BYTES = 1 << 20;
  private static final List<String> BUNDLED =
      List.of(
          "1-reliability-against-sensitivity",
          "2-maintenance-is-not-renewal",
          "3-grouping",
          "4-cheap-against-fast",
          "5-early-against-late");
  private static final String ENDING = ".lesson.json";

  private LessonFile() {}

  /** Whether the file is named as a lesson is. */
  public static boolean isLesson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** The lessons that come with Sustain, in teaching order. */
  public static List<Lesson> bundled() {
    return BUNDLED.stream()
        .map(
            name ->
                LessonReader.read(
                    new JsonText(bundledBytes(name)).parse(),
                    file -> ProjectFile.of(resource(file))))
        .toList();
  }

  /** The file of the bundled lesson at this index, for a trainer to start from. */
  public static byte[] bundledBytes(int index) {
    return bundledBytes(BUNDLED.get(index));
  }

  /**
   * Reads the lesson, and solves the start of each step.
   *
   * @throws Refusal with the line, the field, the value and the fix
   */
  public static Lesson read(Path file) {
    byte[] bytes = Disk.read(file, MOST_BYTES);
    if (bytes.length == 0) {
      throw new Refusal(
          "The file is empty. Save a copy of a lesson from the Lessons page, and start from that.");
    }
    try {
      Lesson lesson = LessonReader.read(new JsonText(bytes).parse(), name -> beside(file, name));
      for (int i = 0; i < lesson.steps().size(); i++) {
        rehearse(lesson.steps().get(i), Place.PROJECT.in("steps").at(i).in("page"));
      }
      return lesson;
    } catch (Refusal refusal) {
      throw new Refusal(ProjectFile.of(bytes).describe(refusal.problems()).get(0));
    }
  }

  private static void rehearse(Lesson.Step step, Place place) {
    try {
      LessonFigures.rehearse(step);
    } catch (Refusal refusal) {
      throw new Refusal(
          place,
          "The project cannot be shown on the "
              + Keys.of(step.topic())
              + " page. "
              + refusal.getMessage());
    }
  }

  private static ProjectFile beside(Path lesson, String name) {
    // Only a bare name, so that a lesson and its project can be handed on together.
    if (name.matches("(?s).*[\\\\/:*?\"<>|\\p{Cntrl}].*")) {
      throw new Refusal(
          "This is not a plain file name. Put the project in the lesson's folder, and give only its"
              + " name.");
    }
    return ProjectFile.read(lesson.resolveSibling(name));
  }

  private static byte[] bundledBytes(String name) {
    return resource(name + ENDING);
  }

  private static byte[] resource(String name) {
    try (InputStream in =
        requireNonNull(LessonFile.class.getResourceAsStream("lessons/" + name), name)) {
      return in.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
