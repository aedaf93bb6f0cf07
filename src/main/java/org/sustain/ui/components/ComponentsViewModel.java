package org.sustain.ui.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Descriptor;
import org.sustain.project.Life;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TextField;
import org.sustain.project.Units;
import org.sustain.reliability.Weibull;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Deletion;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.PenaltyEstimate;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The table of components, and the details of those selected. */
final class ComponentsViewModel {
  private static final String VARIES = "varies";

  /** A titled group of fields in the detail pane. */
  record Section(String title, Function<Project, Function<Focus<Component>, List<Field>>> maker) {}

  static final Section MAINTENANCE =
      new Section("Maintenance", project -> part(project, Component.MAINTENANCE));

  static final List<Section> SECTIONS =
      List.of(
          new Section("Life", project -> ComponentsViewModel::life),
          MAINTENANCE,
          new Section("Costs", ComponentsViewModel::costs),
          new Section("Spares and wear", ComponentsViewModel::own),
          new Section("Triggers", project -> part(project, Component.TRIGGERS)),
          new Section("Doubt about the life", ComponentsViewModel::errors));

  private final Workspace workspace;
  private final Document document;
  private final GridModel grid;

  ComponentsViewModel(Workspace workspace) {
    this.workspace = workspace;
    this.document = workspace.document();
    grid =
        new GridModel(
            document,
            columns(),
            project -> project.components().size(),
            Optional.of(ComponentsViewModel::withNew));
    document.onChange(this::followFields);
  }

  GridModel grid() {
    return grid;
  }

  /** Adds a component, and gives its index. */
  int add() {
    document.edit("add component", ComponentsViewModel::withNew);
    return document.project().components().size() - 1;
  }

  /** Adds a copy of each of these, and gives the first copy's index. */
  int duplicate(List<Integer> indices) {
    document.edit(
        "duplicate",
        project -> {
          Ids ids = new Ids(project.components().stream().map(Component::id));
          return project.fitting(
              indices.stream()
                  .map(project.components()::get)
                  .map(
                      original ->
                          original
                              .withId(ids.claim(original.id()))
                              .withName(
                                  original.name().isEmpty() ? "" : original.name() + " (copy)"))
                  .toList());
        });
    return document.project().components().size() - indices.size();
  }

  void delete(List<Integer> indices) {
    Deletion.confirmAndApply(
        workspace, labels(indices), project -> References.deleteComponents(project, indices), true);
  }

  void estimatePenalties() {
    PenaltyEstimate.fill(workspace);
  }

  ObservableValue<Boolean> lacksPenalties() {
    return document.projectProperty().map(PenaltyEstimate::isWanted);
  }

  String title(List<Integer> indices) {
    return indices.size() > 1
        ? "Editing " + Figures.count(indices.size(), "component") + " at once"
        : String.join("", labels(indices));
  }

  /** Where the one selected component's life came from, or empty text. */
  String source(List<Integer> indices) {
    return indices.size() == 1
        ? Focus.item(Focus.COMPONENTS, indices.get(0))
            .read(document.project())
            .map(part -> (part.source() + " " + wearNote(part)).strip())
            .orElse("")
        : "";
  }

  /** A life that is driven by readings has a huge scale, which would mislead if it stood alone. */
  private String wearNote(Component part) {
    if (part.conditions().isEmpty() || !document.problems().get().isEmpty()) {
      return "";
    }
    double life = Lifecycle.meanLifeWithWear(part);
    return Double.isFinite(life)
        ? "With its usual wear it lasts about %s. The scale, the mean life and these curves are for a part whose readings never drift."
            .formatted(document.project().units().time(Figures.rounded(life, 2)))
        : "";
  }

  /** The section's fields for all these components at once. One that differs among them says so. */
  List<Field> fields(Section section, List<Integer> indices) {
    if (indices.isEmpty()) {
      return List.of();
    }
    Function<Focus<Component>, List<Field>> maker = section.maker().apply(document.project());
    List<Field> together = maker.apply(Focus.items(Focus.COMPONENTS, indices));
    if (indices.size() == 1) {
      return together;
    }
    List<List<Field>> each =
        indices.stream().map(index -> maker.apply(Focus.item(Focus.COMPONENTS, index))).toList();
    return IntStream.range(0, together.size())
        .mapToObj(
            i -> {
              Field field = together.get(i);
              return new Field(
                  field.place(),
                  field.look(),
                  project -> {
                    String first = field.read(project);
                    return each.stream()
                            .allMatch(fields -> fields.get(i).read(project).equals(first))
                        ? first
                        : VARIES;
                  },
                  field.writer());
            })
        .toList();
  }

