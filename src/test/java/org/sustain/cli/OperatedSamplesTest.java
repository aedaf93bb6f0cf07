package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class OperatedSamplesTest {
  private static String file(Sample sample) {
    return "sample-projects/" + Keys.of(sample) + ".json";
  }

  /** Otherwise the cheapest course is to stay stopped, or to put work off past the end. */
  @ParameterizedTest
  @EnumSource(names = {"AIRCRAFT_DEPOT", "PUMP_STATION"})
  void stoppingCostsMoreThanRunningAndThePeriodOutlastsTheLives(Sample sample) throws IOException {
    Project project = sample.project();
    double period = project.operations().orElseThrow().period().orElseThrow();
    JsonNode plan =
        Run.of("simulate", file(sample), "--runs", 20, "--json").json().at("/policies/plan");
    double running = period * project.fleet().size() * plan.at("/availability/mean").asDouble();

    assertThat(plan.at("/cost/mean").asDouble() / running)
        .isPositive()
        .isLessThan(project.scheduling().downtimePenalty().orElseThrow());
    assertThat(project.components()).allMatch(part -> part.life().weibull().mean() < period);
  }

  @ParameterizedTest
  @EnumSource(names = {"AIRCRAFT_DEPOT", "PUMP_STATION"})
  void aWorkbookRebuildsTheModel(Sample sample, @TempDir Path folder) throws IOException {
    Path workbook = folder.resolve("all.xlsx");
    Path rebuilt = folder.resolve("rebuilt.json");
    Run.of("export", file(sample), "--out", workbook, "--json").json();
    Run.of("import", workbook, "--into", rebuilt, "--json").json();

    Project project = sample.project();
    Project read = ProjectFile.read(rebuilt).project();
    assertThat(read.suppliers()).containsExactlyInAnyOrderElementsOf(project.suppliers());
    assertThat(read)
        .usingRecursiveComparison()
        .ignoringFields("name", "description", "suppliers", "records", "scenarios")
        .isEqualTo(
            project.withDecisions(Decisions.NONE.withStrategy(project.decisions().strategy())));
  }
}
