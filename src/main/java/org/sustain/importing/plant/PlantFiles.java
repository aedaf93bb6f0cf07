package org.sustain.importing.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;

/**
 * A planner's files, read and joined, before any question is answered. It never changes: a
 * correction gives another, without reading the files again. None of this is for the window's
 * thread.
 */
public final class PlantFiles {
  private final Optional<Project> started;
  private final List<PlantTable> tables;
  private final SavedAnswers remembered;
  private final Plant plant;
  private final List<WorkWord> words;

  private PlantFiles(
      Optional<Project> started,
      List<PlantTable> tables,
      SavedAnswers remembered,
      Progress progress) {
    this.started = started;
    this.tables = List.copyOf(tables);
    this.remembered = remembered;
    plant = Plant.join(this.tables, started, remembered.words(), progress);
    words = plant.words.found(remembered.marks());
  }

  /**
   * Reads files to start a project from.
   *
   * @param settings for every file; usually none, until an {@link UnreadableTable} asks for one
   * @throws UnreadableTable naming the file, if one cannot be read
   */
  public static PlantFiles read(
      List<Path> files, Map<Setting, String> settings, Progress progress) {
    return read(Optional.empty(), named(files), settings, progress);
  }

  /** As {@link #read(List, Map, Progress)}, for later exports to go into this project's log. */
  public static PlantFiles readFor(
      Project project, List<Path> files, Map<Setting, String> settings, Progress progress) {
    return read(Optional.of(project), named(files), settings, progress);
  }

  /** As the other two, for tables from anywhere, each with the name of its file. */
  public static PlantFiles read(
      Optional<Project> started,
      List<Map.Entry<String, TableSource>> sources,
      Map<Setting, String> settings,
      Progress progress) {
    SavedAnswers remembered =
        started.map(SavedAnswers::in).orElse(SavedAnswers.NOTHING).with(settings);
    List<Recogniser> sheets = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      String file = sources.get(i).getKey();
      try {
        List<Sheet> read =
            sources
                .get(i)
                .getValue()
                .sheets(remembered.settings(settings), progress.step(0, 2).step(i, sources.size()));
        read.forEach(
            sheet ->
                sheets.add(
                    new Recogniser(read.size() > 1 ? file + ", " + sheet.name() : file, sheet)));
      } catch (UnreadableTable unreadable) {
        throw unreadable.in(file);
      }
    }
    Map<Role, Set<String>> names =
        Recogniser.namesIn(sheets.stream().map(sheet -> sheet.best(Map.of())).toList(), started);
    return new PlantFiles(
        started,
        sheets.stream().map(sheet -> remembered.corrected(sheet.best(names))).toList(),
        remembered,
        progress.step(1, 2));
  }

  /** Each file or sheet, and what it was taken to be. */
  public List<PlantTable> tables() {
    return tables;
  }

  /** With one of the {@link #tables} taken for something else. */
  public PlantFiles with(int table, TableContent holds, Progress progress) {
    PlantTable old = tables.get(table);
    return with(
        table,
        new Recogniser(old.name(), old.sheet()).as(holds, Recogniser.namesIn(tables, started)),
        progress);
  }

  /**
   * With another column, from 0, in this role of one of the {@link #tables}, or with none for -1.
   */
  public PlantFiles with(int table, Role role, int column, Progress progress) {
    return with(table, tables.get(table).with(role, column), progress);
  }

  /** With these words looked for in the descriptions too, so that they can be marked. */
  public PlantFiles withWords(Collection<String> own, Progress progress) {
    return new PlantFiles(started, tables, remembered.withWords(own), progress);
  }

  /** The types of work and then the words that were found, the commonest first. */
  public List<WorkWord> words() {
    return words;
  }

  /**
   * The types of work that the user must mark before the import can go ahead. Once any one of them
   * is marked, the guesses for the rest are accepted. In a first import they are also accepted if
   * some other type is known to mean a failure.
   */
  public List<WorkWord> unanswered(PlantAnswers answers) {
    List<WorkWord> open = words.stream().filter(WorkWord::mustAsk).toList();
    boolean settled =
        open.stream().anyMatch(word -> answers.marks().containsKey(word.key()))
            || (started.isEmpty()
                && words.stream()
                    .anyMatch(
                        word ->
                            answers.marks().get(word.key()) == Work.FAILURE
                                || (word.isType()
                                    && !word.mustAsk()
                                    && word.mark() == Work.FAILURE)));
    return settled ? List.of() : open;
  }

  public List<Unmatched> unmatched() {
    return Collections.unmodifiableList(plant.unmatched);
  }

  /** What was left out or taken for granted in reading the tables. */
  public List<String> notes() {
    return List.copyOf(plant.notes);
  }

  /** How many positions each unit has. */
  public int positions() {
    return plant.fitted().stream()
        .flatMap(part -> part.tags.stream())
        .mapToInt(tag -> tag.positions.size())
        .sum();
  }

  public int components() {
    return plant.fitted().size();
  }

  /**
   * The code of the project's currency: the commonest in the tables, or empty if they state none.
   */
  public String currency() {
    return started
        .map(project -> StatedColumns.currencyCode(project.units().currency()))
        .filter(code -> !code.isEmpty())
        .orElseGet(plant::currency);
  }

  /** The currencies whose amounts are left out unless {@link PlantAnswers#rates} has them. */
  public List<String> otherCurrencies() {
    return plant.currencies.keySet().stream().filter(code -> !code.equals(currency())).toList();
  }

  /** The project whose log the files are for, unless they are to start one. */
  public Optional<Project> started() {
    return started;
  }

  Plant plant() {
    return plant;
  }

  SavedAnswers remembered() {
    return remembered;
  }

  private PlantFiles with(int index, PlantTable table, Progress progress) {
    List<PlantTable> changed = new ArrayList<>(tables);
    changed.set(index, table);
    return new PlantFiles(started, changed, remembered.with(table), progress);
  }

  private static List<Map.Entry<String, TableSource>> named(List<Path> files) {
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .map(file -> Map.entry(String.valueOf(file.getFileName()), TableSource.file(file)))
        .toList();
  }
}
