package org.sustain.importing.sheets;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Words;

/**
 * Reads and writes the diagram as a table with a row for each position. A table with groups draws
 * the whole system; one without updates positions where they stand, and adds the new ones in
 * series.
 */
final class SystemRows {
  private static final int MOST_NAMED = 8;
  private static final SheetField POSITION =
      SheetField.id(
          "position",
          "Position",
          "What this place is called, such as its tag. Importing it again updates it.",
          PartColumns.POSITION_WORDS);
  private static final SheetField COMPONENT =
      SheetField.of(Position.COMPONENT, "", ComponentRows.PART_WORDS);

  static final List<SheetField> MARKS =
      List.of(COMPONENT, GroupColumns.ARRANGEMENT, PartColumns.AGE);
  static final List<SheetField> FIELDS =
      Stream.of(List.of(POSITION, COMPONENT), GroupColumns.FIELDS, PartColumns.FIELDS)
          .flatMap(List::stream)
          .toList();

  private final MappedRows rows;
  private final ImportDraft draft;
  private final IdFinder components;
  private final PartColumns parts;
  private final Optional<Block> drawn;
  private final Map<String, Position> known = new LinkedHashMap<>();
  private final Map<String, List<MappedRows.Entry>> entries = new LinkedHashMap<>();
  private final Map<String, Position> listed = new LinkedHashMap<>();

  private SystemRows(MappedRows rows, ImportDraft draft) {
    this.rows = rows;
    this.draft = draft;
    this.components = draft.componentFinder(true);
    this.parts = new PartColumns(rows, draft);
    this.drawn = draft.frame().system();
    draft.frame().positions().forEach(position -> known.putIfAbsent(position.id(), position));
  }

  static List<Map<SheetField, Object>> of(Project project) {
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    project
        .system()
        .ifPresent(
            system ->
                GroupColumns.write(
                    system,
                    (position, cells) ->
                        rows.addAll(position.map(at -> rows(at, cells)).orElse(List.of(cells)))));
    return rows;
  }

  private static List<Map<SheetField, Object>> rows(
      Position position, Map<SheetField, Object> group) {
    Map<SheetField, Object> start = new HashMap<>(group);
    start.put(POSITION, position.id());
    start.put(COMPONENT, position.component());
    return PartColumns.rows(position.part(), start);
  }

  static void read(MappedRows rows, ImportDraft draft) {
    new SystemRows(rows, draft).read();
  }

  private void read() {
    GroupColumns groups = new GroupColumns(rows);
    IdFinder finder = draft.finder(known.keySet());
    Predicate<String> unclaimed = rows.absentFrom(POSITION);
    // Each position at its first row, and each row that is only about a group.
    Map<MappedRows.Entry, String> firsts = new LinkedHashMap<>();
    for (MappedRows.Entry entry : rows.entries()) {
      String typed = groups.draws() && isOnlyAboutAGroup(entry) ? "" : entry.id(POSITION);
      String id = finder.find(typed, unclaimed).orElse(typed);
      if (!entries.containsKey(id) && entry.isSound()) {
        firsts.put(entry, id);
      }
      if (!id.isEmpty()) {
        entries.computeIfAbsent(id, first -> new ArrayList<>()).add(entry);
      }
    }
    entries.forEach(this::readPosition);
    if (groups.draws()) {
      firsts.forEach(
          (entry, id) ->
              groups.add(
                  rows.joined(entries.getOrDefault(id, List.of(entry))),
                  Optional.ofNullable(listed.get(id))));
      redraw(groups.diagram());
    } else {
      update();
    }
  }

  private static boolean isOnlyAboutAGroup(MappedRows.Entry entry) {
    return FIELDS.stream()
        .allMatch(field -> GroupColumns.FIELDS.contains(field) || entry.text(field).isEmpty());
  }

  private void readPosition(String id, List<MappedRows.Entry> group) {
    MappedRows.Entry entry = rows.joined(group);
    Stream.concat(Stream.of(COMPONENT), GroupColumns.FIELDS.stream())
        .forEach(entry::requireAgreement);
    Optional<Position> before = Optional.ofNullable(known.get(id));
    Optional<Component> component = before.map(draft::componentAt);
    if (!entry.text(COMPONENT).isEmpty()) {
      component = draft.owner(entry, COMPONENT, components);
    } else if (entry.has(COMPONENT) || before.isEmpty()) {
      entry.require(COMPONENT);
    }
    // A position with a bad component is still listed, so that the rows about its group and its
    // units are not refused too.
    Position after = Position.of(id, component.map(Component::id).orElse(""));
    if (component.isPresent()) {
      PartState part = before.map(Position::part).orElse(PartState.NEW);
      after = after.withPart(parts.read(group, POSITION, component.get(), part));
    }
    listed.put(id, after);
    rows.tally(before, after);
  }

  private void redraw(Block.Group diagram) {
    List<String> lacking = known.keySet().stream().filter(id -> !listed.containsKey(id)).toList();
    if (drawn.isPresent() && !lacking.isEmpty()) {
      rows.refuseTable(
          ("A table with groups draws the whole system, but this one lacks %s. Add a row for each,"
                  + " or leave out the columns about groups to update only these positions.")
              .formatted(Words.all(lacking.stream().map(Words::quoted).toList(), MOST_NAMED)));
    }
    Block before = drawn.map(this::updated).orElse(diagram);
    boolean same = before.equals(diagram) || Block.Group.series(List.of(before)).equals(diagram);
    if (!same) {
      rows.note("The system is drawn anew, with the table's groups.");
    }
    Block system = inSeries(same ? before : diagram, drawn.isPresent() ? List.of() : unlisted());
    List<String> idle =
        withoutPosition(draft.newComponents(), system).map(Component::label).toList();
    if (!idle.isEmpty()) {
      rows.note("No position is given for " + Words.all(idle, MOST_NAMED) + ".");
    }
    draft.draw(system, List.of());
  }

  private void update() {
    List<Position> added =
        listed.values().stream()
            .filter(position -> drawn.isEmpty() || !known.containsKey(position.id()))
            .toList();
    Block system =
        drawn.isPresent()
            ? inSeries(updated(drawn.get()), added)
            : inSeries(Block.Group.series(List.copyOf(added)), unlisted());
    draft.draw(system, withoutPosition(draft.newComponents(), system).toList());
  }

  /** The implied positions of an undrawn system whose components the table leaves out. */
  private List<Position> unlisted() {
    Set<String> placed = listed.values().stream().map(Position::component).collect(toSet());
    return known.values().stream()
        .filter(position -> !placed.contains(position.component()))
        .filter(position -> !listed.containsKey(position.id()))
        .toList();
  }

  private static Stream<Component> withoutPosition(List<Component> components, Block system) {
    Set<String> placed = system.positions().map(Position::component).collect(toSet());
    return components.stream().filter(component -> !placed.contains(component.id()));
  }

  private Block updated(Block block) {
    return block instanceof Block.Group group
        ? group.withMembers(group.members().stream().map(this::updated).toList())
        : listed.getOrDefault(((Position) block).id(), (Position) block);
  }

  private Block inSeries(Block system, List<Position> added) {
    if (added.isEmpty()) {
      return system;
    }
    rows.note(
        "Added to the system in series: "
            + Words.all(added.stream().map(Position::id).toList(), MOST_NAMED)
            + ". Move any that belong elsewhere.");
    List<Block> members =
        new ArrayList<>(
            system instanceof Block.Group group && group.arrangement() == Block.Arrangement.SERIES
                ? group.members()
                : List.of(system));
    members.addAll(added);
    return Block.Group.series(members);
  }
}
