package org.sustain.storage;

import java.nio.file.Path;
import org.sustain.project.Project;

/** Projects that only tests use. */
public final class Fixtures {
  private Fixtures() {}

  /** The depot as one aircraft with no {@code operations}, so that the report's methods plan it. */
  public static Project depotWithoutOperations() {
    return ProjectFile.read(Path.of("src/test/resources/depot-without-operations.json")).project();
  }
}
