package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.project.Project;
import org.sustain.project.Refusal;

class RewriteTest {
  @TempDir Path folder;
  private Path file;
  private Path backup;

  @BeforeEach
  void nameFiles() {
    file = folder.resolve("plant.json");
    backup = folder.resolve("plant.json.bak");
  }

  private void save(double horizon) {
    Rewrite.begin(file).save(Project.empty("Plant", horizon));
  }

  private static double horizon(Path project) {
    return ProjectFile.read(project).project().horizon();
  }

  @Test
  void refusesToOverwriteAFileThatWasMadeOrChangedMeanwhile() {
    for (int horizon = 1; horizon <= 2; horizon++) {
      Rewrite slow = Rewrite.begin(file);
      save(horizon);
      assertThatThrownBy(() -> slow.save(Project.empty("Lost", 9)))
          .hasMessageContaining("Run it again");
      assertThat(horizon(file)).isEqualTo(horizon);
    }
    assertThat(horizon(backup)).isEqualTo(1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plant.json", "plant.json.bak");
  }

  @Test
  void keepsEverySaveThatItAcceptsFromRacingWriters() throws Exception {
    save(1);
    Callable<Integer> addOne =
        () -> {
          try {
            Rewrite rewrite = Rewrite.begin(file);
            rewrite.save(Project.empty("Plant", rewrite.project().orElseThrow().horizon() + 1));
            return 1;
          } catch (Refusal overtaken) {
            return 0;
          }
        };
    ExecutorService writers = Executors.newFixedThreadPool(4);
    int accepted = 0;
    for (Future<Integer> save : writers.invokeAll(Collections.nCopies(60, addOne))) {
      accepted += save.get();
    }
    writers.shutdown();
    assertThat(accepted).isPositive();
    assertThat(horizon(file)).isEqualTo(1 + accepted);
  }

  @Test
  void takesOverALockThatACrashLeft() throws IOException {
    WriteLock.take(file, WriteLock.PATIENCE);
    WriteLock.take(file, Duration.ofMillis(30)).release();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void givesTheBackupTheProjectsPermissions() throws IOException {
    save(1);
    for (String permissions : List.of("rw-rw-r--", "rw-------")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
      save(2);
      assertThat(
              List.of(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(backup)))
          .containsOnly(PosixFilePermissions.fromString(permissions));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsTheGroup() throws IOException {
    save(1);
    try {
      Files.setAttribute(file, "unix:gid", 1);
    } catch (FileSystemException notAMember) {
      abort("This user cannot give a file to another group.");
    }
    GroupPrincipal group = (GroupPrincipal) Files.getAttribute(file, "posix:group");
    save(2);
    assertThat(Files.getAttribute(file, "posix:group")).isEqualTo(group);
    assertThat(Files.getAttribute(backup, "posix:group")).isEqualTo(group);
  }
}
