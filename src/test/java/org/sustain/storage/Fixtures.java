package org.sustain.storage;

import java.nio.file.Path;
import org.sustain.project.Project;

/** Projects that only tests use. */
public final class Fixtures {
  public static final Path PUMP_PAIR = Path.of("src/test/resources/pump-pair.json");

  private Fixtures() {}

  /** Two stations, each a duty pump with its standby and a valve, with a saved strategy. */
  public static Project pumpPair() {
    return ProjectFile.read(PUMP_PAIR).project();
  }

  /** The depot as one aircraft with no {@code operations}, so that the report's methods plan it. */
  public static Project depotWithoutOperations() {
    return ProjectFile.read(Path.of("src/test/resources/depot-without-operations.json")).project();
  }
}
