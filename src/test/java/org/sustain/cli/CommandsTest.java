package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String ENGINE = "sample-projects/report-engine.json";
  private static final String PLANT = "sample-projects/report-schedule.json";
  private static final String SUPPLIERS = "sample-projects/report-suppliers.json";
  private static final String WHOLE = "sample-projects/whole-plan.json";

  @Test
  void triggersOpenWithTheAnswerAndTheRealRisk() throws IOException {
    JsonNode first = Run.of("triggers", ENGINE, "--json").json().at("/triggers/0");

    assertThat(Run.of("triggers", ENGINE).out())
        .startsWith("Maintain Engine at 479 flight hours.")
        .contains("Chance of failing before then: 30%.");
    assertThat(first.fieldNames())
        .toIterable()
        .contains(
            "time",
            "peakTime",
            "reliabilityBefore",
            "reliabilityAfter",
            "failureProbability",
            "action");
    assertThat(first.get("action").asText()).isEqualTo("maintain");
  }

  @Test
  void scheduleTakesAMethodAndADelta() throws IOException {
    assertThat(
            Run.of("schedule", PLANT, "--method", "baseline", "--json")
                .json()
                .get("penalty")
                .asDouble())
        .isCloseTo(2_384_266.43, within(0.01));
    assertThat(Run.of("schedule", PLANT, "--json").json().get("penalty").asDouble())
        .isCloseTo(2_064_885.03, within(0.01));
    assertThat(Run.of("schedule", PLANT, "--delta", 0.2, "--json").json().get("delta").asDouble())
        .isEqualTo(0.2);
  }

  @Test
  void theOptimiserIsRepeatableAndServesThePlanToo() throws IOException {
    Object[] search = {
      "plan", WHOLE, "--method", "optimize", "--steps", 3000, "--seed", 4, "--json"
    };

    JsonNode plan = Run.of(search).json();

    assertThat(plan).isEqualTo(Run.of(search).json());
    assertThat(plan.get("penalty").asDouble())
        .isLessThan(Run.of("plan", WHOLE, "--json").json().get("penalty").asDouble());
  }

  @Test
  void sweepGivesTheBestDeltasOfTheReportsTable() throws IOException {
    JsonNode points =
        Run.of("sweep", PLANT, "--vary", "setup", "--values", "5000,30000", "--json")
            .json()
            .get("points");

    assertThat(points).hasSize(20);
    assertThat(points.at("/14/bestDeltas")).hasToString("[0.8,0.9,1.0]");
    assertThat(points.at("/14/penalty").asDouble()).isCloseTo(2_064_885.03, within(0.01));
  }

  @Test
  void acquireChoosesByBudgetTargetOrHand() throws IOException {
    JsonNode budget = Run.of("acquire", SUPPLIERS, "--budget", "16000000", "--json").json();
    JsonNode target =
        Run.of(
                "acquire",
                SUPPLIERS,
                "--availability",
                budget.at("/choice/availability").asDouble(),
                "--json")
            .json();

    assertThat(budget.at("/choice/cost").asDouble()).isLessThanOrEqualTo(16e6);
    assertThat(target.get("choice")).isEqualTo(budget.get("choice"));
    assertThat(
            Run.of("acquire", SUPPLIERS, "--mix", "C12=s1:late", "--json")
                .json()
                .at("/choice/mix/C12")
                .asText())
        .isEqualTo("s1:late");
  }

  @Test
  void planJoinsMixShutdownsAndOrders() throws IOException {
    JsonNode plan = Run.of("plan", WHOLE, "--mix", "E=s3:early", "--json").json();

    assertThat(plan.at("/mix/E").asText()).isEqualTo("s3:early");
    assertThat(plan.at("/shutdowns/0/positions/0").asText()).isEqualTo("E");
    assertThat(plan.at("/orders/0").fieldNames())
        .toIterable()
        .contains("position", "supplier", "orderTime", "neededAt", "late");
  }

  @Test
  void withNoDisplayThePlanIsPrintedInstead() {
    Run sample = Run.of();

    assertThat(sample.status()).isZero();
    assertThat(sample.out()).contains("Shutdowns", "Orders").isEqualTo(Run.of(WHOLE).out());
    assertThat(sample.err()).contains("The window could not open: there is no display.");
  }

  @Test
  void helpAndVersionAreThere() {
    assertThat(Run.of("--help").out()).contains("triggers", "schedule", "acquire", "plan");
    assertThat(Run.of("plan", "--help").out()).contains("--budget", "--delta");
    assertThat(Run.of("--version").out()).matches("Sustain \\d+\\.\\d+\\.\\d+\\s*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "schedule --delta 7|is 7",
        "schedule --delta NaN|not a number",
        "schedule --method magic|baseline",
        "acquire --budget 5|at least 16,",
        "acquire --availability 0.9999|the best is",
        "acquire --availability 95|from 0 to 1",
        "acquire --mix X=s1:early|C11",
        "acquire --mix E=s2:early|s3:late",
        "acquire --budget 1 --availability 0.5|only one",
        "triggers --component ghost|engine",
        "triggers --level 0.5|--policy threshold",
        "triggers --policy cost|Failure cost is not given",
        "triggers --position X|C11",
        "schedule --method optimize --steps 2.5|whole number",
        "schedule --seconds 3|--method optimize",
        "sweep --values 3|at most 1",
        "plan --frobnicate|--frobnicate"
      })
  void aBadFlagIsRefusedWithItsFix(String words, String naming) {
    Run.of((Object[]) (words + " " + WHOLE).split(" ")).assertRefused(naming);
  }

  @Test
  void aMistypedCommandOrFileIsRefused() {
    Run.of("plna").assertRefused("plna", "plan");
    Run.of("plan", "nowhere.json").assertRefused("nowhere.json", "no such file");
    Run.of("plan", "sample-projects").assertRefused("folder");
  }
}
