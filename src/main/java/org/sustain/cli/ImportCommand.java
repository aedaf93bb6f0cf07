package org.sustain.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.sheets.CellFault;
import org.sustain.importing.sheets.Question;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.project.Keys;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.project.Validation;
import org.sustain.storage.Rewrite;
import org.sustain.tables.Setting;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description =
        "Reads components, offers, units and other tables from CSV or xlsx into a project. Rows"
            + " update by id; with any bad cell, nothing changes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand implements Callable<Integer> {
  private static final int MOST_CELLS_SHOWN = 200;
  private static final int LIVES_IN_HORIZON = 3;

  /** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
  record Answer(
      boolean saved,
      List<Counted> tables,
      List<String> notes,
      List<String> assumptions,
      List<Bad> badCells) {}

  record Counted(String kind, int added, int updated, int unchanged) {}

  record Bad(String sheet, @Nullable Integer row, @Nullable Integer column, String message) {}

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "TABLE", description = "The CSV, text or xlsx file.")
  private Path table;

  @Option(
      names = "--into",
      paramLabel = "PROJECT",
      description =
          "The project file to update, or to create if there is none. Without it, the table is only"
              + " checked.")
  private @Nullable Path into;

  @Option(names = "--dry-run", description = "Say what would change, and save nothing.")
  private boolean dryRun;

  @Mixin private MappingFlags mappingFlags = new MappingFlags();
  @Mixin private TableFlags tableFlags = new TableFlags();

  @Mixin private DateOrderFlag dateOrder = new DateOrderFlag();

  @Option(
      names = "--horizon",
      paramLabel = "TIME",
      description =
          "Set the planning horizon. A new project's is otherwise three of its longest lives.")
  private @Nullable Double horizon;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "Set the unit of time, such as hours.")
  private @Nullable String timeUnit;

  @Option(names = "--currency", paramLabel = "CODE", description = "Set the currency, such as EUR.")
  private @Nullable String currency;

  @Option(
      names = "--use-per-day",
      paramLabel = "TIME",
      description = "Set the use per calendar day, by which weeks and days are converted.")
  private @Nullable Double usePerDay;

  @Option(
      names = "--rate",
      paramLabel = "CODE=RATE",
      description =
          "What one of another currency is worth in the project's, as EUR=1.08. Repeatable.")
  private Map<String, Double> rates = new HashMap<>();

  @Option(names = "--json", description = "Print JSON instead of sentences.")
  private boolean json;

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(spec);
    Optional<Rewrite> target;
    Optional<Project> existing;
    try {
      target = Optional.ofNullable(into).map(Rewrite::begin);
      existing = target.flatMap(Rewrite::project);
    } catch (Refusal refusal) {
      return refuse(terminal, into + ": " + refusal.getMessage(), List.of());
    }
    try {
      return run(
          withFlags(existing.orElseGet(this::newProject)), existing.isEmpty(), target, terminal);
    } catch (Refusal refusal) {
      return refuse(terminal, table + ": " + refusal.getMessage(), List.of());
    } catch (UnreadableTable refusal) {
      return refuse(terminal, table + ": " + refusal.getMessage(), TableFlags.remedies(refusal));
    }
  }

  private int run(Project start, boolean isNew, Optional<Rewrite> target, Terminal terminal) {
    List<String> notes = new ArrayList<>();
    Map<Setting, String> settings = tableFlags.settings();
    dateOrder.addTo(settings);
    List<SheetMapping> tables =
        mappingFlags.choose(TableSource.file(table).sheets(settings, terminal), notes);
    SheetImport result = SheetImport.of(start, tables, rates());
    notes.addAll(result.notes());
    if (!result.badCells().isEmpty()) {
      report(result, tables, terminal);
      if (json) {
        terminal.json(answer(false, result, notes));
      }
      return Commands.BAD_INPUT;
    }
    Project project = withFlags(result.project());
    if (isNew
        && horizon == null
        && into != null
        && tables.stream().noneMatch(SheetMapping::givesHorizon)) {
      project = Project.HORIZON.set(project, horizonFor(project));
      notes.add(
          "The new project plans %s ahead. Set another horizon with --horizon."
              .formatted(project.units().time(project.horizon())));
    }
    boolean saved = target.isPresent() && !dryRun;
    if (saved) {
      try {
        target.get().save(project);
      } catch (Refusal refusal) {
        return refuse(terminal, "Nothing was imported. " + refusal.getMessage(), List.of());
      }
    }
    if (json) {
      terminal.json(answer(saved, result, notes));
    } else {
      terminal.paragraph(
          saved
              ? "Imported " + result.summary() + " into " + into + "."
              : "Read "
                  + result.summary()
                  + ". Nothing was saved"
                  + (dryRun ? "." : "; add --into PROJECT."));
      notes.removeAll(result.assumptions());
      result.assumptions().forEach(terminal::paragraph);
      notes.forEach(note -> terminal.paragraph("Note: " + note));
    }
    return 0;
  }

  private Project newProject() {
    String name = String.valueOf((into == null ? table : into).getFileName());
    return Project.empty(name.replaceFirst("(?<=.)\\.[^.]*$", ""), 1);
  }

  private Project withFlags(Project project) {
    Project flagged =
        project.withUnits(
            new Units(
                timeUnit == null ? project.units().time() : timeUnit,
                currency == null ? project.units().currency() : currency));
    // Only what the flags set is checked, for an import may be meant to mend the rest.
    flagged = set(Project.HORIZON, flagged, horizon);
    flagged = flagged.withCalendar(set(UseCalendar.USE_PER_DAY, flagged.calendar(), usePerDay));
    Validation.require(Project.empty("", 1).withUnits(flagged.units()));
    return flagged;
  }

  private <T> T set(NumberField<T> field, T owner, @Nullable Double value) {
    if (value == null) {
      return owner;
    }
    field
        .fault(value)
        .ifPresent(
            fault -> {
              throw new ParameterException(spec.commandLine(), fault);
            });
    return field.set(owner, value);
  }

  private Question.Rates rates() {
    rates.forEach(
        (currency, rate) -> {
          if (rate <= 0) {
            throw new ParameterException(
                spec.commandLine(),
                "The rate for "
                    + currency
                    + " is "
                    + Figures.exact(rate)
                    + ". Make it more than 0.");
          }
        });
    return new Question.Rates(rates);
  }

  private static String flagFor(Question question) {
    return switch (question.kind()) {
      case TIME_UNIT -> "  --time-unit UNIT   such as hours";
      case USE_PER_DAY -> "  --use-per-day TIME   " + question.prompt();
      case RATE -> "  --rate " + question.currency() + "=RATE   " + question.prompt();
    };
  }

  private static double horizonFor(Project project) {
    double longest =
        project.components().stream().mapToDouble(part -> part.life().scale()).max().orElse(1);
    return BigDecimal.valueOf(Math.min(1e15, LIVES_IN_HORIZON * longest))
        .round(new MathContext(2))
        .doubleValue();
  }

  private void report(SheetImport result, List<SheetMapping> tables, Terminal terminal) {
    List<CellFault> bad = result.badCells();
    bad.stream()
        .limit(MOST_CELLS_SHOWN)
        .forEach(cell -> terminal.warn(Terminal.printable(table + ": " + cell.sentence())));
    if (bad.size() > MOST_CELLS_SHOWN) {
      terminal.warn(
          "There are " + Figures.count(bad.size(), "problem") + "; --json lists them all.");
    }
    for (SheetMapping mapping : tables) {
      if (bad.stream()
          .anyMatch(
              cell -> cell.isMissingColumn() && cell.sheet().equals(mapping.sheet().name()))) {
        terminal.warn(MappingFlags.advice(mapping.kind()));
      }
    }
    result.questions().forEach(question -> terminal.warn(Terminal.printable(flagFor(question))));
    terminal.warn("Nothing was imported.");
  }

  private static int refuse(Terminal terminal, String message, List<String> remedies) {
    terminal.warn(Terminal.printable(message));
    remedies.forEach(remedy -> terminal.warn(Terminal.printable(remedy)));
    return Commands.BAD_INPUT;
  }

  private static Answer answer(boolean saved, SheetImport result, List<String> notes) {
    return new Answer(
        saved,
        result.counts().stream()
            .map(
                count ->
                    new Counted(
                        Keys.of(count.kind()), count.added(), count.updated(), count.unchanged()))
            .toList(),
        notes,
        result.assumptions(),
        result.badCells().stream()
            .map(
                cell ->
                    new Bad(
                        cell.sheet(),
                        cell.row() == 0 ? null : cell.row(),
                        cell.column() < 0 ? null : cell.column() + 1,
                        cell.message()))
            .toList());
  }
}
