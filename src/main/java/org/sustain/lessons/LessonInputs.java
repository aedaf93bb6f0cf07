package org.sustain.lessons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.FlagField;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerSettings;
import org.sustain.text.Words;

/** Every input of a project that a lesson can set, by a name such as "pump.costs.holding". */
public final class LessonInputs {
  /**
   * A number that a slider can move.
   *
   * @param component the id of the one that it belongs to; empty for the project's own
   * @param label what it is called among that component's inputs
   */
  public record Input(
      String name, Optional<String> component, String label, NumberField<Project> field) {}

  private final Map<String, Input> numbers = new LinkedHashMap<>();
  private final Map<String, FlagField<Project>> flags = new HashMap<>();

  public LessonInputs(Project project) {
    Group own = new Group(Optional.empty(), "", "");
    own.add(List.of(Project.HORIZON), field -> field);
    own.in("scheduling", "")
        .add(
            SchedulingSettings.NUMBERS,
            field -> field.within(Project::scheduling, Project::withScheduling));
    own.in("acquisition", "")
        .add(
            AcquisitionSettings.NUMBERS,
            field -> field.within(Project::acquisition, Project::withAcquisition));
    own.in("rules", "")
        .add(
            List.of(MixRules.BUDGET, MixRules.AVAILABILITY),
            field ->
                field
                    .within(Decisions::rules, Decisions::withRules)
                    .within(Project::decisions, Project::withDecisions));
    if (project.operations().isPresent()) {
      own.in("operations", "")
          .add(
              List.of(Operations.PERIOD, Operations.CREWS),
              field ->
                  field.within(
                      any -> any.operations().orElse(Operations.DEFAULT), Project::withOperations));
    }
    for (int i = 0; i < project.components().size(); i++) {
      addComponent(project, i);
    }
  }

  /** The project's own first, and then each component's. */
  public List<Input> all() {
    return List.copyOf(numbers.values());
  }

  NumberField<Project> named(String name, Place place) {
    Input input = numbers.get(name);
    if (input == null) {
      throw new Refusal(
          place,
          flags.containsKey(name)
              ? Words.quoted(name) + " is true or false, so give it under \"set\"."
              : "The project has no input called %s. Did you mean %s?"
                  .formatted(
                      Words.quoted(name),
                      Words.quoted(Words.nearest(name, numbers.keySet()).orElseThrow())));
    }
    return input.field();
  }

  Optional<FlagField<Project>> flag(String name) {
    return Optional.ofNullable(flags.get(name));
  }

  private void addComponent(Project project, int index) {
    Component component = project.components().get(index);
    String id = component.id();
    Group group = new Group(Optional.of(id), id + ".", "");
    Function<NumberField<Component>, NumberField<Project>> lift =
        field -> item(field, index).within(Project::components, Project::withComponents);
    StrategyLine line = project.decisions().strategy().get(id);
    if (line != null && project.operations().isPresent()) {
      group
          .in("strategy", "")
          .add(StrategyLine.FIELDS.numbers(), field -> inStrategy(field, id, line));
    }
    group
        .in("weibull", "")
        .add(Life.NUMBERS, field -> lift.apply(field.within(Component::life, Component::withLife)));
    group
        .in("triggers", "")
        .add(
            TriggerSettings.NUMBERS,
            field -> lift.apply(field.within(Component::triggers, Component::withTriggers)));
    group
        .in("maintenance", "")
        .add(
            Maintenance.NUMBERS,
            field -> lift.apply(field.within(Component::maintenance, Component::withMaintenance)));
    group
        .in("costs", "")
        .add(
            Costs.NUMBERS,
            field -> lift.apply(field.within(Component::costs, Component::withCosts)));
    if (project.operations().isPresent()) {
      group.add(List.of(Component.ON_HAND, Component.WEAR_SPREAD), lift);
      flags.put(
          id + "." + Component.MONITORED.key(),
          Component.MONITORED
              .<List<Component>>within(
                  list -> list.get(index), (list, item) -> replacing(list, index, item))
              .within(Project::components, Project::withComponents));
    }
    for (int i = 0; i < component.conditions().size(); i++) {
      int at = i;
      String condition = component.conditions().get(i).id();
      group
          .in("conditions." + condition, condition + ": ")
          .add(
              Condition.NUMBERS,
              field ->
                  lift.apply(
                      item(field, at).within(Component::conditions, Component::withConditions)));
    }
    for (int i = 0; i < component.offers().size(); i++) {
      int at = i;
      String supplier = component.offers().get(i).supplier();
      String name =
          project.suppliers().stream()
              .filter(each -> each.id().equals(supplier))
              .map(Supplier::label)
              .findFirst()
              .orElse(supplier);
      group
          .in("offers." + supplier, name + ": ")
          .add(
              Offer.NUMBERS,
              field ->
                  lift.apply(item(field, at).within(Component::offers, Component::withOffers)));
    }
  }

  /** The learner can drop a saved line on the page, and the lesson's own then stands in. */
  private static NumberField<Project> inStrategy(
      NumberField<StrategyLine> field, String id, StrategyLine original) {
    return field
        .<Decisions>within(
            decisions -> decisions.strategy().getOrDefault(id, original),
            (decisions, line) -> {
              Map<String, StrategyLine> lines = new HashMap<>(decisions.strategy());
              lines.put(id, line);
              return decisions.withStrategy(lines);
            })
        .within(Project::decisions, Project::withDecisions);
  }

  private static <T> NumberField<List<T>> item(NumberField<T> field, int index) {
    return field.within(list -> list.get(index), (list, item) -> replacing(list, index, item));
  }

  private static <T> List<T> replacing(List<T> list, int index, T item) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, item);
    return changed;
  }

  /** Inputs whose names, and whose labels, start alike. */
  private final class Group {
    private final Optional<String> component;
    private final String name;
    private final String label;

    Group(Optional<String> component, String name, String label) {
      this.component = component;
      this.name = name;
      this.label = label;
    }

    Group in(String key, String heading) {
      return new Group(component, name + key + ".", heading);
    }

    <T> void add(List<NumberField<T>> fields, Function<NumberField<T>, NumberField<Project>> lift) {
      for (NumberField<T> field : fields) {
        String whole = name + field.key();
        numbers.put(whole, new Input(whole, component, label + field.label(), lift.apply(field)));
      }
    }
  }
}
