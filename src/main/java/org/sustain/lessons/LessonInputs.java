package org.sustain.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.TriggerSettings;
import org.sustain.text.Words;

/** Every number of a project that a lesson can set, by a name such as "pump.costs.holding". */
final class LessonInputs {
  private final Map<String, NumberField<Project>> all = new LinkedHashMap<>();

  LessonInputs(Project project) {
    all.put(Project.HORIZON.key(), Project.HORIZON);
    add(
        "scheduling",
        SchedulingSettings.NUMBERS,
        field -> field.within(Project::scheduling, Project::withScheduling));
    add(
        "acquisition",
        AcquisitionSettings.NUMBERS,
        field -> field.within(Project::acquisition, Project::withAcquisition));
    add(
        "rules",
        List.of(MixRules.BUDGET, MixRules.AVAILABILITY),
        field ->
            field
                .within(Decisions::rules, Decisions::withRules)
                .within(Project::decisions, Project::withDecisions));
    for (int i = 0; i < project.components().size(); i++) {
      int index = i;
      addComponent(
          project.components().get(i),
          field -> item(field, index).within(Project::components, Project::withComponents));
    }
  }

  NumberField<Project> named(String name, Place place) {
    NumberField<Project> input = all.get(name);
    if (input == null) {
      throw new Refusal(
          place,
          "The project has no input called %s. Did you mean %s?"
              .formatted(
                  Words.quoted(name),
                  Words.quoted(Words.nearest(name, all.keySet()).orElseThrow())));
    }
    return input;
  }

  private void addComponent(
      Component component, Function<NumberField<Component>, NumberField<Project>> lift) {
    String id = component.id();
    add(
        id + ".weibull",
        Life.NUMBERS,
        field -> lift.apply(field.within(Component::life, Component::withLife)));
    add(
        id + ".triggers",
        TriggerSettings.NUMBERS,
        field -> lift.apply(field.within(Component::triggers, Component::withTriggers)));
    add(
        id + ".maintenance",
        Maintenance.NUMBERS,
        field -> lift.apply(field.within(Component::maintenance, Component::withMaintenance)));
    add(
        id + ".costs",
        Costs.NUMBERS,
        field -> lift.apply(field.within(Component::costs, Component::withCosts)));
    for (int i = 0; i < component.conditions().size(); i++) {
      int index = i;
      add(
          id + ".conditions." + component.conditions().get(i).id(),
          Condition.NUMBERS,
          field ->
              lift.apply(
                  item(field, index).within(Component::conditions, Component::withConditions)));
    }
    for (int i = 0; i < component.offers().size(); i++) {
      int index = i;
      add(
          id + ".offers." + component.offers().get(i).supplier(),
          Offer.NUMBERS,
          field -> lift.apply(item(field, index).within(Component::offers, Component::withOffers)));
    }
  }

  private <T> void add(
      String prefix,
      List<NumberField<T>> fields,
      Function<NumberField<T>, NumberField<Project>> lift) {
    fields.forEach(field -> all.put(prefix + "." + field.key(), lift.apply(field)));
  }

  private static <T> NumberField<List<T>> item(NumberField<T> field, int index) {
    return field.within(
        list -> list.get(index),
        (list, item) -> {
          List<T> changed = new ArrayList<>(list);
          changed.set(index, item);
          return changed;
        });
  }
}
