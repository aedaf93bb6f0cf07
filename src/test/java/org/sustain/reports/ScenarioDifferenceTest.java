package org.sustain.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.SupplyModel;
import org.sustain.acquisition.Timing;
import org.sustain.project.Block;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.ListField;
import org.sustain.project.Maintenance;
import org.sustain.project.MapField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.PartField;
import org.sustain.project.PartState;
import org.sustain.project.Project;
import org.sustain.project.RandomProjects;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;
import org.sustain.project.Shape;
import org.sustain.project.Span;
import org.sustain.project.StrategyLine;
import org.sustain.project.TriggerPick;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Unit;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class ScenarioDifferenceTest {
  private static final Project WHOLE = Sample.WHOLE_PLAN.project();
  private static final List<List<String>> CHOICES =
      Stream.<Enum<?>[]>of(
              Maintenance.Due.values(),
              TriggerSettings.Rule.values(),
              SupplyModel.values(),
              Timing.values())
          .map(values -> Stream.of(values).map(Keys::of).toList())
          .toList();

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

  @Test
  void aFleetsDifferencesNameTheUnitThePositionAndTheComponent() {
    PartState worn = PartState.AGE.set(PartState.NEW, 120);
    Operations fleet = Operations.DEFAULT.withUnits(List.of(new Unit("N1", Map.of("E", worn))));
    Project one =
        WHOLE
            .withOperations(fleet)
            .withDecisions(Decisions.NONE.withStrategy(Map.of("engine", StrategyLine.from("s1"))));
    Unit changed = new Unit("N1", Map.of("E", PartState.AGE.set(worn, 130), "C11", worn));
    Project other =
        one.withComponent("engine", engine -> Component.MONITORED.set(engine, true))
            .withOperations(
                fleet
                    .withOutages(List.of(Span.of(10, 20)))
                    .withUnits(List.of(changed, Unit.named("N2"))))
            .withDecisions(Decisions.NONE.withStrategy(Map.of("engine", StrategyLine.from("s3"))));

    assertThat(ScenarioDifference.between(one, other))
        .containsExactly(
            new ScenarioDifference("Engine", "Monitored", "no", "yes"),
            new ScenarioDifference("Settings", "Outages", "none", "10 to 20"),
            new ScenarioDifference("N1, position C11", "Parts", "not given", "Age: 120 hours"),
            new ScenarioDifference("N1, position E", "Age", "120 hours", "130 hours"),
            new ScenarioDifference("N2", "Unit", "absent", "present"),
            new ScenarioDifference("Strategy for Engine", "Buy from", "Supplier 1", "Supplier 3"));
    assertThat(ScenarioDifference.between(WHOLE, WHOLE.withOperations(Operations.DEFAULT)))
        .containsExactly(new ScenarioDifference("Settings", "Operations", "absent", "present"));
  }

  /** Changes each value of many files in turn, and checks that no field escaped being changed. */
  @Test
  void noChangeToAnyFieldGoesUnreported() throws IOException {
    Set<String> written = new TreeSet<>();
    Set<String> changed = new TreeSet<>();
    for (long seed = 0; seed < 25; seed++) {
      Project project = Scenario.of("", RandomProjects.of(seed)).model().withMarks(List.of());
      JsonNode file = new ObjectMapper().readTree(ProjectFile.bytes(project));
      assertThat(ScenarioDifference.between(project, project)).isEmpty();
      eachChange(
          file,
          key -> {
            written.add(key);
            Project other = readable(file).orElse(project).withName("");
            if (!other.equals(project)) {
              changed.add(key);
              assertThat(ScenarioDifference.between(project, other))
                  .as("%s in %s", key, file)
                  .isNotEmpty();
            }
          });
    }
    // A file is refused with another format, or with one of the others emptied.
    List<String> required = List.of("format", "weibull", "path", "system");
    keys(Project.FIELDS).forEach(written::add);
    required.forEach(written::remove);
    // Where a value came from is no difference between two models.
    written.removeAll(List.of("marks", "field", "value", "origin"));
    assertThat(changed).containsAll(written);
  }

  private static Stream<String> keys(Shape<?> shape) {
    return shape.fields().stream()
        .flatMap(
            field -> {
              if (field instanceof PartField<?, ?> part) {
                return keys(part.shape());
              } else if (field instanceof ListField<?, ?> list) {
                return keys(list.shape());
              }
              return field instanceof MapField<?, ?> map
                  ? keys(map.shape())
                  : Stream.of(field.key());
            });
  }

  private static void eachChange(JsonNode json, Consumer<String> check) {
    json.forEach(member -> eachChange(member, check));
    if (json instanceof ObjectNode object) {
      for (String key : object.propertyStream().map(Map.Entry::getKey).toList()) {
        JsonNode kept = object.get(key);
        for (JsonNode other : othersThan(kept)) {
          object.set(key, other);
          check.accept(key);
        }
        object.set(key, kept);
      }
    }
  }

  /** Values of the same kind, so that the file can still be read. */
  private static List<JsonNode> othersThan(JsonNode value) {
    if (value.isNumber()) {
      return List.of(DoubleNode.valueOf(3 * value.asDouble() + 1));
    } else if (value.isBoolean()) {
      return List.of(BooleanNode.valueOf(!value.asBoolean()));
    } else if (value instanceof ContainerNode<?> members) {
      return List.of(members.<ContainerNode<?>>deepCopy().removeAll());
    }
    String text = value.asText();
    Stream<String> choices =
        CHOICES.stream().filter(keys -> keys.contains(text)).flatMap(List::stream);
    return Stream.concat(Stream.of("x" + text, "2100-02-03"), choices)
        .<JsonNode>map(TextNode::valueOf)
        .toList();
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
