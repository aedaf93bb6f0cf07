package org.sustain.ui.start;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.importing.plant.PlantAnswers;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.PlantImport;
import org.sustain.importing.plant.PlantTable;
import org.sustain.importing.plant.Role;
import org.sustain.importing.plant.TableContent;
import org.sustain.importing.plant.Unmatched;
import org.sustain.importing.plant.WorkWord;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.Sample;
import org.sustain.tables.Setting;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;

/** The planner's files on their way to a project. Nothing changes until the whole of it is made. */
public final class StartViewModel {
  public static final Dialogs.FileType TABLES =
      new Dialogs.FileType("Spreadsheets", "xlsx", "xlsm", "csv", "tsv", "txt");

  private static final List<String> SAMPLE_FILES =
      List.of("register.csv", "work-orders.csv", "readings.csv", "quotes.csv", "stock.csv");
  private static final int MOST_ROWS_TOLD = 12;
  private static final LocalDate SAMPLE_DAY = LocalDate.of(2026, 10, 1);

  /** Where the files end up. */
  public interface Destination {
    /** The project whose log they are for; empty if they are to start one. */
    Optional<Project> started();

    /** Takes the whole result, with a sentence about it for the status bar. */
    void accept(Project project, String news);

    /** Takes a file that turns out to be a table in Sustain's own columns. */
    void importSheet(Path file);
  }

  /** What stands in the way, with the answers that would clear it. */
  record Obstacle(String message, List<Map.Entry<String, Runnable>> replies) {}

  private final Services services;
  private final Background background;
  private final Destination destination;
  private final Optional<Project> started;
  private final Questions questions;
  private final List<Path> paths = new ArrayList<>();
  private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
  private final ObjectProperty<Optional<PlantFiles>> files =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Obstacle>> obstacle =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyBooleanWrapper closed = new ReadOnlyBooleanWrapper();
  private boolean sample;

  public StartViewModel(Services services, Destination destination, LocalDate today) {
    this.services = services;
    this.destination = destination;
    background = services.background().beside();
    started = destination.started();
    questions = new Questions(today);
  }

  /** Takes over what was typed in answer to the same questions, if the project is still blank. */
  public void keepAnswers(Document document) {
    if (FirstQuestions.suit(document.project())) {
      FirstQuestions.copyAnswers(document, questions);
    }
  }

  /** Reads these files with those that were given before. */
  public void add(List<Path> more) {
    sample = false;
    more.stream().filter(path -> !paths.contains(path)).forEach(paths::add);
    read();
  }

  /** Reads the synthetic plant that comes with Sustain, and answers for it. */
  public void trySample() {
    sample = true;
    questions.today.set(Figures.date(SAMPLE_DAY));
    questions.downtimeCost.set(Figures.grouped(12_000));
    questions.crews.set("2");
    read();
  }

  void chooseMore() {
    List<Path> chosen = services.dialogs().chooseSeveral("Add files", TABLES);
    if (!chosen.isEmpty()) {
      add(chosen);
    }
  }

  /** Reads every file again, as after the user has corrected one. */
  void read() {
    List<Path> given = List.copyOf(paths);
    Map<Setting, String> told = Map.copyOf(settings);
    boolean synthetic = sample;
    files.set(Optional.empty());
    work(
        progress ->
            synthetic
                ? PlantFiles.read(started, sampleTables(), told, progress)
                : started
                    .map(project -> PlantFiles.readFor(project, given, told, progress))
                    .orElseGet(() -> PlantFiles.read(given, told, progress)),
        this::arrived);
  }

  void take(int table, TableContent holds) {
    correct((old, progress) -> old.with(table, holds, progress));
  }

  /** Gives the role to this column, from 0, or to none for -1. */
  void assign(int table, Role role, int column) {
    correct((old, progress) -> old.with(table, role, column, progress));
  }

  void lookFor(String word) {
    if (!word.isBlank()) {
      correct((old, progress) -> old.withWords(List.of(word), progress));
    }
  }

  /** Makes the project, or adds to the log, and hands the result over. */
  void finish() {
    if (files.get().isEmpty() || background.busy().get()) {
      return;
    }
    PlantFiles read = files.get().orElseThrow();
    try {
      String name = sample ? "Synthetic plant" : "My plant";
      PlantAnswers answers = questions.answers(read.words());
      work(progress -> PlantImport.of(name, read, answers, progress), made -> handOver(made, read));
    } catch (Refusal refusal) {
      obstacle.set(Optional.of(new Obstacle(refusal.problems().get(0).sentence(), List.of())));
    }
  }

  boolean isOneFile() {
    return paths.size() == 1;
  }

  /** Hands the one file to the import that goes column by column. */
  void importAsSheet() {
    close();
    destination.importSheet(paths.get(0));
  }

  void close() {
    background.cancel();
    closed.set(true);
  }

  Services services() {
    return services;
  }

  Background background() {
    return background;
  }

  Questions questions() {
    return questions;
  }

  ObservableValue<Optional<PlantFiles>> files() {
    return files;
  }

  ObservableValue<Optional<Obstacle>> obstacle() {
    return obstacle;
  }

  ReadOnlyBooleanProperty closed() {
    return closed.getReadOnlyProperty();
  }

  /** Whether the files are for the log of a project that was started before. */
  boolean isUpdate() {
    return started.isPresent();
  }

