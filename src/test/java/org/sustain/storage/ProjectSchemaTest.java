package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Issue;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Limits;
import org.sustain.project.LogEntry;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.RandomProjects;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Span;
import org.sustain.project.StrategyLine;
import org.sustain.project.TriggerSettings;
import org.sustain.project.UseCalendar;
import org.sustain.project.WearPath;

/** Keeps docs/project.schema.json true to the reader. */
class ProjectSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final List<String> LIMITS =
      List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");
  private static final List<JsonNode> WRITTEN =
      LongStream.range(0, 100).mapToObj(RandomProjects::of).map(ProjectWriter::write).toList();

  private static JsonNode source;
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    if (Boolean.getBoolean("writeSchema")) {
      Files.writeString(ProjectSchema.FILE, ProjectSchema.current());
    }
    source = JSON.readTree(ProjectSchema.FILE.toFile());
    schema = REGISTRY.getSchema(source);
  }

  @Test
  void followsTheDescriptors() throws IOException {
    assertThat(source)
        .as("The schema. Run this test with -DwriteSchema=true to bring it up to date")
        .isEqualTo(JSON.readTree(ProjectSchema.current()));
  }

  @Test
  void isASchemaOfItsDraft() {
    // The library bundles the draft's own schema, so nothing is fetched.
    assertThat(
            REGISTRY.getSchema(SchemaLocation.of(source.get("$schema").asText())).validate(source))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void acceptsASampleAsShippedAndAsSavedWithAScenario(Sample sample) throws IOException {
    Project project = sample.project();
    assertThat(
            schema.validate(
                JSON.readTree(Path.of("sample-projects", Keys.of(sample) + ".json").toFile())))
        .isEmpty();
    assertThat(
            schema.validate(
                ProjectWriter.write(project.withScenarios(List.of(Scenario.of("Kept", project))))))
        .isEmpty();
  }

  @Test
  void acceptsRandomProjectsButForTheirValuesOutOfRange() {
    WRITTEN.forEach(project -> assertThat(faultsOfForm(project)).isEmpty());
  }

  @Test
  void namesNoFieldThatIsNeverWritten() {
    Set<String> named = new HashSet<>();
    source
        .findValues("properties")
        .forEach(fields -> fields.fieldNames().forEachRemaining(named::add));
    Set<String> written = new HashSet<>();
    WRITTEN.stream()
        .flatMap(ProjectSchemaTest::objects)
        .forEach(each -> each.fieldNames().forEachRemaining(written::add));

    assertThat(written).containsAll(named);
  }

  @Test
  void refusesAnUnknownMissingOrMistypedFieldJustWhereTheReaderDoes() {
    Set<List<String>> tried = new HashSet<>();
    for (JsonNode project : WRITTEN.stream().<JsonNode>map(JsonNode::deepCopy).toList()) {
      for (ObjectNode object : objects(project).toList()) {
        List<String> keys = object.properties().stream().map(Map.Entry::getKey).toList();
        // Each object that brings a new pair of neighbouring fields, which covers every kind.
        if (IntStream.range(0, keys.size())
                .filter(i -> tried.add(keys.subList(i, Math.min(i + 2, keys.size()))))
                .count()
            > 0) {
          alter(project, object, keys);
        }
      }
    }
    assertThat(tried).contains(List.of("shape", "scale"));
  }

  static Stream<Arguments> numbers() {
    return Stream.of(
        Arguments.of("", List.of(Project.HORIZON)),
        defined("calendar", UseCalendar.NUMBERS),
        defined("weibull", Life.FIELDS.numbers()),
        defined("condition", Condition.NUMBERS),
        defined("powerPath", WearPath.flat(WearPath.Model.POWER).numbers()),
        defined("exponentialPath", WearPath.flat(WearPath.Model.EXPONENTIAL).numbers()),
        defined("logarithmicPath", WearPath.flat(WearPath.Model.LOGARITHMIC).numbers()),
        defined("point", WearPath.POINT_NUMBERS),
        defined("triggers", TriggerSettings.NUMBERS),
        defined("maintenance", Maintenance.NUMBERS),
        defined("costs", Costs.NUMBERS),
        defined("offer", Offer.NUMBERS),
        defined("position", Position.NUMBERS),
        defined("scheduling", SchedulingSettings.NUMBERS),
        defined("blackout", SchedulingSettings.BLACKOUT_NUMBERS),
        defined("acquisition", AcquisitionSettings.NUMBERS),
        defined("rules", MixRules.NUMBERS),
        defined("component", Component.FIELDS.numbers()),
        defined("operations", Operations.FIELDS.numbers()),
        defined("outage", List.of(Span.FROM.time(), Span.TO.time())),
        defined("issuedJob", Issue.Job.FIELDS.numbers()),
        defined("issuedOrder", Issue.Order.FIELDS.numbers()),
        defined("entry", LogEntry.FIELDS.numbers()),
        defined("part", PartState.FIELDS.numbers()),
        defined("strategyLine", StrategyLine.FIELDS.numbers()));
  }

  @ParameterizedTest(name = "#{0}")
  @MethodSource("numbers")
  void givesEachNumberItsRangeAndDefault(String pointer, List<NumberField<?>> fields) {
    JsonNode owner = source.at(pointer);
    assertThat(
            owner
                .get("properties")
                .propertyStream()
                .filter(field -> field.getValue().has("title"))
                .map(Map.Entry::getKey))
        .containsExactlyInAnyOrderElementsOf(fields.stream().map(NumberField::key).toList());
    for (NumberField<?> field : fields) {
      JsonNode rule = owner.get("properties").get(field.key());
      assertThat(rule.get("title").asText()).isEqualTo(field.label());
      assertThat(
              owner
                  .path("required")
                  .valueStream()
                  .map(JsonNode::asText)
                  .anyMatch(field.key()::equals))
          .isEqualTo(field.isRequired());
      assertThat(rule.path("default").asDouble(Double.MAX_VALUE))
          .isEqualTo(field.fallback().orElse(Double.MAX_VALUE));
      Schema range = REGISTRY.getSchema(rule);
      LIMITS.stream()
          .filter(rule::has)
          .mapToDouble(limit -> rule.get(limit).asDouble())
          .flatMap(
              edge ->
                  DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge), 1.5, 2e15, -2e15))
          .forEach(
              value ->
                  assertThat(range.validate(DoubleNode.valueOf(value + 0.0)).isEmpty())
                      .as("%s at %s", field.key(), value)
                      .isEqualTo(field.fault(value).isEmpty()));
    }
  }

  @Test
  void givesEachListItsLimitAndEachChoiceItsSpellings() {
    Map.of(
            "/properties/components/maxItems", Limits.COMPONENTS,
            "/properties/suppliers/maxItems", Limits.SUPPLIERS,
            "/properties/scenarios/maxItems", Limits.SCENARIOS,
            "/$defs/component/properties/conditions/maxItems", Limits.CONDITIONS,
            "/$defs/component/properties/offers/maxItems", Limits.OFFERS,
            "/$defs/tablePath/properties/points/maxItems", Limits.PATH_POINTS,
            "/$defs/scheduling/properties/blackouts/maxItems", Limits.BLACKOUTS,
            "/$defs/name/maxLength", Limits.NAME_LENGTH,
            "/$defs/id/maxLength", Limits.NAME_LENGTH)
        .forEach(
            (pointer, most) -> assertThat(source.at(pointer).asInt()).as(pointer).isEqualTo(most));
    Map.<String, Enum<?>[]>of(
            "/$defs/path/properties/model/enum", WearPath.Model.values(),
            "/$defs/triggers/properties/policy/enum", TriggerSettings.Rule.values(),
            "/$defs/maintenance/properties/due/enum", Maintenance.Due.values(),
            "/$defs/acquisition/properties/model/enum", SupplyModel.values())
        .forEach(
            (pointer, choices) ->
                assertThat(source.at(pointer).valueStream().map(JsonNode::asText))
                    .containsExactlyInAnyOrderElementsOf(
                        Stream.of(choices).map(Keys::of).toList()));
  }

  private static Arguments defined(String name, List<? extends NumberField<?>> fields) {
    return Arguments.of("/$defs/" + name, fields);
  }

  private static void alter(JsonNode project, ObjectNode object, List<String> keys) {
    object.put("misspelt", "text");
    assertAgreement(project, "an unknown field beside " + keys);
    object.remove("misspelt");
    for (String key : keys) {
      JsonNode value = object.remove(key);
      assertAgreement(project, key + " missing from " + keys);
      object.set(key, value.isNumber() ? object.textNode("1") : object.numberNode(1));
      assertAgreement(project, key + " mistyped in " + keys);
      object.set(key, value);
    }
  }

  private static void assertAgreement(JsonNode project, String change) {
    boolean read = !(catchThrowable(() -> ProjectReader.read(project)) instanceof Refusal);
    assertThat(faultsOfForm(project).isEmpty()).as(change).isEqualTo(read);
  }

  /** What the reader refuses. Values out of range it keeps, for the user to correct. */
  private static List<String> faultsOfForm(JsonNode project) {
    return schema.validate(project).stream()
        .filter(fault -> !isOutOfRange(fault))
        .map(Object::toString)
        .toList();
  }

  private static boolean isOutOfRange(com.networknt.schema.Error fault) {
    String rule = fault.getSchemaLocation().toString();
    boolean fraction =
        rule.matches(
                ".*/(maxTriggers|maintenances|onHand|minimumOrder|crews|stock|count|serial)/type")
            && !rule.contains("/locks/")
            && fault.getInstanceNode().isNumber();
    return fraction
        || LIMITS.contains(fault.getKeyword())
        || rule.matches(".*/(id/pattern|minItems)");
  }

  private static Stream<ObjectNode> objects(JsonNode node) {
    return Stream.concat(
        node instanceof ObjectNode object ? Stream.of(object) : Stream.empty(),
        node.valueStream().flatMap(ProjectSchemaTest::objects));
  }
}
