package org.sustain.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.TriggerSettings;
import org.sustain.project.UseCalendar;
import org.sustain.project.WearPath;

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
    return top;
  }

  private static ObjectNode model(ObjectNode top, Project project) {
    top.put("name", project.name());
    text(top, "description", project.description());
    top.put("timeUnit", project.units().time());
    text(top, "currency", project.units().currency());
    numbers(top, project, List.of(Project.HORIZON));
    unlessEmpty(top, "calendar", calendar(project.calendar()));
    unlessEmpty(
        top,
        "suppliers",
        list(
            project.suppliers(),
            supplier -> text(object().put("id", supplier.id()), "name", supplier.name())));
    top.set("components", list(project.components(), ProjectWriter::component));
    project.system().ifPresent(system -> top.set("system", block(system)));
    unlessEmpty(top, "scheduling", scheduling(project.scheduling()));
    top.set(
        "acquisition",
        numbers(
            object().put("model", Keys.of(project.acquisition().model())),
            project.acquisition(),
            AcquisitionSettings.NUMBERS));
    unlessEmpty(top, "decisions", DecisionsJson.write(project.decisions()));
    return top;
  }

  private static JsonNode calendar(UseCalendar calendar) {
    ObjectNode json = object();
    calendar.start().ifPresent(start -> json.put("start", start.toString()));
    return numbers(json, calendar, UseCalendar.NUMBERS);
  }

  private static JsonNode component(Component component) {
    ObjectNode json = text(object().put("id", component.id()), "name", component.name());
    text(json, "source", component.source());
    json.set("weibull", numbers(object(), component.life(), Life.NUMBERS));
    unlessEmpty(json, "conditions", list(component.conditions(), ProjectWriter::condition));
    TriggerSettings triggers = component.triggers();
    String policy =
        triggers.policy() == TriggerSettings.DEFAULT.policy() ? "" : Keys.of(triggers.policy());
    unlessEmpty(
        json,
        "triggers",
        numbers(text(object(), "policy", policy), triggers, TriggerSettings.NUMBERS));
    Maintenance work = component.maintenance();
    if (!work.equals(Maintenance.NONE)) {
      json.set(
          "maintenance",
          numbers(object().put("due", Keys.of(work.due())), work, Maintenance.NUMBERS));
    }
    unlessEmpty(json, "costs", numbers(object(), component.costs(), Costs.NUMBERS));
    unlessEmpty(
        json,
        "offers",
        list(
            component.offers(),
            offer -> numbers(object().put("supplier", offer.supplier()), offer, Offer.NUMBERS)));
    return json;
  }

  private static JsonNode condition(Condition condition) {
    ObjectNode json =
        numbers(
            text(object().put("id", condition.id()), "unit", condition.unit()),
            condition,
            Condition.NUMBERS);
    if (!condition.restored()) {
      json.put("restored", false);
    }
    WearPath wear = condition.path();
    ObjectNode path =
        numbers(json.putObject("path").put("model", Keys.of(wear.model())), wear, wear.numbers());
    if (wear.model() == WearPath.Model.TABLE) {
      path.set(
          "points", list(wear.points(), point -> numbers(object(), point, WearPath.POINT_NUMBERS)));
    }
    return json;
  }

  private static JsonNode block(Block block) {
    if (block instanceof Position position) {
      ObjectNode leaf =
          numbers(
              object().put("position", position.id()).put("component", position.component()),
              position,
              Position.NUMBERS);
      unlessEmpty(leaf, "readings", map(position.readings(), DoubleNode::valueOf));
      return leaf;
    }
    Block.Group group = (Block.Group) block;
    ObjectNode json = object();
    if (group.arrangement() == Block.Arrangement.AT_LEAST) {
      json.put("atLeast", group.atLeast());
    }
    return json.set(group.membersKey(), list(group.members(), ProjectWriter::block));
  }

  private static JsonNode scheduling(SchedulingSettings settings) {
    ObjectNode json = numbers(object(), settings, SchedulingSettings.NUMBERS);
    unlessEmpty(
        json,
        "blackouts",
        list(
            settings.blackouts(),
            blackout -> numbers(object(), blackout, SchedulingSettings.BLACKOUT_NUMBERS)));
    return json;
  }

  static <T> ObjectNode numbers(ObjectNode json, T owner, List<NumberField<T>> fields) {
    for (NumberField<T> field : fields) {
      OptionalDouble value = field.get(owner);
      if (value.isPresent() && !value.equals(field.fallback())) {
        json.put(field.key(), value.getAsDouble());
      }
    }
    return json;
  }

  private static ObjectNode text(ObjectNode json, String key, String text) {
    return text.isEmpty() ? json : json.put(key, text);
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
