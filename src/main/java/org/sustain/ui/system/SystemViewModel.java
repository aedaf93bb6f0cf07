package org.sustain.ui.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.BlockDiagram;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.plot.Ink;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Descriptor;
import org.sustain.project.PartState;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Words;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Deletion;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The block diagram's selection, the edits that can be made to it, and its positions as a grid. */
final class SystemViewModel {
  /** Beyond this a menu of components is no help, and the name is typed instead. */
  private static final int LONGEST_MENU = 25;

  private final Workspace workspace;
  private final Document document;
  private final ComponentCursor toAdd;
  private final ObjectProperty<List<List<Integer>>> selection =
      new SimpleObjectProperty<>(List.of());
  private final GridModel positions;
  private Tree tree;
  private List<List<Integer>> paths;

  SystemViewModel(Workspace workspace) {
    this.workspace = workspace;
    this.document = workspace.document();
    toAdd = new ComponentCursor(document);
    tree = new Tree(document.project().diagram());
    paths = tree.positionPaths();

    document.onChange(this::follow);
    positions = new GridModel(document, columns(), project -> paths.size(), Optional.empty());
    document.onChange(() -> positions.showIfOther(columns()));
  }

  ObjectProperty<List<List<Integer>>> selection() {
    return selection;
  }

  /** The component that {@link #add} fits. */
  ComponentCursor toAdd() {
    return toAdd;
  }

  GridModel positions() {
    return positions;
  }

  Block system() {
    return tree.root();
  }

  List<Integer> pathOfRow(int row) {
    return paths.get(row);
  }

  /** The grid row of the block at this path, or −1 for a group. */
  int rowOf(List<Integer> path) {
    return paths.indexOf(path);
  }

  Function<Position, BlockDiagram.Look> looks() {
    Map<String, String> labels = new HashMap<>();
    document
        .project()
        .components()
        .forEach(component -> labels.put(component.id(), component.label()));
    return position ->
        new BlockDiagram.Look(
            labels.getOrDefault(position.component(), position.component()),
            Ink.ACCENT,
            !labels.containsKey(position.component()));
  }

  /** The components that no position uses, and that therefore take no part in the plan. */
  List<String> unfitted() {
    Ids fitted = new Ids(tree.root().positions().map(Position::component));
    return document.project().components().stream()
        .filter(component -> !fitted.has(component.id()))
        .map(Component::label)
        .toList();
  }

  /** Whether to offer standby groups, which differ from k out of n only with operations. */
  ObservableValue<Boolean> hasOperations() {
    return document.projectProperty().map(project -> project.operations().isPresent());
  }

  /** Whether some unit's own parts stand in for those in the table of positions. */
  ObservableValue<Boolean> unitsHaveParts() {
    return document
        .projectProperty()
        .map(project -> project.fleet().stream().anyMatch(unit -> !unit.parts().isEmpty()));
  }

  Optional<Block> single() {
    return selection.get().size() == 1 ? tree.find(selection.get().get(0)) : Optional.empty();
  }

  /** Whether the selection is one group, or two or more members of the same group. */
  boolean canGroup() {
    List<List<Integer>> selected = selection.get();
    return selected.size() > 1
        ? selected.stream().noneMatch(List::isEmpty)
            && selected.stream().map(Tree::parent).distinct().count() == 1
        : single().filter(Block.Group.class::isInstance).isPresent();
  }

  /** The k of the selected group, if it is k out of n or has members on standby. */
  List<Field> groupFields() {
    if (!(single().orElse(null) instanceof Block.Group group) || !group.arrangement().isCounted()) {
      return List.of();
    }
    Focus<Block.Group> focus = focus(selection.get().get(0), Block.Group.class);
    return List.of(
        new Field(
            focus.place().in(group.countKey()),
            Field.Look.of(
                Field.Kind.NUMBER,
                "Members that must work (k)",
                group.arrangement() == Block.Arrangement.STANDBY
                    ? "The first this many members that work are run. The rest wait, and do not"
                        + " age."
                    : "The group works while at least this many of its members do."),
            project ->
                focus.read(project).map(found -> Integer.toString(found.atLeast())).orElse(""),
            (project, typed) -> {
              double needed = Field.parse(typed);
              if (needed != (int) needed) {
                throw new Refusal(
                    Words.quoted(typed) + " is not a count of members. Type a whole number.");
              }
              return focus.change(
                  project,
                  found -> new Block.Group(found.arrangement(), (int) needed, found.members()));
            }));
  }

  void add() {
    toAdd
        .component()
        .ifPresent(
            component ->
                edit(
                    "add position",
                    now ->
                        now.add(
                            selection.get().stream().findFirst().orElse(List.of()),
                            Position.of(positionIds().claim(component.id()), component.id()))));
  }

  /** Groups the selected blocks, or rearranges the selected group. */
  void group(Block.Arrangement arrangement) {
    List<List<Integer>> selected = selection.get();
    edit(
        "group",
        now ->
            selected.size() > 1
                ? now.group(selected, arrangement)
                : now.replace(
                    selected.get(0),
                    block -> Tree.arranged(((Block.Group) block).members(), arrangement)));
  }

  void ungroup() {
    editSelected("ungroup", Tree::ungroup);
  }

  void replicate(boolean inSeries) {
    Ids ids = positionIds();
    single()
        .flatMap(
            block ->
                References.mapPositions(
                    block, position -> Optional.of(position.withId(ids.claim(position.id())))))
        .ifPresent(
            copy -> editSelected("replicate", (now, path) -> now.replicate(path, copy, inSeries)));
  }

