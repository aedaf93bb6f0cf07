package org.sustain.planning;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

/** Builds small projects with operations, from JSON fragments that may use single quotes. */
public final class Fleet {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  private final ObjectNode root =
      parsed(
          "{format: 1, name: 'Fleet', suppliers: [{id: 'a'}, {id: 'b'}], components: [],"
              + " scheduling: {setupPenalty: 0, downtimePenalty: 0}, operations: {}}");

  private Fleet(double period) {
    root.put("horizon", period);
  }

  /** Its horizon is also its costing period. */
  public static Fleet over(double period) {
    return new Fleet(period);
  }

  /**
   * A component whose jobs are free and instant, and whose parts are at hand, but for these fields.
   */
  public Fleet part(String id, double shape, double scale, String fields, Object... values) {
    ObjectNode part =
        parsed(
            "{maintenance: {duration: 0}, costs: {maintenance: 0, fitting: 0, breakdown: 0,"
                + " holding: 0, stockout: 0}, offers: [{supplier: 'a', price: 0, leadTime: 0}]}");
    part.put("id", id).putObject("weibull").put("shape", shape).put("scale", scale);
    root.withArrayProperty("components")
        .add(merged(part, parsed("{" + String.format(Locale.ROOT, fields, values) + "}")));
    return line(id, "");
  }

  public Fleet line(String id, String fields, Object... values) {
    return with("decisions: {strategy: {'%s': {supplier: 'a'}}}", id)
        .with(
            "decisions: {strategy: {'%s': {%s}}}", id, String.format(Locale.ROOT, fields, values));
  }

  public Fleet units(int count) {
    ArrayNode units = root.withObjectProperty("operations").putArray("units");
    IntStream.rangeClosed(1, count).forEach(number -> units.addObject().put("name", "U" + number));
    return this;
  }

  /** Merges these fields into the project's. */
  public Fleet with(String fields, Object... values) {
    merged(root, parsed("{" + String.format(Locale.ROOT, fields, values) + "}"));
    return this;
  }

  public Project project() {
    return ProjectFile.of(root.toString().getBytes(StandardCharsets.UTF_8)).project();
  }

  public Following following() {
    return new Planner().follow(project(), Progress.NONE);
  }

  /** Any mix of groups, crews, outages, blackouts, limits, wear and windows. */
  public static Fleet random(long seed) {
    Random random = new Random(seed);
    Fleet fleet = over(3_000).units(1 + random.nextInt(4));
    List<String> blocks = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      String id = "c" + i;
      String group = List.of("", "", "standby", "atLeast").get(random.nextInt(4));
      String wear =
          "conditions: [{id: 'w', beta: 0.01, path: {model: 'power', coefficient: 0.4, exponent:"
              + " 1}}], wearSpread: 0.3, monitored: "
              + random.nextBoolean()
              + ",";
      fleet.part(
          id,
          0.8 + 3 * random.nextDouble(),
          300 + random.nextInt(900),
          "%s onHand: %d, maintenance: {duration: %d, repairDuration: %d, online: %b %s}, costs:"
              + " {maintenance: 40, fitting: 90, breakdown: 900, holding: 0.1, stockout: 30},"
              + " offers: [{supplier: 'a', price: 200, leadTime: %d, leadTimeDeviation: %d,"
              + " minimumOrder: %d}]",
          random.nextBoolean() ? wear : "",
          random.nextInt(3),
          random.nextInt(30),
          random.nextInt(60),
          !group.isEmpty() && random.nextBoolean(),
          random.nextInt(3) == 0 ? ", lifeLimit: 500" : "",
          1 + random.nextInt(200),
          random.nextInt(40),
          1 + random.nextInt(3));
      fleet.line(
          id,
          "stock: %d, orderAge: %d, maintainEvery: %d, replaceAt: %d, window: %.1f",
          random.nextInt(3),
          random.nextInt(700),
          100 + random.nextInt(600),
          200 + random.nextInt(700),
          random.nextInt(9) / 10.0);
      String leaf = "{position: '" + id + "-%d', component: '" + id + "'}";
      blocks.add(
          group.isEmpty()
              ? leaf.formatted(0)
              : "{%s: %d, of: [%s, %s, %s]}"
                  .formatted(
                      group,
                      1 + random.nextInt(2),
                      leaf.formatted(0),
                      leaf.formatted(1),
                      leaf.formatted(2)));
    }
    return fleet
        .with("system: {series: [%s]}", String.join(",", blocks))
        .with("operations: {crews: %d, outages: [{from: 900, to: 950}]}", 1 + random.nextInt(3))
        .with(
            "scheduling: {setupPenalty: 70, downtimePenalty: 25, blackouts: [{from: 1500, to:"
                + " 1800}]}");
  }

  private static ObjectNode merged(ObjectNode into, ObjectNode more) {
    more.properties()
        .forEach(
            field -> {
              if (into.get(field.getKey()) instanceof ObjectNode old
                  && field.getValue() instanceof ObjectNode added) {
                merged(old, added);
              } else {
                into.set(field.getKey(), field.getValue());
              }
            });
    return into;
  }

  private static ObjectNode parsed(String json) {
    try {
      return (ObjectNode) JSON.readTree(json);
    } catch (IOException slip) {
      throw new UncheckedIOException(slip);
    }
  }
}
