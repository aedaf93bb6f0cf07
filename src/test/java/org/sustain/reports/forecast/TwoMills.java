package org.sustain.reports.forecast;

import java.nio.file.Path;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

/** Two units with one crew. The bearing has a saved line, and the belt follows the pages. */
public final class TwoMills {
  public static final String FILE = "src/test/resources/two-mills.json";

  private TwoMills() {}

  public static Project project() {
    return ProjectFile.read(Path.of(FILE)).project();
  }
}
