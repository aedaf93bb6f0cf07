package org.sustain.ui.operations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.logbook.LogEdits;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Limits;
import org.sustain.project.LogEntry;
import org.sustain.project.Operations;
import org.sustain.project.PartState;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Unit;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.editing.Deletion;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The units with the age at each position, and all that is known of one unit's parts. */
final class UnitsViewModel {
  /** A grid any wider is slow, so the ages then start at the position selected among the parts. */
  private static final int MOST_POSITIONS_SHOWN = 60;

  private static final int MOST_READINGS_SHOWN = 40;

  /** Editing the one implied unit lists it. */
  private static final Focus<List<Unit>> UNITS =
      new Focus<>(
          Focus.OPERATIONS.place().in(Operations.UNITS.key()),
          project -> project.operations().map(operations -> project.fleet()),
          (project, change) ->
              Focus.OPERATIONS.change(
                  project, operations -> operations.withUnits(change.apply(project.fleet()))));

  private final Workspace workspace;
  private final Document document;
  private final GridModel units;
  private final GridModel parts;
  private List<Position> positions;
  private int first;
  private int selected;

  UnitsViewModel(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    positions = document.project().positions();
    // Before the grids' own listeners, which read the positions.
    document.onChange(() -> positions = document.project().positions());
    units =
        new GridModel(
            document,
            unitColumns(),
            project -> UNITS.read(project).map(List::size).orElse(0),
            Optional.of(project -> withMore(project, 1)));
    parts =
        new GridModel(
            document,
            partColumns(),
            project -> project.operations().isPresent() ? positions.size() : 0,
            Optional.empty());
    document.onChange(this::follow);
  }

  /** How many units there are. Raising it numbers new ones on from the last. */
  static Field count() {
    return new Field(
        UNITS.place(),
        Field.Look.of(
            Field.Kind.NUMBER,
            "Units",
            "How many machines share the stores and the crews. New ones are numbered on from the"
                + " last name."),
        project -> Figures.grouped(project.fleet().size()),
        UnitsViewModel::withCount);
  }

  GridModel units() {
    return units;
  }

  GridModel parts() {
    return parts;
  }

  /** Makes this the unit whose parts are listed. */
  void select(int unit) {
    document.commitTyping();
    selected = unit;
    parts.refresh();
  }

  String partsTitle() {
    return Focus.item(UNITS, selected)
        .read(document.project())
        .map(unit -> "Parts of " + unit.name())
        .orElse("Parts");
  }

  /** Says which positions have a column, if not all do. */
  String agesNote() {
    return positions.size() <= MOST_POSITIONS_SHOWN
        ? ""
        : "Positions %s to %s of %s. Select a part below to see others."
            .formatted(
                Figures.number(first + 1),
                Figures.number(first + MOST_POSITIONS_SHOWN),
                Figures.number(positions.size()));
  }

  /** Makes sure that this position's age is among the units' columns. */
  void bringIntoView(int position) {
    if (position < first || position >= first + MOST_POSITIONS_SHOWN) {
      first = position;
      follow();
    }
  }

  /** The row among the parts of the position at this place, or −1. */
  int positionAt(Place place) {
    return place.steps().size() < 5
        ? -1
        : positions.stream().map(Position::id).toList().indexOf(place.steps().get(4));
  }

  /** The positions that units have parts at, and that the diagram lacks. */
  List<String> strays() {
    Ids drawn = new Ids(positions.stream().map(Position::id));
    return document.project().fleet().stream()
        .flatMap(unit -> unit.parts().keySet().stream())
        .filter(id -> !drawn.has(id))
        .distinct()
        .toList();
  }

  void dropStrays() {
    List<String> strays = strays();
    document.edit(
        "drop parts",
        project ->
            UNITS.change(
                project,
                all ->
                    all.stream()
                        .map(
                            unit -> {
                              Map<String, PartState> kept = new HashMap<>(unit.parts());
                              strays.forEach(kept::remove);
                              return unit.withParts(kept);
                            })
                        .toList()));
  }

  /** There is always at least one unit. */
  boolean canDelete(List<Integer> indices) {
    return !indices.isEmpty() && indices.size() < document.project().fleet().size();
  }

  int add() {
    document.edit("add unit", project -> withMore(project, 1));
    return document.project().fleet().size() - 1;
  }

  void delete(List<Integer> indices) {
    List<Unit> fleet = document.project().fleet();
    Deletion.confirmAndApply(
        workspace,
        indices.stream().map(index -> fleet.get(index).name()).toList(),
        project -> UNITS.change(project, all -> Lists.without(all, indices)),
        false);
  }

  private static Project withCount(Project project, String typed) {
    double wanted = Field.parse(typed);
    if (wanted != (int) wanted || wanted < 1 || wanted > Limits.UNITS) {
      throw new Refusal(
          Words.quoted(typed)
              + " is not a count of units. Type a whole number from 1 to "
              + Figures.number(Limits.UNITS)
              + ".");
    }
    int count = (int) wanted;
    List<Unit> fleet = project.fleet();
    if (count >= fleet.size()) {
      return withMore(project, count - fleet.size());
    }
    Set<String> logged = project.log().stream().map(LogEntry::unit).collect(Collectors.toSet());
    List<String> entered =
        fleet.stream()
            .skip(count)
            .filter(unit -> !unit.parts().isEmpty() || logged.contains(unit.name()))
            .map(Unit::name)
            .toList();
    if (!entered.isEmpty()) {
      throw new Refusal(
          "That would lose the ages entered for "
              + Words.all(entered, 3)
              + ". Select the units to remove, and use Delete.");
    }
    return UNITS.change(project, all -> all.subList(0, count));
  }

