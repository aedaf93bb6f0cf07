package org.sustain.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Timing;
import org.sustain.project.Block;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.RandomProjects;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;
import org.sustain.project.TriggerPick;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class ScenarioDifferenceTest {
  private static final Project WHOLE = Sample.WHOLE_PLAN.project();

  @Test
  void eachDifferenceIsInWordsWithBothValues() {
    Project changed =
        WHOLE
            .withComponent(
                "engine",
                engine ->
                    engine.withOffers(List.of(Offer.LEAD_TIME.set(engine.offers().get(0), 75.5))))
            .withDecisions(
                Decisions.NONE
                    .withMix(Map.of("E", new Choice("s1", Timing.EARLY)))
                    .withPicks("engine", Map.of(1, TriggerPick.at(450))));
    assertThat(ScenarioDifference.between(WHOLE, changed))
        .containsExactly(
            new ScenarioDifference("Engine from Supplier 1", "Lead time", "60 hours", "75.5 hours"),
            new ScenarioDifference("Engine from Supplier 3", "Offer", "present", "absent"),
            new ScenarioDifference("Engine", "Pick for trigger 1", "by its policy", "at 450 hours"),
            new ScenarioDifference(
                "Position E", "Picked supplier", "not picked", "Supplier 1, ordered early"));
  }

  @Test
  void onlyTheGroupThatChangedIsReported() {
    Block.Group top = (Block.Group) WHOLE.diagram();
    Block voting =
        new Block.Group(
            Block.Arrangement.AT_LEAST, 2, ((Block.Group) top.members().get(1)).members());
    assertThat(
            ScenarioDifference.between(
                WHOLE,
                WHOLE.withSystem(
                    Optional.of(top.withMembers(List.of(top.members().get(0), voting))))))
        .containsExactly(
            new ScenarioDifference(
                "System", "Group of C11, C21, C12 and 3 more", "in parallel", "with 2 needed"));
  }

  /**
   * Changes each value of the file in turn, so that a field added later cannot be forgotten here.
   */
  @Property(tries = 25, seed = "8")
  void noChangeToAnyFieldGoesUnreported(@ForAll long seed) throws IOException {
    Project project = Scenario.of("", RandomProjects.of(seed)).model();
    JsonNode file = new ObjectMapper().readTree(ProjectFile.bytes(project));
    assertThat(ScenarioDifference.between(project, project)).isEmpty();
    assertThat(ScenarioDifference.between(project, RandomProjects.of(seed + 1))).isNotEmpty();
    eachChange(
        file,
        () ->
            readable(file)
                .map(changed -> changed.withName(""))
                .filter(changed -> !changed.equals(project))
                .ifPresent(
                    changed ->
                        assertThat(ScenarioDifference.between(project, changed))
                            .as("%s", file)
                            .isNotEmpty()));
  }

  private static void eachChange(JsonNode json, Runnable check) {
    json.forEach(member -> eachChange(member, check));
    if (json instanceof ObjectNode object) {
      for (String key : object.propertyStream().map(Map.Entry::getKey).toList()) {
        JsonNode kept = object.get(key);
        if (kept.isNumber()) {
          object.put(key, 3 * kept.asDouble() + 1);
        } else if (kept.isTextual()) {
          object.put(key, "x" + kept.asText());
        } else {
          object.remove(key);
        }
        check.run();
        object.set(key, kept);
      }
    }
  }

  private static Optional<Project> readable(JsonNode file) {
    try {
      return Optional.of(
          ProjectFile.of(file.toString().getBytes(StandardCharsets.UTF_8)).project());
    } catch (Refusal noLongerAProject) {
      return Optional.empty();
    }
  }
}
