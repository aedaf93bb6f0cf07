package org.sustain.storage;

import static org.sustain.storage.ProjectWriter.list;
import static org.sustain.storage.ProjectWriter.object;
import static org.sustain.storage.ProjectWriter.unlessEmpty;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.acquisition.Timing;
import org.sustain.json.Value;
import org.sustain.project.Aim;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.Descriptor;
import org.sustain.project.Keys;
import org.sustain.project.MixRules;
import org.sustain.project.NamedMix;
import org.sustain.project.PlannedStop;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.TriggerPick;

/** The user's decisions, read from and written to the project file. */
final class DecisionsJson {
  private DecisionsJson() {}

  static Decisions read(Value value) {
    value.allowing(Decisions.DESCRIBED, "triggers", "mix", "rules", "comparisons", "schedule");
    Decisions decisions =
        new Decisions(
            value.mapOrEmpty("triggers", DecisionsJson::picks),
            value.mapOrEmpty("mix", DecisionsJson::choice),
            value.optional("rules").map(DecisionsJson::rules).orElse(MixRules.NONE),
            value.listOrEmpty(
                "comparisons",
                named ->
                    new NamedMix(
                        named.allowing(List.of(), "name", "mix").required("name").text(),
                        named.mapOrEmpty("mix", DecisionsJson::choice))),
            value.optional("schedule").map(DecisionsJson::schedule).orElse(ScheduleDecisions.NONE),
            Map.of(),
            Aim.LEAST_COST,
            List.of());
    for (Descriptor<Decisions> field : Decisions.DESCRIBED) {
      decisions = FieldReader.into(decisions, value, field);
    }
    return decisions;
  }

  static JsonNode write(Decisions decisions) {
    ObjectNode json = object();
    unlessEmpty(
        json,
        "triggers",
        ProjectWriter.map(
            decisions.triggers(),
            picks -> list(picks.entrySet(), pick -> pick(pick.getKey(), pick.getValue()))));
    unlessEmpty(json, "mix", mix(decisions.mix()));
    ObjectNode rules = FieldWriter.into(object(), decisions.rules(), MixRules.NUMBERS);
    unlessEmpty(rules, "excluded", list(decisions.rules().excluded(), TextNode::valueOf));
    unlessEmpty(rules, "locked", ProjectWriter.map(decisions.rules().locked(), TextNode::valueOf));
    unlessEmpty(json, "rules", rules);
    unlessEmpty(
        json,
        "comparisons",
        list(
            decisions.comparisons(),
            named -> object().put("name", named.name()).set("mix", mix(named.mix()))));
    ObjectNode schedule = object();
    unlessEmpty(schedule, "pins", stops(decisions.schedule().pins()));
    if (!decisions.schedule().adopted().isEmpty()) {
      schedule
          .put("basis", decisions.schedule().basis())
          .set("adopted", stops(decisions.schedule().adopted()));
    }
    unlessEmpty(json, "schedule", schedule);
    return FieldWriter.into(json, decisions, Decisions.DESCRIBED);
  }

  private static ScheduleDecisions schedule(Value value) {
    value.allowing(List.of(), "pins", "basis", "adopted");
    return new ScheduleDecisions(
        value.listOrEmpty("adopted", DecisionsJson::stop),
        value.textOr("basis", ""),
        value.listOrEmpty("pins", DecisionsJson::stop));
  }

  private static PlannedStop stop(Value value) {
    value.allowing(List.of(PlannedStop.DATE, PlannedStop.YEARLY), "time", "positions");
    double time =
        value.json().has("date")
            ? value.optional("time").map(Value::number).orElse(0.0)
            : value.required("time").number();
    PlannedStop stop = PlannedStop.at(time, value.required("positions").list(Value::text));
    return FieldReader.into(
        FieldReader.into(stop, value, PlannedStop.DATE), value, PlannedStop.YEARLY);
  }

  private static JsonNode stops(List<PlannedStop> stops) {
    return list(
        stops,
        stop -> {
          ObjectNode json =
              FieldWriter.into(object(), stop, List.of(PlannedStop.DATE, PlannedStop.YEARLY));
          if (stop.date().isEmpty() || stop.time() != 0) {
            json.put("time", stop.time());
          }
          return json.set("positions", list(stop.positions(), TextNode::valueOf));
        });
  }

  private static Map<Integer, TriggerPick> picks(Value value) {
    Map<Integer, TriggerPick> picks = new HashMap<>();
    for (Value item :
        value.list(pick -> pick.allowing(List.of(), "number", "time", "replace", "skipped"))) {
      TriggerPick pick =
          new TriggerPick(
              item.optional("time").stream().mapToDouble(Value::number).findFirst(),
              item.optional("replace").map(Value::flag).orElse(false),
              Set.copyOf(item.listOrEmpty("skipped", Value::text)));
      Value number = item.required("number");
      if (number.wholeNumber() < 1 || picks.put(number.wholeNumber(), pick) != null) {
        throw number.mismatch("a trigger number from 1 that no other pick has");
      }
    }
    return picks;
  }

  private static JsonNode pick(int number, TriggerPick pick) {
    ObjectNode json = object().put("number", number);
    pick.time().ifPresent(time -> json.put("time", time));
    if (pick.replace()) {
      json.put("replace", true);
    }
    unlessEmpty(json, "skipped", list(pick.skipped(), TextNode::valueOf));
    return json;
  }

  private static MixRules rules(Value value) {
    return value
        .allowing(MixRules.NUMBERS, "excluded", "locked")
        .numbers(MixRules.NONE, MixRules.NUMBERS)
        .withExcluded(Set.copyOf(value.listOrEmpty("excluded", Value::text)))
        .withLocked(value.mapOrEmpty("locked", Value::text));
  }

  private static Choice choice(Value value) {
    return Choice.parse(value.text())
        .orElseThrow(
            () -> value.mismatch("a supplier id, a colon and " + Keys.choices(Timing.class)));
  }

  private static JsonNode mix(Map<String, Choice> mix) {
    return ProjectWriter.map(mix, choice -> TextNode.valueOf(choice.key()));
  }
}
