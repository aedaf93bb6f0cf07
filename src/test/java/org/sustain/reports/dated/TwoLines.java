package org.sustain.reports.dated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

/**
 * Two units and one crew, small enough to plan by hand. Both seals fall due at 600 hours and their
 * spares come at 720. Each duty pump is maintained online after 900 hours of running, and there is
 * an outage from 960 to 1,008.
 */
public final class TwoLines {
  public static final Path FILE = Path.of("src/test/resources/two-lines.json");

  private TwoLines() {}

  /** The project, with each of these texts in its file replaced by the next. */
  public static Project project(String... changes) {
    try {
      String text = Files.readString(FILE);
      for (int i = 0; i < changes.length; i += 2) {
        assertThat(text).contains(changes[i]);
        text = text.replace(changes[i], changes[i + 1]);
      }
      return ProjectFile.of(text.getBytes(StandardCharsets.UTF_8)).project();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Plan plan(String... changes) {
    return new Planner().plan(project(changes), Method.SAVED, Progress.NONE);
  }
}