  /** The life to draw for this selection, if it has a valid one. */
  Optional<Weibull> life(List<Integer> indices) {
    return indices.stream()
        .findFirst()
        .flatMap(index -> Focus.item(Focus.COMPONENTS, index).read(document.project()))
        .map(Component::life)
        .filter(Life::isValid)
        .map(Life::weibull);
  }

  private List<GridModel.Heading> columns() {
    List<GridModel.Heading> columns =
        new ArrayList<>(GridModel.columns(ComponentsViewModel::identity));
    for (Section section : SECTIONS) {
      Function<Focus<Component>, List<Field>> fields = section.maker().apply(document.project());
      columns.addAll(GridModel.columns(row -> fields.apply(Focus.item(Focus.COMPONENTS, row))));
    }
    return columns;
  }

  /** Fields come and go with the project's operations. */
  private void followFields() {
    grid.showIfOther(columns());
  }

  private List<String> labels(List<Integer> indices) {
    return indices.stream()
        .flatMap(index -> Focus.item(Focus.COMPONENTS, index).read(document.project()).stream())
        .map(Component::label)
        .toList();
  }

  private static Project withNew(Project project) {
    String id =
        new Ids(project.components().stream().map(Component::id))
            .claim("c" + (project.components().size() + 1));
    return project.fitting(List.of(Component.of(id, Life.TYPICAL)));
  }

  private static List<Field> identity(int row) {
    Focus<Component> component = Focus.item(Focus.COMPONENTS, row);
    return List.of(
        Fields.of(component, Component.ID)
            .writing((project, typed) -> References.renameComponent(project, row, typed)),
        Fields.of(component, Component.NAME));
  }

  private static List<Field> life(Focus<Component> component) {
    Focus<Life> life = component.in(Component.LIFE);
    Field mean =
        new Field(
            life.place().in("meanLife"),
            Field.Look.of(
                    Field.Kind.NUMBER,
                    "Mean life",
                    "The average life, or MTBF. Enter the shape first, then this or the scale; each"
                        + " sets the other.")
                .in(Units::time),
            project ->
                life.read(project)
                    .filter(Life::isValid)
                    .map(found -> Figures.stored(Figures.rounded(found.weibull().mean(), 13)))
                    .orElse(""),
            (project, typed) -> life.change(project, found -> withMean(found, Field.parse(typed))));
    return Lists.plus(Field.numbers(life, Life.NUMBERS), mean);
  }

  /** Only a strategy uses them, but a value that is there must stay within reach. */
  private static Function<Focus<Component>, List<Field>> errors(Project project) {
    List<NumberField<Life>> errors = List.of(Life.SHAPE_ERROR, Life.SCALE_ERROR);
    boolean inUse =
        project.operations().isPresent()
            || project.components().stream()
                .anyMatch(part -> errors.stream().anyMatch(error -> error.isSet(part.life())));
    return component -> inUse ? Field.numbers(component.in(Component.LIFE), errors) : List.of();
  }

  private static Life withMean(Life life, double mean) {
    if (Life.SHAPE.fault(life.shape()).isPresent()) {
      throw new Refusal("A mean life needs a valid shape. Correct the shape first.");
    }
    if (mean <= 0) {
      throw new Refusal("Mean life is " + Figures.exact(mean) + ". Make it more than 0.");
    }
    return Life.SCALE.set(life, mean / new Weibull(life.shape(), 1).mean());
  }

  private static <P> Function<Focus<Component>, List<Field>> part(
      Project project, PartField<Component, P> part) {
    List<Descriptor<P>> shown = inUse(project, part);
    return component -> Fields.of(component.in(part), shown);
  }

  private static Function<Focus<Component>, List<Field>> costs(Project project) {
    List<Descriptor<Costs>> shown = inUse(project, Component.COSTS);
    return component -> SharedFields.costs(project, component, shown);
  }

  /** The component's own values, other than its names. */
  private static Function<Focus<Component>, List<Field>> own(Project project) {
    List<Descriptor<Component>> shown =
        Fields.inUse(project, Component.FIELDS, all -> all.components().stream()).stream()
            .filter(field -> !(field instanceof TextField))
            .toList();
    return component -> Fields.of(component, shown);
  }

  private static <P> List<Descriptor<P>> inUse(Project project, PartField<Component, P> part) {
    return Fields.inUse(
        project,
        part.shape(),
        all -> all.components().stream().flatMap(component -> part.get(component).stream()));
  }
}
