package org.sustain.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.project.Units.Measure;

/**
 * Everything that the user has entered and decided. It may hold invalid values, so that no edit is
 * ever lost; {@link Validation} finds them, and no solver sees a project that has any.
 *
 * @param system empty for one position of each component, in series
 */
public record Project(
    String name,
    String description,
    Units units,
    double horizon,
    UseCalendar calendar,
    List<Supplier> suppliers,
    List<Component> components,
    Optional<Block> system,
    SchedulingSettings scheduling,
    AcquisitionSettings acquisition,
    Decisions decisions,
    List<RecordsLink> records,
    List<Scenario> scenarios) {

  public static final NumberField<Project> HORIZON =
      NumberField.named(
              "horizon",
              "Planning horizon",
              Measure.TIME,
              Bounds.POSITIVE,
              "How far ahead to plan, in time in use.")
          .required(
              Project::horizon, (project, value) -> project.with(draft -> draft.horizon = value));

  public Project {
    suppliers = List.copyOf(suppliers);
    components = List.copyOf(components);
    records = List.copyOf(records);
    scenarios = List.copyOf(scenarios);
  }

  /** A project with nothing in it yet. */
  public static Project empty(String name, double horizon) {
    return new Project(
        name,
        "",
        Units.UNSTATED,
        horizon,
        UseCalendar.NONE,
        List.of(),
        List.of(),
        Optional.empty(),
        SchedulingSettings.DEFAULT,
        AcquisitionSettings.DEFAULT,
        Decisions.NONE,
        List.of(),
        List.of());
  }

  /** The system as drawn or, if it is not, as implied by the components. */
  public Block diagram() {
    return system.orElseGet(
        () ->
            Block.Group.series(
                components.stream()
                    .<Block>map(part -> new Position(part.id(), part.id(), 0))
                    .toList()));
  }

  public List<Position> positions() {
    return diagram().positions().toList();
  }

  public Optional<Component> component(String id) {
    return components.stream().filter(component -> component.id().equals(id)).findFirst();
  }

  public String supplierLabel(String id) {
    return suppliers.stream()
        .filter(supplier -> supplier.id().equals(id))
        .findFirst()
        .map(Supplier::label)
        .orElse(id);
  }

  public Project withName(String value) {
    return with(draft -> draft.name = value);
  }

  public Project withDescription(String value) {
    return with(draft -> draft.description = value);
  }

  public Project withUnits(Units value) {
    return with(draft -> draft.units = value);
  }

  public Project withCalendar(UseCalendar value) {
    return with(draft -> draft.calendar = value);
  }

  public Project withSuppliers(List<Supplier> value) {
    return with(draft -> draft.suppliers = value);
  }

  public Project withComponents(List<Component> value) {
    return with(draft -> draft.components = value);
  }

  /** This project with more components and, so that they count, a position in series for each. */
  public Project fitting(List<Component> added) {
    if (added.isEmpty()) {
      return this;
    }
    return withComponents(Stream.concat(components.stream(), added.stream()).toList())
        .withSystem(system.map(drawn -> inSeries(drawn, added)));
  }

  /** This project with a change made to the component of this id. */
  public Project withComponent(String id, UnaryOperator<Component> change) {
    return withComponents(
        components.stream().map(part -> part.id().equals(id) ? change.apply(part) : part).toList());
  }

  public Project withSystem(Optional<Block> value) {
    return with(draft -> draft.system = value);
  }

  public Project withScheduling(SchedulingSettings value) {
    return with(draft -> draft.scheduling = value);
  }

  public Project withAcquisition(AcquisitionSettings value) {
    return with(draft -> draft.acquisition = value);
  }

  public Project withDecisions(Decisions value) {
    return with(draft -> draft.decisions = value);
  }

  public Project withRecords(List<RecordsLink> value) {
    return with(draft -> draft.records = value);
  }

  public Project withScenarios(List<Scenario> value) {
    return with(draft -> draft.scenarios = value);
  }

  private static Block inSeries(Block system, List<Component> added) {
    List<Block> members =
        new ArrayList<>(
            system instanceof Block.Group group && group.arrangement() == Block.Arrangement.SERIES
                ? group.members()
                : List.of(system));
    Set<String> taken =
        system.positions().map(Position::id).collect(Collectors.toCollection(HashSet::new));
    for (Component component : added) {
      String id = component.id();
      for (int copy = 2; !taken.add(id); copy++) {
        id = component.id() + "-" + copy;
      }
      members.add(new Position(id, component.id(), 0));
    }
    return Block.Group.series(members);
  }

  private Project with(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return draft.project();
  }

  /** A mutable copy, so that each wither need not list every component. */
  private final class Draft {
    String name = Project.this.name;
    String description = Project.this.description;
    Units units = Project.this.units;
    double horizon = Project.this.horizon;
    UseCalendar calendar = Project.this.calendar;
    List<Supplier> suppliers = Project.this.suppliers;
    List<Component> components = Project.this.components;
    Optional<Block> system = Project.this.system;
    SchedulingSettings scheduling = Project.this.scheduling;
    AcquisitionSettings acquisition = Project.this.acquisition;
    Decisions decisions = Project.this.decisions;

    List<RecordsLink> records = Project.this.records;
    List<Scenario> scenarios = Project.this.scenarios;

    Project project() {
      return new Project(
          name,
          description,
          units,
          horizon,
          calendar,
          suppliers,
          components,
          system,
          scheduling,
          acquisition,
          decisions,
          records,
          scenarios);
    }
  }
}
