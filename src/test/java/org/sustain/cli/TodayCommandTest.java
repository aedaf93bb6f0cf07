package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.reports.dated.TwoLines;
import org.sustain.storage.ProjectFile;

class TodayCommandTest {
  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void save() {
    file = folder.resolve("plant.json");
    ProjectFile.save(TwoLines.project(), file);
  }

  @Test
  void anIssuedPlanIsSavedAndLaterComparedWith() throws IOException {
    Run.of("today", file, "--issue", "--out", folder.resolve("week.xlsx"), "--json").json();
    Run.of(
            "log",
            file,
            "ordered",
            "--component",
            "007",
            "--count",
            "2",
            "--today",
            "2027-03-03",
            "--json")
        .json();

    assertThat(folder.resolve("week.xlsx")).isNotEmptyFile();
    assertThat(Run.of("today", file, "--json").json().get("changes"))
        .filteredOn(change -> change.get("kind").asText().equals("done"))
        .extracting(change -> change.get("issued").asText() + " " + change.get("now").asText())
        .containsExactly("2027-03-01 2027-03-03");
  }

  @Test
  void aFileOfNoKnownKindIssuesNothing() {
    Run.of("today", file, "--issue", "--out", folder.resolve("week.doc"))
        .assertRefused("week.doc", ".pdf");

    assertThat(ProjectFile.read(file).project().issued()).isEmpty();
  }
}