  void step(int direction) {
    editSelected("move", (now, path) -> now.step(path, direction));
  }

  void moveTo(List<Integer> target) {
    editSelected("move", (now, path) -> now.moveTo(path, target));
  }

  void remove() {
    List<List<Integer>> selected = selection.get();
    List<String> names =
        selected.stream()
            .flatMap(path -> tree.find(path).stream())
            .flatMap(Block::positions)
            .map(Position::id)
            .distinct()
            .toList();
    if (!selected.isEmpty()) {
      Deletion.confirmAndApply(
          workspace,
          names,
          project ->
              References.withoutOrphanedPicks(
                  project.withSystem(
                      Optional.of(new Tree(project.diagram()).remove(selected).root()))),
          false);
      selection.set(List.of());
    }
  }

  /** Selects the block that holds this place. */
  void select(Place place) {
    List<Integer> path =
        IntStream.range(0, place.steps().size())
            .flatMap(step -> place.index(step).stream())
            .boxed()
            .toList();
    tree.find(path).ifPresent(block -> selection.set(List.of(path)));
  }

  private void editSelected(String label, BiFunction<Tree, List<Integer>, Tree> change) {
    if (single().isPresent()) {
      edit(label, now -> change.apply(now, selection.get().get(0)));
    }
  }

  private void edit(String label, UnaryOperator<Tree> change) {
    document.commitTyping();
    Tree changed = change.apply(tree);
    if (!changed.root().equals(tree.root())) {
      document.edit(label, project -> project.withSystem(Optional.of(changed.root())));
      boolean drawn =
          !changed.mark().isEmpty()
              || !(changed.root() instanceof Block.Group top
                  && top.arrangement() == Block.Arrangement.SERIES);
      selection.set(drawn ? List.of(changed.mark()) : List.of());
    }
  }

  private Ids positionIds() {
    return new Ids(tree.root().positions().map(Position::id));
  }

  private List<Descriptor<PartState>> stateInUse() {
    return Fields.inUse(
        document.project(),
        PartState.FIELDS,
        project -> project.diagram().positions().map(Position::part));
  }

  private void follow() {

    tree = new Tree(document.project().diagram());
    paths = tree.positionPaths();
    selection.set(selection.get().stream().filter(path -> tree.find(path).isPresent()).toList());
  }

  private <B extends Block> Focus<B> focus(List<Integer> path, Class<B> kind) {
    Function<Project, Tree> treeOf =
        project -> project.equals(document.project()) ? tree : new Tree(project.diagram());
    return new Focus<>(
        tree.find(path).isPresent() ? tree.place(path) : Place.PROJECT.in("system"),
        project -> treeOf.apply(project).find(path).filter(kind::isInstance).map(kind::cast),
        (project, change) ->
            project.withSystem(
                Optional.of(
                    treeOf
                        .apply(project)
                        .replace(path, block -> change.apply(kind.cast(block)))
                        .root())));
  }

  /** They keep the fields that they were made with, until other columns take their place. */
  private List<GridModel.Heading> columns() {
    List<Descriptor<PartState>> state = stateInUse();
    return GridModel.columns(row -> row(row, state));
  }

  private List<Field> row(int row, List<Descriptor<PartState>> state) {
    Focus<Position> position =
        focus(row < paths.size() ? paths.get(row) : List.of(-1), Position.class);
    Focus<String> id = position.in("position", Position::id, Position::withId);
    List<Field> identity =
        List.of(
            Field.text(
                    id, "Position", "What the schedule and the plan call this place in the system.")
                .writing(
                    (project, typed) -> {
                      String old = id.read(project).orElseThrow();
                      String name =
                          typed.strip().equals(old)
                              ? old
                              : new Ids(project.diagram().positions().map(Position::id))
                                  .requireFree(typed, "position");
                      return References.moveDecisions(
                          id.change(project, before -> name), old, name);
                    }),
            component(position.in("component", Position::component, Position::withComponent)));
    String fitted = position.read(document.project()).map(Position::component).orElse("");
    return Lists.inserted(
        Fields.ofPart(
            position.as(Position::part, Position::withPart), state, document.project(), fitted),
        0,
        identity);
  }

  private Field component(Focus<String> id) {
    List<Component> all = document.project().components();
    List<String> menu =
        all.size() > LONGEST_MENU
            ? List.of()
            : all.stream().map(component -> describe(component)).toList();
    return new Field(
        id.place(),
        Field.Look.of(
                Field.Kind.TEXT, "Component", "The kind of part fitted here, by its id or name.")
            .among(menu),
        project ->
            id.read(project)
                .map(found -> project.component(found).map(SystemViewModel::describe).orElse(found))
                .orElse(""),
        (project, typed) -> {
          String wanted = typed.strip();
          List<Component> matches =
              project
                  .component(wanted)
                  .map(List::of)
                  .orElseGet(
                      () ->
                          project.components().stream()
                              .filter(
                                  part ->
                                      describe(part).equals(wanted)
                                          || part.label().equalsIgnoreCase(wanted))
                              .toList());
          if (matches.size() != 1) {
            throw new Refusal(
                (matches.isEmpty() ? "No component is called " : "Several components are called ")
                    + Words.quoted(wanted)
                    + ". Type the component's id.");
          }
          return id.change(project, old -> matches.get(0).id());
        });
  }

  private static String describe(Component component) {
    return component.name().isBlank()
        ? component.id()
        : component.name() + " (" + component.id() + ")";
  }
}
