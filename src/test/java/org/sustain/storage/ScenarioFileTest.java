package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;
import org.sustain.project.Validation;

class ScenarioFileTest {
  private static final String MODEL =
      "\"horizon\": 10, \"components\": [{\"id\": \"a\", \"weibull\": {\"shape\": %s, \"scale\":"
          + " 5}}]";

  @Test
  void aScenarioHoldsNoScenarios() {
    assertThatThrownBy(() -> read(scenario("Old", 2, ", \"scenarios\": []")))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems().get(0).place().path())
                    .isEqualTo("scenarios[0].scenarios"));
    assertThat(Scenario.of("New", read(scenario("Old", 2, ""))).model().scenarios()).isEmpty();
  }

  @Test
  void aBadValueInAScenarioStopsOnlyThatScenario() {
    Project project = read(scenario("Old", -1, ""));
    assertThat(Validation.problems(project)).isEmpty();
    assertThat(Validation.problems(project.scenarios().get(0).model())).hasSize(1);
  }

  @Test
  void namesAreNeitherBlankNorRepeated() {
    assertThat(
            Validation.problems(
                read(
                    scenario("A", 2, "")
                        + ","
                        + scenario(" ", 2, "")
                        + ","
                        + scenario("A", 2, ""))))
        .extracting(problem -> problem.place().path())
        .containsExactly("scenarios[1].name", "scenarios[2].name");
  }

  private static String scenario(String name, double shape, String more) {
    return "{\"name\": \"" + name + "\", " + MODEL.formatted(shape) + more + "}";
  }

  private static Project read(String scenarios) {
    String text =
        "{\"format\": 1, \"name\": \"P\", "
            + MODEL.formatted(2)
            + ", \"scenarios\": ["
            + scenarios
            + "]}";
    return ProjectFile.of(text.getBytes(StandardCharsets.UTF_8)).project();
  }
}
