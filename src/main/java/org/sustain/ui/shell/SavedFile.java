package org.sustain.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import org.sustain.project.Project;
import org.sustain.project.RecordsLink;
import org.sustain.project.Refusal;
import org.sustain.storage.ProjectFile;

/** A project's file, and what was in it when Sustain last read or wrote it. */
record SavedFile(Path path, String fingerprint) {
  /** A project with the file that it came from. */
  record Opened(Project project, SavedFile file) {}

  static Opened open(Path path) {
    ProjectFile source = ProjectFile.read(path);
    return new Opened(
        RecordsLink.resolvedFrom(path, source.projectOrLine()),
        new SavedFile(path, source.fingerprint()));
  }

  static SavedFile write(Project project, Path path) {
    return new SavedFile(
        path, ProjectFile.save(RecordsLink.relativeTo(path, project), path).fingerprint());
  }

  /** Whether saving would overwrite something that Sustain has not seen. */
  boolean changedOnDisk() {
    try {
      return !ProjectFile.read(path).fingerprint().equals(fingerprint);
    } catch (Refusal goneOrUnreadable) {
      return Files.exists(path);
    }
  }
}