  private static Project withMore(Project project, int count) {
    return UNITS.change(
        project,
        all -> {
          Ids names = new Ids(all.stream().map(Unit::name));
          List<Unit> more = new ArrayList<>(all);
          for (int i = 0; i < count; i++) {
            more.add(Unit.named(names.claim(more.get(more.size() - 1).name())));
          }
          return more;
        });
  }

  private void follow() {
    first = Math.max(0, Math.min(first, positions.size() - MOST_POSITIONS_SHOWN));
    units.showIfOther(unitColumns());
    parts.showIfOther(partColumns());
  }

  private List<GridModel.Heading> unitColumns() {
    List<GridModel.Heading> columns = new ArrayList<>();
    columns.add(new GridModel.Heading(row -> name(row)));
    for (int i = first; i < Math.min(positions.size(), first + MOST_POSITIONS_SHOWN); i++) {
      int position = i;
      String id = positions.get(i).id();
      columns.add(new GridModel.Heading(row -> Fields.age(part(row, position)).labelled(id)));
    }
    return columns;
  }

  private static Field name(int row) {
    Field name = Fields.of(Focus.item(UNITS, row), Unit.NAME).labelled("Unit");
    return name.writing(
        (project, typed) -> {
          String old = name.read(project);
          if (project.log().isEmpty() && project.issued().isEmpty()) {
            return name.writer().apply(project, typed);
          }
          // A name that is empty or taken would mix two units' entries, which no later edit could
          // part.
          Ids others =
              new Ids(Lists.without(project.fleet(), List.of(row)).stream().map(Unit::name));
          Project renamed = name.writer().apply(project, others.requireFree(typed, "unit"));
          return others.has(old)
              ? renamed
              : LogEdits.renamed(renamed, LogEntry.UNIT, old, name.read(renamed));
        });
  }

  private List<GridModel.Heading> partColumns() {
    List<GridModel.Heading> columns = new ArrayList<>();
    columns.add(
        new GridModel.Heading(
            row ->
                Field.derived(
                    Focus.OPERATIONS,
                    "Position",
                    "Positions are drawn under System.",
                    any -> position(row).id())));
    columns.add(
        new GridModel.Heading(
            row ->
                Field.derived(
                    Focus.PROJECT,
                    "Component",
                    "The kind of part that is fitted there.",
                    project ->
                        project
                            .component(position(row).component())
                            .map(Component::label)
                            .orElse(""))));
    columns.addAll(
        GridModel.columns(
            row ->
                Fields.ofPart(
                    part(selected, row),
                    PartState.FIELDS.fields(),
                    document.project(),
                    position(row).component())));
    document.project().components().stream()
        .flatMap(component -> component.conditions().stream())
        .collect(
            Collectors.groupingBy(
                Condition::id,
                LinkedHashMap::new,
                Collectors.mapping(Condition::unit, Collectors.toSet())))
        .entrySet()
        .stream()
        .limit(MOST_READINGS_SHOWN)
        .forEach(
            named -> {
              // Components may measure conditions of one name in different units.
              String unit = named.getValue().size() == 1 ? named.getValue().iterator().next() : "";
              columns.add(new GridModel.Heading(row -> reading(row, named.getKey(), unit)));
            });
    return columns;
  }

  private Field reading(int row, String condition, String unit) {
    Position position = position(row);
    Field field =
        Field.number(
                part(selected, row)
                    .in(PartState.READINGS.key(), part -> part, (old, changed) -> changed),
                PartState.reading(condition))
            .labelled(condition + " today");
    return new Field(
        field.place(),
        field.look().in(any -> unit),
        field.reader(),
        (project, typed) -> {
          if (!typed.isBlank()
              && project.component(position.component()).stream()
                  .flatMap(component -> component.conditions().stream())
                  .noneMatch(found -> found.id().equals(condition))) {
            throw new Refusal(
                "The part at %s has no condition %s, so it cannot read %s. Add the condition under Conditions, or clear this cell."
                    .formatted(position.id(), Words.quoted(condition), typed.strip()));
          }
          return field.writer().apply(project, typed);
        });
  }

  /** A grid asks about its first row even when it has none. */
  private Position position(int row) {
    return row < positions.size() ? positions.get(row) : Position.of("", "");
  }

  /** Until it is edited, a unit's part is the diagram's. */
  private Focus<PartState> part(int unit, int row) {
    Position position = position(row);
    return Focus.item(UNITS, unit)
        .in(Unit.PARTS.key(), Unit::parts, Unit::withParts)
        .in(
            position.id(),
            all -> all.getOrDefault(position.id(), position.part()),
            (all, part) -> {
              Map<String, PartState> changed = new HashMap<>(all);
              changed.put(position.id(), part);
              return changed;
            });
  }
}
