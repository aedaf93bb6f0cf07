package org.sustain.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.storage.ProjectFile;

/** Holds this build to what each release left in its folder. */
class ReleasesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyPublicMemberIsStillThere(Path release) throws IOException {
    String listing = Files.readString(release.resolve("api.txt"));

    assertThat(listing).contains("org.sustain.project.Project\n");
    assertThat(PublicApi.broken(listing, PublicApi::load))
        .as("Programs built on %s rely on these. Put them back.", release.getFileName())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsProjectOpensAndSavesUnchanged(Path release) throws IOException {
    Path file = release.resolve("project.json");
    ObjectMapper json = new ObjectMapper();

    Project project = ProjectFile.read(file).project();

    assertThat(Validation.problems(project)).isEmpty();
    assertThat(json.readTree(ProjectFile.bytes(project))).isEqualTo(json.readTree(file.toFile()));
  }
}
