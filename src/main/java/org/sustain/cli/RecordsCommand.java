package org.sustain.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.importing.records.ColumnQuestion;
import org.sustain.importing.records.RecordsImport;
import org.sustain.project.Keys;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.reports.Summary;
import org.sustain.storage.Sample;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that answers a question about a table of records. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class RecordsCommand implements Callable<Integer> {
  final RecordsImport reader = new RecordsImport(Sample::table);

  /** What the command assumed, to go with those of the records. */
  final List<String> notes = new ArrayList<>();

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "TABLE", description = "The CSV, text or xlsx file.")
  private Path table;

  @Mixin private TableFlags tableFlags = new TableFlags();

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "What the ages are counted in, such as hours.")
  private @Nullable String timeUnit;

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  private boolean inDays;
  private Optional<RecordsLink> failureLog = Optional.empty();

  /** Ends a command that needs to be told what a column holds. */
  private static final class Unanswered extends RuntimeException {
    final transient ColumnQuestion question;

    Unanswered(ColumnQuestion question) {
      super(question.text());
      this.question = question;
    }
  }

  /**
   * Prints the answer.
   *
   * @param set the table, with the value of each flag that is named after a {@link RecordsField}
   */
  abstract void answer(RecordsSet set, Terminal terminal);

  @Override
  public final Integer call() {
    Terminal terminal = new Terminal(spec);
    List<String> complaint = new ArrayList<>();
    try {
      answer(set(), terminal);
      return 0;
    } catch (Refusal refusal) {
      complaint.add(table + ": " + refusal.problems().get(0).sentence());
      RecordsField.settling(refusal)
          .map(field -> spec.findOption("--" + Keys.of(field)))
          .ifPresent(flag -> complaint.add("  " + flag.longestName() + " " + flag.paramLabel()));
    } catch (Unanswered open) {
      complaint.add(table + ": " + open.question.text());
      open.question
          .answers()
          .forEach(
              answer ->
                  complaint.add(
                      "  " + flag(answer.field(), answer.column()) + "   " + answer.label()));
    } catch (UnreadableTable refusal) {
      complaint.add(table + ": " + refusal.getMessage());
      boolean ofFailures = failureLog.filter(log -> refusal.isIn(log.name())).isPresent();
      TableFlags.remedies(refusal)
          .forEach(
              line ->
                  complaint.add(ofFailures ? line.replace("--sheet ", "--failures-sheet ") : line));
    }
    complaint.forEach(line -> terminal.warn(Terminal.printable(line)));
    return Commands.BAD_INPUT;
  }

  final boolean wantsJson() {
    return json;
  }

  final Optional<String> timeUnit() {
    return Optional.ofNullable(timeUnit);
  }

  final Units units() {
    return new Units(timeUnit().orElse(inDays ? "days" : Units.UNSTATED.time()), "");
  }

  /** The set with the columns that no flag gives taken from the table, unless one is in doubt. */
  final RecordsSet withColumns(RecordsSet given, Terminal terminal) {
    failureLog = given.companion(RecordsSet.Companion.FAILURES);
    Sheet sheet = reader.sheet(given.table(), terminal);
    given.list(RecordsField.IGNORE).forEach(sheet::column);
    RecordsSet set = ColumnGuess.guessed(sheet, given);
    Optional<ColumnQuestion> question = ColumnQuestion.about(sheet, set);
    if (question.isPresent()) {
      throw new Unanswered(question.get());
    }
    if (!set.equals(given)) {
      notes.add(
          RecordsField.COLUMNS.stream()
              .flatMap(field -> set.get(field).map(name -> flag(field, name)).stream())
              .collect(joining(" ", "The columns were taken to be ", ".")));
    }
    return counted(set);
  }

  /** The set, after checking that its ages are in the project's unit of time. */
  final RecordsSet counted(RecordsSet set) {
    inDays = set.isDated() && !set.has(RecordsField.USE_PER_DAY);
    set.checkAgainst(units());
    return set;
  }

  private static String flag(RecordsField field, String value) {
    return "--" + Keys.of(field) + " " + (value.contains(" ") ? Words.quoted(value) : value);
  }

  /** The summary with the command's own notes after its own. */
  final Summary noted(Summary summary) {
    return new Summary(
        summary.headline(),
        summary.detail(),
        Stream.concat(summary.notes().stream(), notes.stream()).distinct().toList());
  }

  private RecordsSet set() {
    RecordsLink link = RecordsLink.to(table);
    for (var setting : tableFlags.settings().entrySet()) {
      link = link.with(setting.getKey(), setting.getValue());
    }
    for (RecordsField field : RecordsField.values()) {
      Object value =
          spec.commandLine()
              .getParseResult()
              .matchedOptionValue("--" + Keys.of(field), (Object) "");
      link =
          link.with(
              field,
              value instanceof List<?> repeated
                  ? repeated.stream()
                      .map(String::valueOf)
                      .collect(joining(field == RecordsField.WHERE ? "; " : ","))
                  : value.toString());
    }
    return RecordsSet.of(link);
  }
}
