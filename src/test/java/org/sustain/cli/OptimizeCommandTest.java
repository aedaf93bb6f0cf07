package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.project.Aim;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.storage.ProjectFile;

class OptimizeCommandTest {
  @TempDir private Path folder;

  @Test
  void stepsGiveTheSameAnswerTwice() {
    Run run = Run.of("optimize", TwoMills.FILE, "--steps", 2000);

    assertThat(run.out())
        .startsWith("Expect ")
        .contains(
            "less than now.",
            "The strategy",
            "The frontier",
            "Parts to order",
            "Orders by supplier");
    assertThat(Run.of("optimize", TwoMills.FILE, "--steps", 2000).out()).isEqualTo(run.out());
  }

  @Test
  void aSavedStrategyGivesThePlanItsFigures() throws IOException {
    Path file = Files.copy(Path.of(TwoMills.FILE), folder.resolve("mills.json"));

    JsonNode found =
        Run.of("optimize", file, "--steps", 2000, "--availability", 0.99, "--save", "--json")
            .json();

    JsonNode plan = Run.of("plan", file, "--json").json();
    assertThat(plan.get("strategy")).isEqualTo(found.get("strategy"));
    assertThat(plan.get("cost")).isEqualTo(found.get("cost"));
    assertThat(ProjectFile.read(file).project().decisions().aim()).isEqualTo(Aim.target(0.99));
  }

  @Test
  void cautionsAreInTheTextAndInTheJson() throws IOException {
    Path file = folder.resolve("cheap.json");
    Files.writeString(
        file,
        Files.readString(Path.of(TwoMills.FILE))
            .replace("\"downtimePenalty\": 150", "\"downtimePenalty\": 0.1"));
    assertThat(Run.of("optimize", file, "--steps", 500).out())
        .contains("Note: Downtime is priced at 0.1 USD");

    JsonNode found =
        Run.of("optimize", TwoMills.FILE, "--steps", 500, "--budget", 10, "--json").json();
    assertThat(found.get("met").asBoolean()).isFalse();
    assertThat(found.get("notes").get(0).asText())
        .startsWith("The budget of 10 USD is out of reach");
  }

  @Test
  void theSavingOnHowYouWorkTodayOutlastsAnAdoption() {
    Path file = folder.resolve("plant.json");
    String tables = "sample-projects/synthetic-plant/";
    Run.of(
        "start",
        tables + "register.csv",
        tables + "work-orders.csv",
        "--into",
        file,
        "--today",
        "2026-10-01");

    assertThat(Run.of("optimize", file, "--steps", 300, "--save").out()).doesNotContain("That is");
    assertThat(Run.of("optimize", file, "--steps", 300).out().replaceAll("\\s+", " "))
        .contains("less than how you work today.");
  }

  @Test
  void twoAimsAreRefused() {
    Run.of("optimize", TwoMills.FILE, "--budget", 10, "--availability", 0.9)
        .assertRefused("--availability", "--budget");
    Run.of("optimize", TwoMills.FILE, "--yearly").assertRefused("--yearly", "--budget");
  }
}
