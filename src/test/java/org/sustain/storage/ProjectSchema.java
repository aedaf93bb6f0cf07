package org.sustain.storage;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.sustain.json.JsonLayout;
import org.sustain.project.Bounds;
import org.sustain.project.ChoiceField;
import org.sustain.project.DateField;
import org.sustain.project.Decisions;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.Keys;
import org.sustain.project.ListField;
import org.sustain.project.Maintenance;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Shape;
import org.sustain.project.TextField;
import org.sustain.project.WhenField;

/**
 * Writes the parts of docs/project.schema.json that follow from the descriptors. The definitions of
 * irregular fields are kept in that file by hand.
 */
final class ProjectSchema {
  static final Path FILE = Path.of("docs/project.schema.json");

  /** The definition that each irregular field has in the file. */
  private static final Map<String, String> IRREGULAR =
      Map.of("path", "path", "system", "block", "decisions", "decisions", "readings", "readings");

  private final ObjectNode definitions;

  private ProjectSchema(ObjectNode definitions) {
    this.definitions = definitions;
  }

  /** The file's text, brought up to date. */
  static String current() throws IOException {
    ObjectNode top = (ObjectNode) new ObjectMapper().readTree(FILE.toFile());
    ProjectSchema schema = new ProjectSchema(top.withObjectProperty("$defs"));
    ObjectNode model = schema.object(Project.FIELDS);
    ObjectNode fields = model.withObjectProperty("properties");
    top.withObjectProperty("properties").setAll(fields);
    top.putArray("required").add("format").addAll(model.withArrayProperty("required"));
    ObjectNode scenario = model.deepCopy();
    fields
        .fieldNames()
        .forEachRemaining(
            key ->
                scenario
                    .withObjectProperty("properties")
                    .putObject(key)
                    .put("$ref", key.equals("name") ? "#/$defs/id" : "#/properties/" + key));
    schema.definitions.set("scenario", scenario);
    schema.define(Position.FIELDS);
    Project.OWN.forEach(
        field ->
            top.withObjectProperty("properties")
                .set(field.key(), field.accept(schema.new Rule<>(Project.FIELDS.blank()))));
    ObjectNode decisions =
        schema.definitions.withObjectProperty("decisions").withObjectProperty("properties");
    Decisions.DESCRIBED.forEach(
        field -> decisions.set(field.key(), field.accept(schema.new Rule<>(Decisions.NONE))));
    return JsonLayout.of(top);
  }

  private ObjectNode define(Shape<?> shape) {
    definitions.set(shape.name(), object(shape));
    return reference(shape.name());
  }

  private <T> ObjectNode object(Shape<T> shape) {
    ObjectNode json = typed("object");
    shape.fields().stream()
        .filter(Descriptor::isRequired)
        .forEach(field -> json.withArrayProperty("required").add(field.key()));
    ObjectNode properties = json.put("additionalProperties", false).putObject("properties");
    shape
        .fields()
        .forEach(field -> properties.set(field.key(), field.accept(new Rule<>(shape.blank()))));
    return json;
  }

  private static ObjectNode typed(String type) {
    return ProjectWriter.object().put("type", type);
  }

  private static ObjectNode reference(String name) {
    return ProjectWriter.object().put("$ref", "#/$defs/" + name);
  }

  private final class Rule<T> implements Descriptor.Visitor<T, ObjectNode> {
    private final T blank;

    Rule(T blank) {
      this.blank = blank;
    }

    @Override
    public ObjectNode number(NumberField<T> field) {
      Bounds.Range range = field.bounds().range();
      String type = range.whole() ? "integer" : "number";
      ObjectNode json = typed(type);
      if (field.isNullable()) {
        json.putArray("type").add(type).add("null");
      }
      json.put(range.lowOpen() ? "exclusiveMinimum" : "minimum", range.low());
      json.put(range.highOpen() ? "exclusiveMaximum" : "maximum", range.high());
      field.fallback().ifPresent(value -> json.put("default", value));
      return json.put("title", field.label());
    }

    @Override
    public ObjectNode flag(FlagField<T> field) {
      return typed("boolean").put("default", field.fallback());
    }

    @Override
    public <E extends Enum<E>> ObjectNode choice(ChoiceField<T, E> field) {
      ObjectNode json = ProjectWriter.object();
      field.choices().forEach(choice -> json.withArrayProperty("enum").add(Keys.of(choice)));
      // Its default depends on the interval.
      return field.equals(Maintenance.DUE) || field.isRequired()
          ? json
          : json.put("default", Keys.of(field.fallback().apply(blank)));
    }

    @Override
    public ObjectNode text(TextField<T> field) {
      return switch (field.kind()) {
        case ID, REFERENCE -> reference("id");
        case LINE -> reference("name");
        case PARAGRAPH -> typed("string");
      };
    }

    @Override
    public ObjectNode date(DateField<T> field) {
      return typed("string").put("format", "date");
    }

    @Override
    public ObjectNode when(WhenField<T> field) {
      ObjectNode json = new Rule<>(field.get(blank)).number(field.time());
      json.putArray("type").add("number").add("string");
      return json.put("format", "date").put("pattern", "^[0-9]{4}-[0-9]{2}-[0-9]{2}$");
    }

    @Override
    public <P> ObjectNode part(PartField<T, P> field) {
      return define(field.shape());
    }

    @Override
    public <I> ObjectNode list(ListField<T, I> field) {
      return typed("array").put("maxItems", field.limit()).set("items", define(field.shape()));
    }

    @Override
    public <I> ObjectNode map(MapField<T, I> field) {
      return typed("object").set("additionalProperties", define(field.shape()));
    }

    @Override
    public <V> ObjectNode irregular(IrregularField<T, V> field) {
      return reference(Objects.requireNonNull(IRREGULAR.get(field.key()), field.key()));
    }
  }
}
