package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Operations;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Unit;
import org.sustain.text.Words;

/**
 * Reads and writes units as a table with a row for each of their parts. A row with only a unit
 * means that its parts are as the diagram says.
 */
final class UnitRows {
  private static final SheetField UNIT =
      SheetField.id(
          "unit",
          "Unit",
          "What the unit is called, such as its tail number. One that the project lacks is added.",
          "unit name,unit id,unit no,unit number,tail,tail number,tail"
              + " no,aircraft,registration,reg,vehicle,fleet number,fleet"
              + " no,machine,vessel,hull,asset");
  private static final SheetField POSITION =
      SheetField.text(
          "position",
          "Position",
          "Where the part is fitted. A position with no row is as the system says.",
          PartColumns.POSITION_WORDS);
  private static final SheetField COMPONENT =
      SheetField.text(
          "component",
          "Component",
          "What is fitted there. It may stand for the position, if it has only one.",
          ComponentRows.PART_WORDS);

  static final List<SheetField> FIELDS =
      Stream.concat(Stream.of(UNIT, POSITION, COMPONENT), PartColumns.FIELDS.stream()).toList();

  private final MappedRows rows;
  private final ImportDraft draft;
  private final PartColumns parts;
  private final IdFinder componentIds;
  private final IdFinder positionIds;
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<String, List<Position>> byComponent = new HashMap<>();

  private UnitRows(MappedRows rows, ImportDraft draft) {
    this.rows = rows;
    this.draft = draft;
    this.parts = new PartColumns(rows, draft);
    this.componentIds = draft.componentFinder(true);
    for (Position position : draft.project().positions()) {
      positions.putIfAbsent(position.id(), position);
      byComponent.computeIfAbsent(position.component(), first -> new ArrayList<>()).add(position);
    }
    this.positionIds = draft.finder(positions.keySet());
  }

  static List<Map<SheetField, Object>> of(Project project) {
    Map<String, String> components = new HashMap<>();
    Map<String, Integer> order = new HashMap<>();
    for (Position position : project.positions()) {
      components.putIfAbsent(position.id(), position.component());
      order.putIfAbsent(position.id(), order.size());
    }
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    for (Unit unit : project.operations().map(Operations::units).orElse(List.of())) {
      if (unit.parts().isEmpty()) {
        rows.add(Map.of(UNIT, unit.name()));
      }
      unit.parts().entrySet().stream()
          .sorted(Comparator.comparing(part -> order.getOrDefault(part.getKey(), order.size())))
          .forEach(
              part ->
                  rows.addAll(
                      PartColumns.rows(
                          part.getValue(),
                          Map.of(
                              UNIT, unit.name(),
                              POSITION, part.getKey(),
                              COMPONENT, components.getOrDefault(part.getKey(), "")))));
    }
    return rows;
  }

  static void read(MappedRows rows, ImportDraft draft) {
    new UnitRows(rows, draft).read();
  }

  private void read() {
    List<Unit> units =
        new ArrayList<>(draft.frame().operations().map(Operations::units).orElse(List.of()));
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < units.size(); i++) {
      index.putIfAbsent(units.get(i).name(), i);
    }
    byUnit(index.keySet())
        .forEach(
            (name, entries) -> {
              Optional<Integer> at = Optional.ofNullable(index.get(name));
              Optional<Unit> before = at.map(units::get);
              Unit after = read(before.orElse(Unit.named(name)), entries);
              at.ifPresentOrElse(known -> units.set(known, after), () -> units.add(after));
              rows.tally(before, after);
            });
    draft.changeOperations(operations -> operations.withUnits(units));
  }

  private Map<String, List<MappedRows.Entry>> byUnit(Set<String> known) {
    IdFinder names = draft.finder(known);
    Map<String, List<MappedRows.Entry>> groups = new LinkedHashMap<>();
    for (MappedRows.Entry entry : rows.entries()) {
      String typed = entry.id(UNIT);
      if (!typed.isEmpty()) {
        String name = names.find(typed).orElse(typed);
        names.add(name, "");
        groups.computeIfAbsent(name, first -> new ArrayList<>()).add(entry);
      }
    }
    return groups;
  }

  private Unit read(Unit unit, List<MappedRows.Entry> entries) {
    Map<Position, List<MappedRows.Entry>> groups = new LinkedHashMap<>();
    for (MappedRows.Entry entry : entries) {
      position(entry)
          .ifPresent(found -> groups.computeIfAbsent(found, first -> new ArrayList<>()).add(entry));
    }
    Map<String, PartState> fitted = new HashMap<>(unit.parts());
    groups.forEach(
        (position, group) ->
            fitted.put(
                position.id(),
                parts.read(
                    group,
                    rows.has(POSITION) ? POSITION : COMPONENT,
                    draft.componentAt(position),
                    before(unit, position, group))));
    return unit.withParts(fitted);
  }

  /**
   * The part that these rows start from. A row with an age describes another part than the
   * diagram's, so it starts from a new one.
   */
  private PartState before(Unit unit, Position position, List<MappedRows.Entry> group) {
    return unit.parts().containsKey(position.id()) || !rows.joined(group).has(PartColumns.AGE)
        ? unit.at(position).part()
        : PartState.NEW;
  }

  private Optional<Position> position(MappedRows.Entry entry) {
    Optional<Component> component =
        entry.text(COMPONENT).isEmpty()
            ? Optional.empty()
            : draft.owner(entry, COMPONENT, componentIds);
    if (!entry.text(POSITION).isEmpty()) {
      Optional<Position> named = named(entry);
      if (named.filter(at -> !at.component().isEmpty()).isPresent()
          && component.filter(part -> !part.id().equals(named.get().component())).isPresent()) {
        entry.refuse(
            COMPONENT,
            "The system has %s at %s, not %s. Correct one of the two, or clear this cell."
                .formatted(
                    Words.quoted(named.get().component()),
                    Words.quoted(named.get().id()),
                    Words.quoted(entry.text(COMPONENT))));
      }
      return named;
    }
    if (entry.text(COMPONENT).isEmpty()
        && PartColumns.FIELDS.stream().anyMatch(field -> !entry.text(field).isEmpty())) {
      entry.require(POSITION);
    }
    return component.flatMap(part -> onlyPositionOf(part, entry));
  }

  private Optional<Position> named(MappedRows.Entry entry) {
    String typed = entry.text(POSITION);
    Optional<Position> found = positionIds.find(typed).map(positions::get);
    if (found.isEmpty()) {
      entry.refuse(
          POSITION,
          "There is no position %s. Import the system first%s."
              .formatted(Words.quoted(typed), draft.suggestion(typed, positions.keySet())));
    }
    return found;
  }

  private Optional<Position> onlyPositionOf(Component component, MappedRows.Entry entry) {
    List<Position> found = byComponent.getOrDefault(component.id(), List.of());
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    }
    entry.refuse(
        COMPONENT,
        found.isEmpty()
            ? component.label() + " has no position in the system. Give it one first."
            : "%s is fitted at %s. Say which under Position."
                .formatted(
                    component.label(), Words.all(found.stream().map(Position::id).toList(), 3)));
    return Optional.empty();
  }
}
