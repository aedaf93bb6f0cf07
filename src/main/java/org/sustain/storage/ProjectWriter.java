package org.sustain.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.sustain.project.Project;

/** Turns a project into JSON, leaving out what is empty or has its default. */
final class ProjectWriter {
  private ProjectWriter() {}

  static JsonNode write(Project project) {
    ObjectNode top = model(object().put("format", ProjectReader.FORMAT), project);
    unlessEmpty(
        top,
        "records",
        list(
            project.records(),
            link ->
                object()
                    .put("file", link.file())
                    .set("settings", map(link.settings(), TextNode::valueOf))));
    unlessEmpty(
        top, "scenarios", list(project.scenarios(), scenario -> model(object(), scenario.model())));
    return FieldWriter.into(top, project, Project.OWN);
  }

  private static ObjectNode model(ObjectNode top, Project project) {
    return FieldWriter.into(top, project, Project.FIELDS.fields());
  }

  static void unlessEmpty(ObjectNode json, String key, JsonNode value) {
    if (!value.isEmpty()) {
      json.set(key, value);
    }
  }

  static <T> ArrayNode list(Collection<T> items, Function<T, JsonNode> writer) {
    return JsonNodeFactory.instance.arrayNode().addAll(items.stream().map(writer).toList());
  }

  static <T> ObjectNode map(Map<String, T> items, Function<T, JsonNode> writer) {
    ObjectNode json = object();
    items.forEach((key, item) -> json.set(key, writer.apply(item)));
    return json;
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
