package org.sustain.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.sustain.json.JsonLayout;
import org.sustain.json.JsonText;
import org.sustain.project.Limits;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Internal;

/** A project file as it was read, able to say which line a problem is on. */
public final class ProjectFile {
  private static final int MOST_BYTES = Limits.FILE_MEGABYTES << 20;

  private final JsonText text;
  private final String fingerprint;

  private ProjectFile(byte[] bytes) {
    this.text = new JsonText(bytes);
    this.fingerprint = UUID.nameUUIDFromBytes(bytes).toString();
  }

  /**
   * Reads the file without parsing it yet.
   *
   * @throws Refusal if it cannot be read, is too large or is not text
   */
  public static ProjectFile read(Path file) {
    return new ProjectFile(Disk.read(file, MOST_BYTES));
  }

  public static ProjectFile of(byte[] bytes) {
    return new ProjectFile(bytes);
  }

  /** The project as its file holds it, in UTF-8. */
  public static byte[] bytes(Project project) {
    return JsonLayout.of(ProjectWriter.write(project)).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Saves the project whole or not at all, and keeps the version before it as a backup. A command
   * that changes a project uses {@link Rewrite} instead, which checks for other writers.
   *
   * @throws Refusal if it cannot be written; the old file is then untouched
   */
  public static ProjectFile save(Project project, Path file) {
    return save(project, file, () -> {});
  }

  static ProjectFile save(Project project, Path file, Runnable lastCheck) {
    byte[] bytes = bytes(project);
    if (bytes.length > MOST_BYTES) {
      throw new Refusal(
          "The project would take more than "
              + Limits.FILE_MEGABYTES
              + " MB, too much to open again. Remove some components or old log entries, or split"
              + " it.");
    }
    Disk.replaceKeepingBackup(file, out -> out.write(bytes), lastCheck);
    return new ProjectFile(bytes);
  }

  /**
   * The project, whose values may still be out of range; {@link Validation} checks those.
   *
   * @throws Refusal if the file is not a project that this version can read
   */
  public Project project() {
    return ProjectReader.read(text.parse());
  }

  /** As {@link #project}, but a refusal is of the first problem alone, with its line. */
  @Internal
  public Project projectOrLine() {
    try {
      return project();
    } catch (Refusal refusal) {
      throw new Refusal(describe(refusal.problems()).get(0));
    }
  }

  /** Differs between files whose contents differ. */
  public String fingerprint() {
    return fingerprint;
  }

  /** Each problem with its line and field: "line 12, components[0].weibull.shape: …". */
  public List<String> describe(List<Problem> problems) {
    return text.describe(problems);
  }
}
