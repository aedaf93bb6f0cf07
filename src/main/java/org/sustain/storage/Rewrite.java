package org.sustain.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Internal;

/**
 * How a command changes a project file: {@link #begin}, work out the new project, {@link #save}. If
 * anything else wrote the file in between, the save is refused, so neither change is lost unseen.
 */
@Internal
public final class Rewrite {
  private final Path file;
  private final Optional<ProjectFile> source;

  private Rewrite(Path file, Optional<ProjectFile> source) {
    this.file = file;
    this.source = source;
  }

  /**
   * Reads the file, which need not exist yet.
   *
   * @throws Refusal if it exists and cannot be read
   */
  public static Rewrite begin(Path file) {
    return new Rewrite(file, onDisk(file));
  }

  /** For a command that has read the file already. */
  public static Rewrite of(Path file, ProjectFile source) {
    return new Rewrite(file, Optional.of(source));
  }

  /**
   * The project as it was read, even if its values break rules, or nothing if there was no file.
   *
   * @throws Refusal naming the line, if the file is not a project
   */
  public Optional<Project> project() {
    return source.map(ProjectFile::projectOrLine);
  }

  /**
   * Saves as {@link ProjectFile#save} does.
   *
   * @throws Refusal if the file is no longer as it was read, or cannot be written
   */
  public void save(Project project) {
    ProjectFile.save(project, file, this::requireUnchanged);
  }

  private void requireUnchanged() {
    if (!onDisk(file).map(ProjectFile::fingerprint).equals(source.map(ProjectFile::fingerprint))) {
      throw new Refusal(
          "Something else changed the project while this command ran, so it saved nothing. Run it"
              + " again.");
    }
  }

  private static Optional<ProjectFile> onDisk(Path file) {
    return Optional.of(file).filter(Files::exists).map(ProjectFile::read);
  }
}
