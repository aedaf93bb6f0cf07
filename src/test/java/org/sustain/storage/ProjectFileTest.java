package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.project.Limits;
import org.sustain.project.Project;
import org.sustain.project.RandomProjects;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;

class ProjectFileTest {
  @Property(seed = "10")
  void savingAndOpeningLosesNothing(@ForAll long seed) {
    Project project = RandomProjects.of(seed);

    Project reopened = ProjectFile.of(ProjectFile.bytes(project)).project();

    assertThat(reopened).isEqualTo(project);
    assertThat(Validation.problems(reopened)).isEqualTo(Validation.problems(project));
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void eachSampleIsValidAndSaysWhatIsAssumed(Sample sample) {
    assertThat(Validation.problems(sample.project())).isEmpty();
    assertThat(sample.project().description()).contains("From the report", "Assumed");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void filesResavedByWindowsEditorsOpen(Charset charset, boolean marked) {
    Project project = Sample.REPORT_ENGINE.project();
    String text =
        new String(ProjectFile.bytes(project), StandardCharsets.UTF_8).replace("\n", "\r\n");

    assertThat(ProjectFile.of(((marked ? "\uFEFF" : "") + text).getBytes(charset)).project())
        .isEqualTo(project);
  }

  @Test
  void aCodePageIsRefusedRatherThanMisread() {
    assertThatThrownBy(
            () -> ProjectFile.of("{\n\"name\": \"Größe\"}".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 2", "UTF-8");
  }

  @Test
  void aSaveKeepsThePreviousVersion(@TempDir Path folder) {
    Path file = folder.resolve("plant.json");
    ProjectFile.save(Sample.REPORT_ENGINE.project(), file);

    ProjectFile.save(Sample.WHOLE_PLAN.project(), file);

    assertThat(ProjectFile.read(file).project()).isEqualTo(Sample.WHOLE_PLAN.project());
    assertThat(ProjectFile.read(folder.resolve("plant.json.bak")).project())
        .isEqualTo(Sample.REPORT_ENGINE.project());
  }

  @Test
  void aSaveThatFailsHalfwayLeavesTheOldFileWholeAndSaysSo(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("plant.json"), "old");

    assertThatThrownBy(
            () ->
                Disk.replaceKeepingBackup(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    },
                    () -> {}))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("no space left", "Nothing on disk was changed");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plant.json");
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(((long) Limits.FILE_MEGABYTES << 20) + 1);
    }

    assertThatThrownBy(() -> ProjectFile.read(file))
        .hasMessageContaining(Limits.FILE_MEGABYTES + " MB");
  }
}
