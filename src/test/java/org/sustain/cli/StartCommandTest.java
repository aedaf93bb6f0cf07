package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

class StartCommandTest {
  private static final String ORDERS =
      "Order;Order Type;Equipment;Description;Actual Finish\n"
          + "1;PM01;200;Replace seal;21.06.2025\n"
          + "2;PM02;200;Replace seal;21.12.2025\n";

  @TempDir private Path folder;
  private Path register;
  private Path orders;
  private Path project;

  @BeforeEach
  void write() throws IOException {
    register =
        Files.writeString(
            folder.resolve("IH08.csv"), "Equipment;Material;Start-up date\n200;seal;21.01.2025\n");
    orders = Files.writeString(folder.resolve("IW39.csv"), ORDERS);
    project = folder.resolve("plant.json");
  }

  private Run start(String today, Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of("start", register, orders, "--into", project, "--today", today),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void filesBecomeAPlanAndNextMonthsGoIntoItsLog() throws IOException {
    JsonNode answer =
        start("2025-12-31", "--failure", "pm01", "--downtime-cost", 9600, "--crews", 2, "--json")
            .json();
    assertThat(answer.at("/components/seal").toString())
        .isEqualTo("{\"failures\":1,\"suspensions\":2}");
    assertThat(answer.get("assumptions").toString()).contains("25% of its price a year");
    assertThat(Run.of("plan", project, "--json").json().has("jobs")).isTrue();

    Files.writeString(orders, ORDERS + "3;PM01;200;Replace seal;26.01.2026\n");
    assertThat(start("2026-01-31").out()).contains("Added 2 entries");
    assertThat(
            Run.of("status", project, "--json").json().at("/units/0/positions/200/age").asDouble())
        .isEqualTo(5);
    assertThat(ProjectFile.read(project).project().scheduling().downtimePenalty()).hasValue(9600);
    start("2026-01-01").assertRefused("already");
    start("2026-01-31", "--time-unit", "hours").assertRefused("--anew");
  }

  @Test
  void badInputSavesNothing() {
    start("2025-12-31").assertRefused("Order Type", "PM01", "--failure");
    start("2025-12-31", "--failure", "PM1").assertRefused("PM1", "PM01");
    start("2025-12-31", "--failure", "PM01", "--renewal", "PM01").assertRefused("two ways");
    start("2025-12-31", "--failure", "PM01", "--crews", 0).assertRefused("--crews");
    start("2025-12-31", "--failure", "PM01", "--time-unit", "cycles").assertRefused("cycles");
    start("2025-12-31", "--holds", "IW39.csv=jobs").assertRefused("work-orders");
    start("2025-12-31", "--column", "IW39.csv:finished=Signed").assertRefused("Signed");
    start("2025-12-31", folder.resolve("absent.csv")).assertRefused("absent.csv");
    assertThat(project).doesNotExist();
  }

  @Test
  void aProjectThatWasBuiltByHandIsReplacedOnlyOnRequest() throws IOException {
    ProjectFile.save(
        Project.empty("Mine", 100).withComponents(List.of(Component.of("fan", Life.TYPICAL))),
        project);

    start("2025-12-31", "--failure", "PM01").assertRefused("--anew");
    assertThat(
            start("2025-12-31", "--failure", "PM01", "--anew", "--json")
                .json()
                .get("saved")
                .asBoolean())
        .isTrue();
  }
}
