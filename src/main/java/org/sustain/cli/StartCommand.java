package org.sustain.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.plant.PlantAnswers;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.PlantImport;
import org.sustain.importing.plant.PlantTable;
import org.sustain.importing.plant.Unmatched;
import org.sustain.importing.plant.WorkWord;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.storage.Rewrite;
import org.sustain.tables.Setting;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Column;
import org.sustain.text.Table;
import org.sustain.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "start",
    description =
        "Starts a project from an asset register, work orders, readings, quotes and stock, as they"
            + " are. Later exports go into its log.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StartCommand implements Callable<Integer> {
  private static final int MOST_SHOWN = 50;

  /** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
  record Answer(
      boolean saved,
      List<Taken> tables,
      List<Marked> work,
      Map<String, Counted> components,
      List<String> assumptions,
      List<String> notes,
      List<Unmatched> unmatched,
      int added,
      int alreadyThere) {}

  record Taken(String name, String holds, int rows, Map<String, String> columns) {}

  record Marked(String text, boolean type, int orders, String mark) {}

  record Counted(int failures, int suspensions) {}

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description = "CSV, text or xlsx files, in any order.")
  private List<Path> tables;

  @Option(
      names = "--into",
      paramLabel = "PROJECT",
      description =
          "The project file to create, or whose log to add to. Without it, nothing is saved.")
  private @Nullable Path into;

  @Option(names = "--anew", description = "Start again, in place of the project that is there.")
  private boolean anew;

  @Mixin private StartFlags flags = new StartFlags();
  @Mixin private TableFlags tableFlags = new TableFlags();

  @Mixin private DateOrderFlag dateOrder = new DateOrderFlag();

  @Option(
      names = "--all",
      description = "List every component and unmatched row, and not only the first 50.")
  private boolean all;

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(spec);
    try {
      return run(terminal);
    } catch (Refusal refusal) {
      return refuse(terminal, refusal.getMessage() + " Nothing was saved.", List.of());
    } catch (UnreadableTable refusal) {
      return refuse(terminal, refusal.getMessage(), TableFlags.remedies(refusal));
    }
  }

  private int run(Terminal terminal) {
    Optional<Rewrite> target =
        Optional.ofNullable(into).map(file -> aboutProject(() -> Rewrite.begin(file)));
    Optional<Project> started =
        aboutProject(
            () ->
                target
                    .flatMap(Rewrite::project)
                    .filter(project -> !anew && !project.components().isEmpty())
                    .map(Validation::require));
    if (started.isPresent() && !PlantImport.remembers(started.get())) {
      throw new Refusal(
          into
              + " holds a project that was not started from files. Name another file, or add --anew"
              + " to replace it.");
    }
    Map<Setting, String> settings = tableFlags.settings();
    dateOrder.addTo(settings);
    PlantFiles files =
        flags.corrected(
            started
                .map(project -> PlantFiles.readFor(project, tables, settings, terminal))
                .orElseGet(() -> PlantFiles.read(tables, settings, terminal)),
            terminal);
    PlantAnswers answers = flags.answers(files);
    List<WorkWord> open = files.unanswered(answers);
    if (!open.isEmpty()) {
      return refuse(
          terminal,
          PlantImport.question(open),
          List.of(
              "Name the breakdowns, as with --failure "
                  + Words.quoted(open.get(0).text())
                  + ". Other work is marked with --renewal, --maintenance or --neither."));
    }
    String name =
        into == null
            ? "Plant"
            : String.valueOf(into.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    PlantImport result = PlantImport.of(name, files, answers, terminal);
    target.ifPresent(
        rewrite ->
            aboutProject(
                () -> {
                  rewrite.save(result.project());
                  return result;
                }));
    List<Marked> work =
        files.words().stream()
            .map(
                word ->
                    new Marked(
                        word.text(),
                        word.isType(),
                        word.orders(),
                        Keys.of(answers.marks().getOrDefault(word.key(), word.mark()))))
            .toList();
    if (json) {
      terminal.json(answer(files, work, result));
    } else {
      print(files, work, result, terminal);
    }
    return 0;
  }

  private <T> T aboutProject(java.util.function.Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw new Refusal(into + ": " + refusal.getMessage());
    }
  }

  private Answer answer(PlantFiles files, List<Marked> work, PlantImport result) {
    Map<String, Counted> components = new LinkedHashMap<>();
    result
        .components()
        .forEach(
            each ->
                components.put(
                    each.component().id(), new Counted(each.failures(), each.suspensions())));
    return new Answer(
        into != null,
        files.tables().stream().map(StartCommand::taken).toList(),
        work,
        components,
        result.assumptions(),
        result.notes(),
        result.unmatched(),
        result.added(),
        result.alreadyThere());
  }

  private static Taken taken(PlantTable table) {
    Map<String, String> columns = new LinkedHashMap<>();
    table
        .columns()
        .forEach((role, column) -> columns.put(Keys.of(role), table.sheet().heading(column)));
    return new Taken(table.name(), Keys.of(table.holds()), table.sheet().rowCount(), columns);
  }

  private void print(PlantFiles files, List<Marked> work, PlantImport result, Terminal terminal) {
    terminal.paragraph(
        result.headline()
            + (into == null
                ? " Nothing was saved: name a project with --into."
                : " Saved " + into + "."));
    terminal.print(
        new Table<>(
            "Tables",
            List.of(
                Column.words("Table", Taken::name),
                Column.words("Holds", Taken::holds),
                Column.number("Rows", Taken::rows),
                Column.words("Columns used", table -> String.join(", ", table.columns().values()))),
            files.tables().stream().map(StartCommand::taken).toList()));
    terminal.print(
        first(
            new Table<>(
                "Types of work and words",
                List.of(
                    Column.words("Found", Marked::text),
                    Column.words("As", word -> word.type() ? "type" : "word"),
                    Column.number("Orders", Marked::orders),
                    Column.words("Marked", Marked::mark)),
                work)));
    terminal.print(first(result.table()));
    terminal.print(first(Unmatched.table(result.unmatched())));
    terminal.paragraph(" ");
    result.assumptions().forEach(sentence -> terminal.paragraph("Assumed: " + sentence));
    result.notes().forEach(note -> terminal.paragraph("Note: " + note));
  }

  private <R> Table<R> first(Table<R> table) {
    return all || table.rows().size() <= MOST_SHOWN
        ? table
        : new Table<>(
            table.title() + " (the first " + MOST_SHOWN + "; --all lists the rest)",
            table.columns(),
            table.rows().subList(0, MOST_SHOWN));
  }

  private static int refuse(Terminal terminal, String message, List<String> remedies) {
    Stream.concat(Stream.of(message), remedies.stream())
        .forEach(line -> terminal.warn(Terminal.printable(line)));
    return Commands.BAD_INPUT;
  }
}
