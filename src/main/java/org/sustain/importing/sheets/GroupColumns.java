package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sustain.importing.Spellings;
import org.sustain.project.Block;
import org.sustain.project.Block.Arrangement;
import org.sustain.project.Keys;
import org.sustain.project.Limits;
import org.sustain.project.Position;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * The columns that say how positions are grouped. A group is named by its path from the top, as
 * "Pumps > Train A", and any row that names it may give its arrangement.
 */
final class GroupColumns {
  static final SheetField GROUP =
      SheetField.text(
          "group",
          "Group",
          "Any name for the group that the position is in. Write one within another as Pumps >"
              + " Train A. Left empty, the position is in no group.",
          "group name,redundancy group,standby group,subsystem");
  static final SheetField ARRANGEMENT =
      SheetField.text(
          "arrangement",
          "Arrangement",
          "series, parallel, at-least or standby: how the group's members combine. Left empty, it"
              + " is series. Give it on a row with no position for a group that holds only groups.",
          "redundancy,configuration,group type");
  static final SheetField NEEDED =
      SheetField.count(
          "needed",
          "Needed",
          "How many members of an at-least or standby group must work.",
          "number needed,required,number required,min running,must work");
  static final List<SheetField> FIELDS = List.of(GROUP, ARRANGEMENT, NEEDED);

  private static final Map<String, Arrangement> ARRANGEMENTS =
      Map.of(
          "series", Arrangement.SERIES,
          "parallel", Arrangement.PARALLEL,
          "atleast", Arrangement.AT_LEAST,
          "voting", Arrangement.AT_LEAST,
          "kofn", Arrangement.AT_LEAST,
          "standby", Arrangement.STANDBY,
          "dutystandby", Arrangement.STANDBY,
          "coldstandby", Arrangement.STANDBY);

  private final MappedRows rows;
  private final Node top = new Node();

  /** A group while its rows are read. */
  private final class Node {
    final Map<String, Node> groups = new HashMap<>();
    final List<java.util.function.Supplier<Block>> members = new ArrayList<>();
    final List<MappedRows.Entry> entries = new ArrayList<>();

    Node group(String name) {
      return groups.computeIfAbsent(
          Spellings.folded(name),
          first -> {
            Node node = new Node();
            members.add(node::block);
            return node;
          });
    }

    Block.Group block() {
      List<Block> blocks = members.stream().map(member -> member.get()).toList();
      return entries.isEmpty() ? Block.Group.series(blocks) : read(rows.joined(entries), blocks);
    }
  }

  GroupColumns(MappedRows rows) {
    this.rows = rows;
  }

  /** Gives each position with its cells, and no position for a group that needs its own row. */
  static void write(Block system, BiConsumer<Optional<Position>, Map<SheetField, Object>> row) {
    if (system instanceof Block.Group group) {
      write(group, "", new AtomicInteger(), row);
    } else {
      row.accept(Optional.of((Position) system), Map.of());
    }
  }

  private static void write(
      Block.Group group,
      String path,
      AtomicInteger count,
      BiConsumer<Optional<Position>, Map<SheetField, Object>> row) {
    Map<SheetField, Object> cells = new HashMap<>();
    cells.put(GROUP, path);
    cells.put(ARRANGEMENT, Keys.of(group.arrangement()));
    if (group.arrangement().isCounted()) {
      cells.put(NEEDED, (double) group.atLeast());
    }
    if (path.isEmpty()
        ? group.arrangement() != Arrangement.SERIES
        : group.members().stream().noneMatch(Position.class::isInstance)) {
      row.accept(Optional.empty(), cells);
    }
    for (Block member : group.members()) {
      if (member instanceof Block.Group inner) {
        String name = "Group " + count.incrementAndGet();
        write(inner, path.isEmpty() ? name : path + " > " + name, count, row);
      } else {
        row.accept(Optional.of((Position) member), path.isEmpty() ? Map.of() : cells);
      }
    }
  }

  /** Whether the table says how its positions combine. */
  boolean draws() {
    return FIELDS.stream().anyMatch(rows::has);
  }

  /** Takes in a row, with the position that it is about if it is about one. */
  void add(MappedRows.Entry entry, Optional<Position> position) {
    List<String> path =
        Stream.of(entry.text(GROUP).split(">"))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    if (path.size() >= Limits.SYSTEM_DEPTH) {
      entry.refuse(
          GROUP,
          "The groups are %d deep. Flatten them to fewer than %d."
              .formatted(path.size(), Limits.SYSTEM_DEPTH));
      return;
    }
    // Groups need an arrangement column. Otherwise a column that only sorts positions by area would
    // put everything in series.
    if (!entry.has(ARRANGEMENT)) {
      entry.require(ARRANGEMENT);
    }
    Node node = top;
    for (String name : path) {
      node = node.group(name);
    }
    if (position.isPresent()) {
      node.members.add(position::get);
    }
    if (!path.isEmpty() || position.isEmpty()) {
      node.entries.add(entry);
    } else if (arrangement(entry) != Arrangement.SERIES) {
      entry.refuse(
          ARRANGEMENT,
          "Arrangement is %s, but the position is in no group. Name one under Group, on the row of each member."
              .formatted(Words.quoted(entry.text(ARRANGEMENT))));
    }
  }

  Block.Group diagram() {
    return top.block();
  }

  private static Block.Group read(MappedRows.Entry entry, List<Block> members) {
    entry.requireAgreement(ARRANGEMENT);
    entry.requireAgreement(NEEDED);
    Arrangement arrangement = arrangement(entry);
    OptionalDouble needed = entry.number(NEEDED);
    Block.Group group = new Block.Group(arrangement, (int) needed.orElse(1), members);
    if (members.isEmpty()) {
      entry.refuse("The group has no positions. Put one in it, or remove the row.");
    } else if (!entry.isSound()) {
      return group;
    } else if (needed.isPresent()) {
      checkNeeded(entry, group, needed.getAsDouble());
    } else if (arrangement == Arrangement.AT_LEAST
        || (arrangement == Arrangement.STANDBY && members.size() > 2)) {
      entry.require(NEEDED);
    }
    return group;
  }

  private static void checkNeeded(MappedRows.Entry entry, Block.Group group, double needed) {
    int size = group.members().size();
    String shown = "Needed is " + Figures.exact(needed);
    if (needed < 1 || needed > size || needed != Math.rint(needed)) {
      entry.refuse(
          NEEDED,
          "%s, in a group of %s. Make it a whole number from 1 to %d."
              .formatted(shown, Figures.count(size, "member"), size));
    } else if (needed != group.needed()) {
      entry.refuse(
          NEEDED,
          "%s, but this %s group needs %d. Clear the cell, or make the group at-least or standby."
              .formatted(shown, Keys.of(group.arrangement()), group.needed()));
    }
  }

  private static Arrangement arrangement(MappedRows.Entry entry) {
    return entry
        .choice(ARRANGEMENT, ARRANGEMENTS, Keys.choices(Arrangement.class))
        .orElse(Arrangement.SERIES);
  }
}
