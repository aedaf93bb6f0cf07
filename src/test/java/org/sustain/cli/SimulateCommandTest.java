package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.reports.forecast.TwoMills;

class SimulateCommandTest {
  private static final String WHOLE = "sample-projects/whole-plan.json";

  @Test
  void theJsonHasEachPolicyAndFollowsTheSeed() throws IOException {
    JsonNode json = simulate("--seed", 7);
    JsonNode plan = json.at("/policies/plan");
    assertThat(json.get("runs").asInt()).isEqualTo(50);
    assertThat(json.get("seed").asInt()).isEqualTo(7);
    assertThat(json.get("policies").fieldNames())
        .toIterable()
        .containsExactly("plan", "baseline", "run-to-failure");
    assertThat(plan.at("/availability/mean").asDouble())
        .isBetween(
            plan.at("/availability/low").asDouble(), plan.at("/availability/high").asDouble());
    assertThat(plan.get("costParts").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(plan.at("/cost/mean").asDouble(), withinPercentage(1e-9));
    assertThat(plan.at("/positions/E").fieldNames())
        .toIterable()
        .containsExactly(
            "failureDowntime", "plannedDowntime", "timeFailed", "failures", "stockouts");
    assertThat(simulate("--seed", 7)).isEqualTo(json);
    assertThat(simulate().at("/policies/plan")).isNotEqualTo(plan);
  }

  @Test
  void itTakesThePlansFlags() throws IOException {
    JsonNode policies = simulate("--method", "baseline").get("policies");
    assertThat(policies.get("plan")).isEqualTo(policies.get("baseline"));
    assertThat(simulate("--mix", "E=s3:late").at("/policies/run-to-failure"))
        .isNotEqualTo(simulate("--mix", "E=s1:late").at("/policies/run-to-failure"));
  }

  @Test
  void itSaysWhatIsMissingAndSimulatesTheRest() {
    Run run = Run.of("simulate", "sample-projects/report-schedule.json", "--runs", 20);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Expect ", "No supplier is chosen", "Run to failure");
  }

  @Test
  void withOperationsItPrintsTheStoresCrewsAndCausesToo() {
    assertThat(Run.of("simulate", TwoMills.FILE, "--runs", 50).out())
        .contains(
            "over 2.5 years",
            "No early jobs",
            "with the same luck",
            "Year 2",
            "Fill rate",
            "Waiting for a crew",
            "The one crew")
        .doesNotContain("Baseline schedule");
    assertThat(Run.of("simulate", "sample-projects/report-schedule.json", "--runs", 20).out())
        .contains("Baseline schedule")
        .doesNotContain("Fill rate");
  }

  @Test
  void withOperationsItSaysThatDeltaGroupsNothing() {
    assertThat(Run.of("simulate", TwoMills.FILE, "--runs", 10, "--delta", 0.5).err())
        .contains("--delta", "window");
  }

  @Test
  void badFlagsAreRefused() {
    Run.of("simulate", WHOLE, "--runs", 0).assertRefused("runs is 0", "from 10 to 1,000,000");
    Run.of("simulate", WHOLE, "--runs", "1e9").assertRefused("1,000,000");
    Run.of("simulate", WHOLE, "--runs", "many").assertRefused("--runs", "many");
    Run.of("simulate", WHOLE, "--seed", 1.5).assertRefused("seed is 1.5");
    assertThat(Run.of("simulate", "--help").out()).contains("seed of the runs");
  }

  private static JsonNode simulate(Object... flags) throws IOException {
    return Run.of(
            Stream.concat(Stream.of("simulate", WHOLE, "--json", "--runs", 50), Stream.of(flags))
                .toArray())
        .json();
  }
}