  String headline() {
    if (files.get().isEmpty()) {
      return obstacle.get().isPresent() ? "One file needs your help." : "Reading your files…";
    }
    PlantFiles read = files.get().orElseThrow();
    if (isUpdate()) {
      return "Check these exports before they go into the log.";
    }
    return read.positions() == 0
        ? "No equipment was found. Say what each file holds, under Files."
        : "Found %s, of %s."
            .formatted(
                Figures.count(read.positions(), "position"),
                Figures.count(read.components(), "kind of part", "kinds of part"));
  }

  /** What each file was taken for, and which of the five are missing. */
  String detail() {
    List<PlantTable> tables = files.get().map(PlantFiles::tables).orElse(List.of());
    List<String> sentences = new ArrayList<>();
    tables.forEach(table -> sentences.add(table.holds().label() + ": " + table.name() + "."));
    List<String> missing =
        Stream.of(TableContent.values())
            .filter(holds -> holds != TableContent.NOTHING)
            .filter(holds -> tables.stream().noneMatch(table -> table.holds() == holds))
            .map(holds -> holds.label().toLowerCase(Locale.ROOT))
            .toList();
    if (!tables.isEmpty() && !missing.isEmpty() && !isUpdate()) {
      sentences.add("There is no table of " + Words.any(missing, 5) + "; you can go on without.");
    }
    return String.join(" ", sentences);
  }

  private void arrived(PlantFiles read) {
    if (paths.size() == 1 && read.tables().stream().anyMatch(StartViewModel::isOwnSheet)) {
      importAsSheet();
      return;
    }
    files.set(Optional.of(read));
    boolean familiar =
        read.words().stream().noneMatch(WorkWord::mustAsk)
            && read.unmatched().isEmpty()
            && read.tables().stream()
                .allMatch(
                    table -> table.holds() != TableContent.NOTHING && table.lacks().isEmpty());
    if (isUpdate() && familiar) {
      finish();
    }
  }

  /**
   * Whether the file is Sustain's own table of components. That has a Weibull shape, which no
   * planner's export does.
   */
  private static boolean isOwnSheet(PlantTable table) {
    return table.headings().stream().anyMatch(text -> text.matches("(?i)(weibull )?shape\\b.*"));
  }

  private void correct(BiFunction<PlantFiles, Progress, PlantFiles> change) {
    files
        .get()
        .ifPresent(
            old ->
                work(progress -> change.apply(old, progress), now -> files.set(Optional.of(now))));
  }

  private <T> void work(Function<Progress, T> work, Consumer<T> then) {
    obstacle.set(Optional.empty());
    background.<Runnable>submit(
        progress -> {
          try {
            T result = work.apply(progress);
            return () -> then.accept(result);
          } catch (UnreadableTable unreadable) {
            return () -> ask(unreadable);
          }
        },
        outcome -> {
          if (outcome instanceof Outcome.Ready<Runnable> ready) {
            ready.value().run();
          } else if (outcome instanceof Outcome.Refused<Runnable> refused) {
            String why = refused.refusal().problems().get(0).sentence();
            obstacle.set(Optional.of(new Obstacle(why, List.of())));
          } else if (outcome instanceof Outcome.Failed<Runnable> failed) {
            obstacle.set(Optional.of(new Obstacle(failed.message(), List.of())));
          }
        });
  }

  private void ask(UnreadableTable unreadable) {
    List<Map.Entry<String, Runnable>> replies = new ArrayList<>();
    for (Setting.Answer answer : unreadable.answers()) {
      replies.add(
          Map.entry(
              answer.label(),
              () -> {
                settings.put(unreadable.setting().orElseThrow(), answer.value());
                read();
              }));
    }
    for (Path path : paths) {
      if (paths.size() > 1 && unreadable.isIn(String.valueOf(path.getFileName()))) {
        replies.add(
            Map.entry(
                "Leave out " + path.getFileName(),
                () -> {
                  paths.remove(path);
                  read();
                }));
      }
    }
    obstacle.set(Optional.of(new Obstacle(unreadable.getMessage(), replies)));
  }

  private void handOver(PlantImport made, PlantFiles read) {
    close();
    Project project = made.project();
    destination.accept(isUpdate() ? project : withAssumptions(made), made.headline());
    Set<Unmatched> seen = Set.copyOf(read.unmatched());
    List<String> more =
        made.unmatched().stream()
            .filter(row -> !seen.contains(row))
            .map(row -> "%s, row %d: %s".formatted(row.table(), row.row(), row.reason()))
            .toList();
    if (!more.isEmpty()) {
      services
          .dialogs()
          .tell(
              Figures.count(more.size(), "more row") + " could not be used",
              String.join("\n", more.subList(0, Math.min(MOST_ROWS_TOLD, more.size()))));
    }
  }

  /** Some assumptions are not numbers and so have no mark. The description keeps them all. */
  private static Project withAssumptions(PlantImport made) {
    return made.project()
        .withDescription(
            made.project().description() + "\n\n" + String.join("\n", made.assumptions()));
  }

  private static List<Map.Entry<String, TableSource>> sampleTables() {
    return SAMPLE_FILES.stream()
        .map(name -> Map.entry(name, TableSource.pasted(Sample.table("synthetic-plant/" + name))))
        .toList();
  }
}
