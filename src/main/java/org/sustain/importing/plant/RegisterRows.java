package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.progress.Progress;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Reads the asset register: the tags, their parts, their units and which back each other up. */
final class RegisterRows {
  private static final int LARGEST_QUANTITY = 1_000;

  /** Few intervals pass six years, so a larger number counts something shorter. */
  private static final int MOST_MONTHS = 72;

  /** From here on, round numbers of running hours are commoner than so many days. */
  private static final int FEWEST_HOURS = 2_000;

  private final Plant plant;

  RegisterRows(Plant plant) {
    this.plant = plant;
  }

  void read(Progress progress) {
    List<TableCells> registers =
        plant.holding(TableContent.REGISTER).stream().map(plant::cells).toList();
    for (TableCells cells : registers) {
      boolean isFleet = Plant.showsFleet(cells.table);
      String intervalUnit = intervalUnit(cells);
      cells.eachRow(progress, row -> read(cells, row, isFleet, intervalUnit));
    }
    registers.forEach(cells -> pair(cells, progress));
  }

  /** Takes the tags from a project instead, and lists those of a register that it lacks. */
  void follow(Project project, Progress progress) {
    if (project.fleet().size() > 1) {
      project.fleet().forEach(unit -> plant.units.add(unit.name(), same -> unit.name()));
    }
    project
        .components()
        .forEach(component -> plant.parts.add(component.id(), same -> new Part(component.id())));
    SavedAnswers remembered = SavedAnswers.in(project);
    Map<String, Tag> several = new HashMap<>();
    for (Position position : project.positions()) {
      Optional<String> shared = remembered.get(SavedAnswers.TAG_OF, position.id());
      String id = shared.orElse(position.id());
      Tag tag = plant.tags.add(id, same -> new Tag(id));
      if (tag.part == null) {
        plant.fit(tag, position.component());
      }
      if (shared.isPresent()) {
        List<String> before = several.put(id, tag) == null ? List.of() : tag.positions;
        tag.positions = Stream.concat(before.stream(), Stream.of(position.id())).toList();
      }
      remembered.get(SavedAnswers.PLACE_OF, id).ifPresent(place -> plant.tags.alias(place, tag));
    }
    for (PlantTable table : plant.holding(TableContent.REGISTER)) {
      TableCells cells = plant.cells(table);
      cells.eachRow(
          progress,
          row ->
              plant
                  .tags
                  .find(name(cells, row))
                  .ifPresentOrElse(
                      tag -> plant.tags.alias(cells.text(row, Role.PLACE), tag),
                      () ->
                          cells.leaveOut(
                              row,
                              name(cells, row),
                              "The project has no such position. Add it to the system, or start"
                                  + " anew.")));
    }
  }

  private static String name(TableCells cells, int row) {
    return cells.table.has(Role.TAG) || cells.table.has(Role.PLACE)
        ? cells.first(row, Role.TAG, Role.PLACE)
        : cells.text(row, Role.PART);
  }

  private void read(TableCells cells, int row, boolean isFleet, String intervalUnit) {
    String name = name(cells, row);
    double quantity = cells.count(row, Role.QUANTITY).orElse(1.0);
    if (name.isEmpty() || (isFleet && cells.text(row, Role.UNIT).isEmpty())) {
      cells.leaveOut(
          row,
          cells.text(row, Role.NAME),
          name.isEmpty() ? "The row has no tag." : "The row names no unit.");
    } else if (cells.table.has(Role.STATUS)
        && Vocabulary.WORK.occursIn("status.retired", cells.text(row, Role.STATUS))) {
      cells.leaveOut(row, name, "Its status says that it is no longer in service.");
    } else if (quantity < 1 || quantity > LARGEST_QUANTITY || quantity != Math.rint(quantity)) {
      cells.leaveOut(
          row,
          cells.text(row, Role.QUANTITY),
          "The quantity must be a whole number from 1 to 1,000.");
    } else {
      Tag tag = tag(name, cells.text(row, Role.PART));
      if (quantity > tag.positions.size()) {
        tag.positions =
            IntStream.rangeClosed(1, (int) quantity).mapToObj(i -> tag.id + "/" + i).toList();
      }
      describe(tag, cells, row, intervalUnit);
      Tag.History history =
          tag.in(isFleet ? plant.units.add(cells.text(row, Role.UNIT), unit -> unit) : "");
      history.installed = cells.day(row, Role.INSTALLED).or(() -> history.installed);
      history.renewed = cells.day(row, Role.RENEWED).or(() -> history.renewed);
      history.age =
          cells.time(row, Role.AGE, usualUnit(cells, row, Role.AGE, "hours")).or(() -> history.age);
    }
  }

  /** A tag that is listed again with another part has a position for each. */
  private Tag tag(String name, String partNumber) {
    Tag tag = plant.tags.add(name, Tag::new);
    if (tag.part != null
        && !partNumber.isEmpty()
        && !Names.key(tag.part.id).equals(Names.key(partNumber))) {
      plant.notes.add(
          "A tag that is listed with several parts has a position for each. Its work orders go to"
              + " the first, unless they give a part number.");
      tag = plant.tags.add(tag.id + " " + partNumber, Tag::new);
    }
    if (tag.part == null && !partNumber.isEmpty()) {
      plant.fit(tag, partNumber);
    }
    return tag;
  }

