package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.text.Words;

/** The tables joined by tag and part number. Nothing changes it once {@link #join} has returned. */
final class Plant {
  final Names<Tag> tags = new Names<>();
  final Names<Part> parts = new Names<>();
  final Names<String> units = new Names<>();
  final List<Unmatched> unmatched = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();
  final Map<String, Integer> currencies = new LinkedHashMap<>();
  final WorkWords words;
  final List<PlantTable> tables;

  /** Whether work orders or readings name a tag by its functional location. */
  boolean usesPlaces;

  /** Whether any table says what is on hand. */
  final boolean countsStock;

  private Plant(List<PlantTable> tables, Collection<String> ownWords) {
    this.tables = tables.stream().filter(table -> table.lacks().isEmpty()).toList();
    words = new WorkWords(ownWords);
    countsStock = this.tables.stream().anyMatch(table -> table.has(Role.ON_HAND));
    for (PlantTable table : tables) {
      if (table.holds() == TableContent.NOTHING) {
        notes.add(table.name() + " was not used: it is not taken for any of the five tables.");
      }
      table
          .lacks()
          .ifPresent(
              role ->
                  notes.add(
                      "%s was not used: it has no column for %s."
                          .formatted(table.name(), Words.quoted(role.label()))));
      notes.addAll(new Recogniser(table.name(), table.sheet()).passedOver(table));
      table.sheet().notes().forEach(note -> notes.add(table.name() + ": " + note));
    }
  }

  /** Joins the tables to each other or, if a project has been started, to its positions. */
  static Plant join(
      List<PlantTable> tables,
      Optional<Project> started,
      Collection<String> ownWords,
      Progress progress) {
    Plant plant = new Plant(tables, ownWords);
    RegisterRows register = new RegisterRows(plant);
    PartRows parts = new PartRows(plant);
    started.ifPresentOrElse(
        project -> register.follow(project, progress.step(0, 4)),
        () -> register.read(progress.step(0, 4)));
    boolean isOpen = plant.tags.all().isEmpty();
    if (started.isEmpty()) {
      parts.readFits(isOpen, progress.step(0, 4));
    }
    HistoryRows history = new HistoryRows(plant, isOpen, started.isEmpty());
    history.readOrders(progress.step(1, 4));
    history.readReadings(progress.step(2, 4));
    if (started.isEmpty()) {
      parts.giveEachTagOne();
    }
    parts.read(started.isEmpty(), progress.step(3, 4));
    return plant;
  }

  List<PlantTable> holding(TableContent holds) {
    return tables.stream().filter(table -> table.holds() == holds).toList();
  }

  TableCells cells(PlantTable table) {
    return new TableCells(table, List.of(), this);
  }

  /** The units' names; one empty name where there is no fleet. */
  List<String> fleet() {
    return units.all().isEmpty() ? List.of("") : List.copyOf(units.all());
  }

  /** The parts that some tag takes. */
  List<Part> fitted() {
    return parts.all().stream().filter(part -> !part.tags.isEmpty()).toList();
  }

  void fit(Tag tag, String partNumber) {
    Part part = parts.add(partNumber, Part::new);
    tag.part = part;
    part.tags.add(tag);
  }

  void saw(StatedColumns.Amount amount) {
    if (!amount.currency().isEmpty()) {
      currencies.merge(amount.currency(), 1, Integer::sum);
    }
  }

  /** The commonest, or empty if none is stated. */
  String currency() {
    return currencies.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /**
   * Whether the table's column of units names machines of a fleet. It does if the same tags recur
   * under several units; otherwise it names areas of one plant.
   */
  static boolean showsFleet(PlantTable table) {
    Map<String, String> unitOfTag = new HashMap<>();
    Set<String> recurring = new HashSet<>();
    Role named = Stream.of(Role.TAG, Role.PLACE).filter(table::has).findFirst().orElse(Role.PART);
    for (int row = 0; table.has(Role.UNIT) && row < table.sheet().rowCount(); row++) {
      String unit = table.text(row, Role.UNIT);
      String tag = table.text(row, named);
      if (!unit.isEmpty() && !unitOfTag.computeIfAbsent(tag, same -> unit).equalsIgnoreCase(unit)) {
        recurring.add(tag);
      }
    }
    return 4 * recurring.size() > unitOfTag.size();
  }
}
