package org.sustain.storage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sustain.lessons.LessonReader;
import org.sustain.lessons.ProjectSource;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.Lesson;

/** Opens lesson files, and the project files that they name, for {@code lessons} to read. */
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

  /** Reads a lesson's project; {@code files} finds the project file of a name. */
  private record Projects(Function<String, ProjectFile> files) implements ProjectSource {
    @Override
    public Project embedded(JsonNode json) {
      return Validation.require(ProjectReader.read(json));
    }

    @Override
    public Project beside(String name) {
      ProjectFile file = files.apply(name);
      try {
        return Validation.require(file.project());
      } catch (Refusal refusal) {
        throw new Refusal(file.describe(refusal.problems()).get(0));
      }
    }

    @Override
    public Map<String, Supplier<Project>> samples() {
      Map<String, Supplier<Project>> samples = new LinkedHashMap<>();
      for (Sample sample : Sample.values()) {
        samples.put(Keys.of(sample), sample::project);
      }
      return samples;
    }
  }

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
                    bundledBytes(name), new Projects(file -> ProjectFile.of(resource(file)))))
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
    return LessonReader.readAndCheck(
        Disk.read(file, MOST_BYTES), new Projects(name -> beside(file, name)));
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