  private void describe(Tag tag, TableCells cells, int row, String intervalUnit) {
    tag.name = tag.name.isEmpty() ? cells.text(row, Role.NAME) : tag.name;
    tag.place = tag.place.isEmpty() ? cells.text(row, Role.PLACE) : tag.place;
    plant.tags.alias(tag.place, tag);
    if (tag.part == null && !cells.table.has(Role.MTBF)) {
      tag.ifUnknown =
          Optional.of(
              cells.unmatched(
                  row,
                  tag.id,
                  "It has no part number and no finished work order, so there is nothing to"
                      + " plan."));
    }
    if (!Vocabulary.WORK.names("no-interval", cells.text(row, Role.INTERVAL))) {
      cells
          .time(row, Role.INTERVAL, intervalUnit)
          .filter(time -> time.amount() > 0)
          .ifPresent(tag.intervals::add);
    }
    cells
        .time(row, Role.MTBF, usualUnit(cells, row, Role.MTBF, "hours"))
        .filter(time -> time.amount() > 0)
        .ifPresent(tag.meanLives::add);
  }

  /** The unit of the intervals that state none, judged once for the whole column. */
  private String intervalUnit(TableCells cells) {
    double largest = cells.largestWithNoUnit(Role.INTERVAL);
    String unit = largest <= MOST_MONTHS ? "months" : largest < FEWEST_HOURS ? "days" : "hours";
    if (largest > 0) {
      plant.notes.add(
          "%s: %s states no unit, and was read as %s, since its largest value is %s. Put another unit in the header if that is wrong."
              .formatted(
                  cells.table.name(),
                  Words.quoted(cells.table.heading(Role.INTERVAL)),
                  unit,
                  Figures.number(largest)));
    }
    return unit;
  }

  private String usualUnit(TableCells cells, int row, Role role, String usual) {
    if (!cells.text(row, role).isEmpty() && cells.statesNoUnit(row, role)) {
      plant.notes.add(
          "%s: %s states no unit, and was read as %s. Put another unit in the header if that is wrong."
              .formatted(cells.table.name(), Words.quoted(cells.table.heading(role)), usual));
    }
    return usual;
  }

  private void pair(TableCells cells, Progress progress) {
    Map<String, List<Tag>> groups = new HashMap<>();
    Map<String, List<Tag>> alike = new HashMap<>();
    Map<Tag, Integer> standbys = new LinkedHashMap<>();
    cells.eachRow(
        progress,
        row ->
            plant
                .tags
                .find(name(cells, row))
                .ifPresent(
                    tag -> {
                      String partners = cells.text(row, Role.PARTNER);
                      String duty = cells.text(row, Role.DUTY);
                      List<Tag> named = PartRows.listed(plant.tags, partners, unknown -> {});
                      named.forEach(other -> link(tag, other));
                      if (duty.contains(" ")) {
                        // "Standby for P-101A".
                        plant
                            .tags
                            .find(duty.substring(duty.lastIndexOf(' ') + 1))
                            .ifPresent(other -> link(tag, other));
                      }
                      // If the partner's name is not a tag, it may be a group name that both tags
                      // of a pair share.
                      String group =
                          named.isEmpty() ? cells.first(row, Role.GROUP, Role.PARTNER) : "";
                      if (!group.isEmpty()) {
                        groups
                            .computeIfAbsent(Names.key(group), same -> new ArrayList<>())
                            .add(tag);
                      }
                      if (!duty.isEmpty()) {
                        alike.computeIfAbsent(stem(tag), same -> new ArrayList<>()).add(tag);
                      }
                      // "Duty/standby" says that the tag is one of a pair, but not which.
                      boolean hasStandby =
                          !duty.isEmpty() && Vocabulary.WORK.occursIn("standby", duty);
                      tag.isStandby = hasStandby && !Vocabulary.words(duty).contains("duty");
                      if (!group.isEmpty() || hasStandby) {
                        standbys.put(tag, row);
                      }
                    }));
    groups.values().forEach(group -> group.forEach(tag -> link(group.get(0), tag)));
    standbys.forEach(
        (tag, row) -> {
          if (tag.partners.isEmpty()) {
            alike.getOrDefault(stem(tag), List.of()).forEach(other -> link(tag, other));
          }
          if (tag.partners.isEmpty() && tag.isStandby) {
            soleDuty(tag, alike.values()).ifPresent(other -> link(tag, other));
          }
        });
    standbys.forEach(
        (tag, row) -> {
          if (tag.partners.isEmpty()) {
            cells.leaveOut(
                row,
                tag.id,
                "No tag was found to pair it with, so it stands alone. Name its partner in a column"
                    + " \"Paired with\".");
          }
        });
  }

  /**
   * The duty tag that a standby backs up, such as P1 for P2. It must be the only unpaired tag with
   * the same part whose name differs in no more than the last digit.
   */
  private static Optional<Tag> soleDuty(Tag standby, Collection<List<Tag>> marked) {
    String series = Names.key(standby.id).replaceFirst("\\d$", "");
    List<Tag> duties =
        marked.stream()
            .flatMap(List::stream)
            .filter(tag -> Objects.equals(tag.part, standby.part))
            .filter(tag -> !tag.isStandby && tag.partners.isEmpty())
            .filter(tag -> Names.key(tag.id).replaceFirst("\\d$", "").equals(series))
            .toList();
    return duties.size() == 1 ? Optional.of(duties.get(0)) : Optional.empty();
  }

  /**
   * The tag without its letter suffix, so that P-101A and P-101B match. For a tag that is only a
   * number, its location is used.
   */
  private static String stem(Tag tag) {
    String name = tag.id.matches("\\d+") && !tag.place.isEmpty() ? tag.place : tag.id;
    return Names.key(name).replaceFirst("(?<=\\d)[-/_.]?\\p{L}(?=$|[-/_.])", "");
  }

  private static void link(Tag one, Tag other) {
    if (!one.equals(other)) {
      one.partners.add(other);
      other.partners.add(one);
    }
  }
}
