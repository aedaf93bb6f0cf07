package org.sustain.storage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sustain.lessons.Exercise;
import org.sustain.lessons.LessonReader;
import org.sustain.lessons.LessonWriter;
import org.sustain.lessons.ProjectSource;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Limits;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.Lesson;
import org.sustain.text.Internal;

/** Opens lesson files, and the project files that they name, for {@code lessons} to read. */
public final class LessonFile {
  private static final int MOST_BYTES = Limits.FILE_MEGABYTES << 20;
  private static final List<String> BUNDLED =
      List.of(
          "1-reliability-against-sensitivity",
          "2-maintenance-is-not-renewal",
          "3-grouping",
          "4-cheap-against-fast",
          "5-early-against-late",
          "6-spares-against-availability",
          "7-one-strategy",
          "8-what-monitoring-is-worth");
  private static final String ENDING = ".lesson.json";

  /** Reads a lesson's project; {@code files} finds the project file of a name. */
  private record Projects(Function<String, ProjectFile> files) implements ProjectSource {
    @Override
    public Project embedded(JsonNode json) {
      return Validation.require(ProjectReader.read(json));
    }

    @Override
    public JsonNode written(Project project) {
      return ProjectWriter.write(project);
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
    return LessonReader.readAndCheck(bytes(file), new Projects(name -> beside(file, name)));
  }

  /** As {@link #read}, without solving anything: enough to list the lesson. */
  @Internal
  public static Lesson skim(Path file) {
    return LessonReader.read(bytes(file), new Projects(name -> beside(file, name)));
  }

  /** The file as it is, to be copied. */
  @Internal
  public static byte[] bytes(Path file) {
    return Disk.read(file, MOST_BYTES);
  }

  /**
   * The exercise as a lesson file.
   *
   * @throws Refusal if a learner could not do it
   */
  @Internal
  public static byte[] bytes(Exercise exercise, Progress progress) {
    return LessonWriter.writeAndCheck(
        exercise, new Projects(name -> ProjectFile.of(resource(name))), progress);
  }

  /**
   * Saves a lesson in the folder, under a name that is made from its title and is not yet taken.
   */
  @Internal
  public static Path saveNew(Path folder, String title, byte[] bytes) {
    String stem =
        title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    Path file = Disk.folder(folder).resolve("exercise-" + stem + ENDING);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve("exercise-" + stem + "-" + number + ENDING);
    }
    Disk.replace(file, out -> out.write(bytes));
    return file;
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
