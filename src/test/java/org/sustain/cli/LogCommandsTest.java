package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.logbook.Station;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

class LogCommandsTest {

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void save() {
    file = folder.resolve("station.json");
    ProjectFile.save(Station.on(30), file);
  }

  private Project saved() {
    return ProjectFile.read(file).project();
  }

  @Test
  void entriesAreAddedCorrectedAndRemoved() throws IOException {
    Run.of("log", file, "replaced", "--position", "A", "--date", "2027-01-11", "--json").json();
    Run.of(
            "log",
            file,
            "ordered",
            "--component",
            "seal",
            "--count",
            "3",
            "--today",
            "2027-02-10",
            "--json")
        .json();
    Run.of("log", file, "--correct", "1", "--position", "B", "--json").json();

    JsonNode status = Run.of("status", file, "--json").json();
    assertThat(status.at("/units/0/positions/B/age").asDouble()).isEqualTo(300);
    assertThat(status.at("/stock/seal/onHand").asInt()).isEqualTo(1);
    assertThat(status.at("/stock/seal/orders/0/expected").asText()).isEqualTo("2027-03-24");
    assertThat(Run.of("log", file, "--remove", "1").out()).contains("B replaced");
    assertThat(Run.of("log", file).out()).contains("3 × seal ordered").doesNotContain("replaced");
  }

  @Test
  void badInputGetsAQuestionAndSavesNothing() {
    Project before = saved();
    Run.of("log", file, "failed", "--position", "d").assertRefused("Is it \"D\"", "--anyway");
    Run.of("log", file, "failed", "--position", "D", "--date", "2027-03-01")
        .assertRefused("--today");
    Run.of("log", file, "delivered", "--component", "drive")
        .assertRefused("nobody ordered", "--confirm");
    Run.of("log", file, "reading", "--position", "A").assertRefused("needs its condition");
    Run.of("log", file, "--remove", "1").assertRefused("has 0 entries");
    Run.of("log", file, "--position", "A").assertRefused("go with an event");
    assertThat(saved()).isEqualTo(before);

    assertThat(Run.of("log", file, "failed", "--position", "d", "--anyway").status()).isZero();
    assertThat(Run.of("status", file).out()).contains("Log entry 1:", "every part works");
  }

  @Test
  void theSameWorkOrdersAddNothingTheSecondTime() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("orders.csv"),
            """
            WO No.;Tag;Work type;Completed;Cost (EUR);Planner
            1002;a;Replacement;20.01.2027;1.250,50;KL
            1001;a;Breakdown;20.01.2027;;KL
            """);

    assertThat(Run.of("log", file, "--import", table, "--json").json().get("added").asInt())
        .isEqualTo(2);
    assertThat(Run.of("log", file, "--import", table, "--json").json().get("saved").asBoolean())
        .isFalse();
    assertThat(saved().log()).extracting(LogEntry::reference).containsExactly("1001", "1002");
    assertThat(saved().log().get(1).cost()).hasValue(1250.5);
    Files.writeString(table, "Date,Position,Event\n2027-01-21,B,replaced\n2027-01-22,B,painted\n");
    Run.of("log", file, "--import", table)
        .assertRefused("Row 3", "\"painted\"", "Nothing was imported");
  }

  @Test
  void aRefitIsOfferedWithWhatItWouldChange() {
    ProjectFile.save(
        Station.on(
            90,
            Station.failed(10, "D"),
            Station.replaced(10, "D"),
            Station.failed(50, "D"),
            Station.replaced(50, "D")),
        file);

    assertThat(Run.of("status", file).out().replace('\n', ' '))
        .contains("drive has had 2 failures", "cost would go from");
    assertThat(Run.of("log", file, "--refit", "drive").status()).isZero();
    assertThat(Run.of("status", file).out()).doesNotContain("refit");
  }
}
