package org.sustain.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * Everything that the user has entered and decided. It may hold invalid values, so that no edit is
 * ever lost; {@link Validation} finds them, and no solver sees a project that has any.
 *
 * @param system empty for one position of each component, in series
 * @param operations empty for a project that is answered by the three separate methods alone
 * @param id tells it from other projects of the same name; may be empty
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
    List<Scenario> scenarios,
    Optional<Operations> operations,
    @Internal Log log,
    @Internal List<Mark> marks,
    @Internal Optional<Issue> issued,
    @Internal String id) {

  public static final NumberField<Project> HORIZON =
      NumberField.named(
              "horizon",
              "Planning horizon",
              Measure.TIME,
              Bounds.POSITIVE,
              "How far ahead to plan, in time in use.")
          .required(Project::horizon);

  @Internal
  public static final TextField<Project> NAME =
      About.named("name", "Name", "What this project is called.")
          .required()
          .text(TextField.Kind.LINE, Project::name);

  @Internal
  public static final TextField<Project> DESCRIPTION =
      About.named("description", "Description", "Where the inputs come from, and what is assumed.")
          .text(TextField.Kind.PARAGRAPH, Project::description);

  @Internal
  public static final TextField<Project> TIME_UNIT =
      new TextField<>(
          About.named(
                  "timeUnit",
                  "Time unit",
                  "What time in use is counted in, such as hours or cycles. Changing it relabels"
                      + " the figures; it does not convert them.")
              .alwaysSaved(),
          TextField.Kind.LINE,
          Units.UNSTATED.time(),
          Access.<Units, String>component("time", Units::time)
              .within(Project::units, Project::withUnits));

  @Internal
  public static final TextField<Project> CURRENCY =
      About.named(
              "currency", "Currency", "Changing it relabels the figures; it does not convert them.")
          .text(TextField.Kind.LINE, Units::currency)
          .within(Project::units, Project::withUnits);

  @Internal
  public static final PartField<Project, UseCalendar> CALENDAR =
      About.named("calendar", "Calendar", "Turns time in use into dates.")
          .part(UseCalendar.FIELDS, Project::calendar);

  @Internal
  public static final ListField<Project, Supplier> SUPPLIERS =
      About.named("suppliers", "Suppliers", "Those who sell parts.")
          .list(Supplier.FIELDS, Limits.SUPPLIERS, Project::suppliers);

  @Internal
  public static final ListField<Project, Component> COMPONENTS =
      About.named("components", "Components", "The kinds of part.")
          .required()
          .list(Component.FIELDS, Limits.COMPONENTS, Project::components);

  @Internal
  public static final IrregularField<Project, Optional<Block>> SYSTEM =
      About.named(
              "system",
              "System",
              "The block diagram. Left out, it is each component once, in series.")
          .irregular(Optional.empty(), Project::system);

  @Internal
  public static final PartField<Project, SchedulingSettings> SCHEDULING =
      About.named("scheduling", "Shutdowns", "What shutdowns cost, and when they may not start.")
          .part(SchedulingSettings.FIELDS, Project::scheduling);

  @Internal
  public static final PartField<Project, AcquisitionSettings> ACQUISITION =
      About.named("acquisition", "Acquisition", "How supplier options are costed.")
          .alwaysSaved()
          .part(AcquisitionSettings.FIELDS, Project::acquisition);

  @Internal
  public static final PartField<Project, Operations> OPERATIONS =
      About.named("operations", "Operations", "The fleet, its crews and its outages.")
          .optionalPart(Operations.FIELDS, Project::operations);

  @Internal
  public static final IrregularField<Project, Decisions> DECISIONS =
      About.named("decisions", "Decisions", "What has been decided by hand.")
          .irregular(Decisions.NONE, Project::decisions);

  @Internal
  public static final ListField<Project, Mark> MARKS =
      About.named("marks", "Marks", "Which values came from your records, and which are assumed.")
          .list(Mark.FIELDS, Limits.MARKS, Project::marks);

  /**
   * The log belongs to the project and not to its scenarios, so it is not among the {@link
   * #FIELDS}.
   */
  @Internal
  public static final ListField<Project, LogEntry> LOG =
      new ListField<>(
          About.named("log", "Log", "What has happened since the start."),
          LogEntry.FIELDS,
          Limits.LOG_ENTRIES,
          new Access<>(Project::log, (project, entries) -> project.withLog(Log.of(entries))));

  @Internal
  public static final PartField<Project, Issue> ISSUED =
      About.named("issued", "Issued plan", "The plan as it was last issued.")
          .optionalPart(Issue.FIELDS, Project::issued);

  @Internal
  public static final TextField<Project> ID =
      About.named(
              "id",
              "Id",
              "Keeps its calendar events apart from those of a project of the same name.")
          .text(TextField.Kind.LINE, Project::id);

  /** The described fields that a project has and its scenarios do not. */
  @Internal public static final List<Descriptor<Project>> OWN = List.of(ID, ISSUED, LOG);

  /** What a project shares with its scenarios. */
  @Internal
  public static final Shape<Project> FIELDS =
      Shape.of(
          "model",
          empty("", 1),
          List.of(
              NAME,
              DESCRIPTION,
              TIME_UNIT,
              CURRENCY,
              HORIZON,
              CALENDAR,
              SUPPLIERS,
              COMPONENTS,
              SYSTEM,
              SCHEDULING,
              ACQUISITION,
              OPERATIONS,
              DECISIONS,
              MARKS));

  @Internal
  public Project {
    suppliers = List.copyOf(suppliers);
    components = List.copyOf(components);
    records = List.copyOf(records);
    scenarios = List.copyOf(scenarios);
    marks = List.copyOf(marks);
  }

  /** A project with no operations. */
  public Project(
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
    this(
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
        scenarios,
        Optional.empty(),
        Log.EMPTY,
        List.of(),
        Optional.empty(),
        "");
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
        List.of(),
        Optional.empty(),
        Log.EMPTY,
        List.of(),
        Optional.empty(),
        "");
  }

  /** The system as drawn or, if it is not, as implied by the components. */
  public Block diagram() {
    return system.orElseGet(
        () ->
            Block.Group.series(
                components.stream()
                    .<Block>map(part -> Position.of(part.id(), part.id()))
                    .toList()));
  }

  public List<Position> positions() {
    return diagram().positions().toList();
  }

  /** The units, or the one that the diagram describes if none are listed. */
  public List<Unit> fleet() {
    return operations
        .map(Operations::units)
        .filter(listed -> !listed.isEmpty())
        .orElseGet(() -> List.of(Unit.named("Unit 1")));
  }

  /** The positions in the diagram's order, each with the part that this unit has there. */
  public List<Position> positionsOf(Unit unit) {
    return diagram().positions().map(unit::at).toList();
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
    return Copy.with(this, "name", value);
  }

  public Project withDescription(String value) {
    return Copy.with(this, "description", value);
  }

  public Project withUnits(Units value) {
    return Copy.with(this, "units", value);
  }

  public Project withCalendar(UseCalendar value) {
    return Copy.with(this, "calendar", value);
  }

  public Project withSuppliers(List<Supplier> value) {
    return Copy.with(this, "suppliers", value);
  }

  public Project withComponents(List<Component> value) {
    return Copy.with(this, "components", value);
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
    return Copy.with(this, "system", value);
  }

  public Project withScheduling(SchedulingSettings value) {
    return Copy.with(this, "scheduling", value);
  }

  public Project withAcquisition(AcquisitionSettings value) {
    return Copy.with(this, "acquisition", value);
  }

  public Project withOperations(Optional<Operations> value) {
    return Copy.with(this, "operations", value);
  }

  public Project withOperations(Operations value) {
    return withOperations(Optional.of(value));
  }

  public Project withDecisions(Decisions value) {
    return Copy.with(this, "decisions", value);
  }

  public Project withRecords(List<RecordsLink> value) {
    return Copy.with(this, "records", value);
  }

  @Internal
  public Project withLog(Log value) {
    return Copy.with(this, "log", value);
  }

  @Internal
  public Project withMarks(List<Mark> value) {
    return Copy.with(this, "marks", value);
  }

  @Internal
  public Project withIssued(Optional<Issue> value) {
    return Copy.with(this, "issued", value);
  }

  /** This project with what has happened to another: its log, its issued plan and its id. */
  @Internal
  public Project withHistoryOf(Project other) {
    return ID.set(withLog(other.log).withIssued(other.issued), other.id);
  }

  public Project withScenarios(List<Scenario> value) {
    return Copy.with(this, "scenarios", value);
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
      members.add(Position.of(id, component.id()));
    }
    return Block.Group.series(members);
  }
}
