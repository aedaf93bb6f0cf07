package org.sustain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Setting;
import picocli.CommandLine.Option;

/**
 * The flags that say what the columns of a table of records mean. Each is a {@link RecordsField}.
 */
@SuppressWarnings("UnusedVariable") // The values are read by name, in set().
final class RecordsFlags {
  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description =
          "Age at failure, suspension or inspection. A column is a header, or a number from 1.")
  private @Nullable String time;

  @Option(
      names = "--event",
      paramLabel = "COLUMN",
      description =
          "Whether the row is a failure. F, S, Failed, Suspended and the like need no --failure.")
  private @Nullable String event;

  @Option(
      names = "--failure",
      paramLabel = "VALUE",
      description =
          "The value, or values between commas, that mark a failure. Never guessed for 0 and 1.")
  private @Nullable String failure;

  @Option(
      names = "--count",
      paramLabel = "COLUMN",
      description = "How many units the row stands for.")
  private @Nullable String count;

  @Option(
      names = "--entry",
      paramLabel = "COLUMN",
      description = "Age when watching began, or the start of a start-stop row.")
  private @Nullable String entry;

  @Option(
      names = "--lower",
      paramLabel = "COLUMN",
      description = "The last age seen working; empty or 0 if never.")
  private @Nullable String lower;

  @Option(
      names = "--upper",
      paramLabel = "COLUMN",
      description = "The age found failed; empty if never.")
  private @Nullable String upper;

  @Option(
      names = "--unit",
      paramLabel = "COLUMN",
      description = "Which unit the row is about, in histories and logs.")
  private @Nullable String unit;

  @Option(
      names = "--covariates",
      paramLabel = "A,B",
      description = "Readings and categories that may change the failure rate.")
  private @Nullable String covariates;

  @Option(
      names = "--categories",
      paramLabel = "A,B",
      description = "Covariates whose numbers are only names.")
  private @Nullable String categories;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Use only these rows; != leaves them out. May be repeated.")
  private @Nullable List<String> where;

  @Option(
      names = "--ignore",
      paramLabel = "A,B",
      description = "Columns to neither use nor ask about.")
  private @Nullable List<String> ignore;

  @Option(
      names = "--found-failed",
      paramLabel = "VALUE",
      description =
          "The mark of a unit that failed at some time before its age (left-censored), or none.")
  private @Nullable String foundFailed;

  @Option(
      names = "--each-row",
      paramLabel = "life|inspection|meter",
      description = "What the rows are, where a unit has several.")
  private @Nullable String eachRow;

  @Option(
      names = "--fitted",
      paramLabel = "COLUMN",
      description = "The date on which the unit went into service.")
  private @Nullable String fitted;

  @Option(
      names = "--removed",
      paramLabel = "COLUMN",
      description = "The date on which it failed or was taken out; empty if it is still in.")
  private @Nullable String removed;

  @Option(
      names = "--date-read",
      paramLabel = "COLUMN",
      description = "In an inspection history, the date of each reading.")
  private @Nullable String dateRead;

  @Option(
      names = "--date",
      paramLabel = "COLUMN",
      description = "In a log, the date of each replacement.")
  private @Nullable String date;

  @Option(
      names = "--part",
      paramLabel = "COLUMN",
      description = "In a log, which of the unit's parts was replaced.")
  private @Nullable String part;

  @Option(
      names = "--failures",
      paramLabel = "TABLE",
      description =
          "A log of failures, with the same date, unit and part columns. It is looked for here, and"
              + " then beside TABLE.")
  private @Nullable Path failures;

  @Option(
      names = "--failures-sheet",
      paramLabel = "NAME",
      description = "The failure log's sheet; of TABLE itself, unless --failures is given.")
  private @Nullable String failuresSheet;

  @Option(names = "--from", paramLabel = "DATE", description = "When failures began to be logged.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "When the log ends; by default its last date.")
  private @Nullable String to;

  @Option(
      names = "--use-per-day",
      paramLabel = "TIME",
      description = "Time in use for each day of a log; 1 by default, so that ages are in days.")
  private @Nullable String usePerDay;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy, for dates such as 01/02/2024.")
  private @Nullable String dateOrder;

  /** The set with this mixin's second table and order of dates. */
  RecordsSet addTo(RecordsSet set) {
    Optional<RecordsLink> log =
        Optional.ofNullable(failures).map(file -> RecordsLink.to(hereOrBeside(file, set.table())));
    if (failuresSheet != null) {
      log =
          Optional.of(
              log.orElse(new RecordsLink(set.table().file(), Map.of()))
                  .with(Setting.SHEET, failuresSheet));
    }
    return set.withTable(set.table().with(Setting.DATE_ORDER, dateOrder == null ? "" : dateOrder))
        .with(RecordsSet.Companion.FAILURES, log);
  }

  /**
   * Looks for the file as named, and then in the first table's folder, which users often leave off
   * the second name.
   */
  private static Path hereOrBeside(Path file, RecordsLink table) {
    Path beside = Path.of(table.file()).resolveSibling(file);
    return Files.notExists(file) && Files.exists(beside) ? beside : file;
  }
}
