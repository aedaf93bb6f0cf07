package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.Seeds;
import org.sustain.project.Project;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KilledSaveTest {
  /** Large, so that the saving process spends its time writing. */
  private static final List<String> VERSIONS =
      List.of("a".repeat(3_000_000), "b".repeat(2_000_000));

  @TempDir private Path folder;

  static LongStream seeds() {
    return Seeds.usually(4);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void leavesTheFileAndItsBackupWhole(long seed) throws IOException, InterruptedException {
    Path file = folder.resolve("plant.json");
    Process saver =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Saver.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(saver.inputReader().lines().anyMatch(Saver.READY::equals)).isTrue();
      Thread.sleep(new SplittableRandom(seed).nextInt(100));
      assertThat(saver.isAlive()).isTrue();
    } finally {
      saver.destroyForcibly().waitFor();
    }

    for (Path each : List.of(file, folder.resolve("plant.json.bak"))) {
      assertThat(VERSIONS.indexOf(ProjectFile.read(each).project().description())).isNotNegative();
    }
    ProjectFile.save(Sample.WHOLE_PLAN.project(), file);
    assertThat(ProjectFile.read(file).project()).isEqualTo(Sample.WHOLE_PLAN.project());
  }

  /** Saves two versions in turn until it is killed, or a minute has passed. */
  static final class Saver {
    static final String READY = "Saved twice";

    private Saver() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      List<Project> versions =
          VERSIONS.stream().map(Project.empty("Plant", 1)::withDescription).toList();
      versions.forEach(version -> ProjectFile.save(version, file));
      // Laid out beforehand, so that the kill falls in the writing and not in the JSON.
      List<byte[]> contents = versions.stream().map(ProjectFile::bytes).toList();
      System.out.println(READY);
      for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {
        contents.forEach(
            bytes -> Disk.replaceKeepingBackup(file, out -> out.write(bytes), () -> {}));
      }
    }
  }
}
