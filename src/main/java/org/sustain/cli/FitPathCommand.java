package org.sustain.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.planning.Study;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.WearPath;
import org.sustain.reports.PathReport;
import org.sustain.reports.Summary;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "fit-path",
    description = "Fits degradation paths to one reading, pooled over all units.")
@SuppressWarnings({
  "NullAway.Init",
  "UnusedVariable"
}) // picocli fills the fields; some are read by name.
final class FitPathCommand extends RecordsCommand {
  @Option(names = "--unit", paramLabel = "COLUMN", description = "Which unit the row is about.")
  private @Nullable String unit;

  @Option(
      names = "--time",
      required = true,
      paramLabel = "COLUMN",
      description = "The age at each reading, or its date.")
  private String time;

  @Option(names = "--value", required = true, paramLabel = "COLUMN", description = "The reading.")
  private String value;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Use only these rows; != leaves them out. May be repeated.")
  private @Nullable List<String> where;

  @Option(
      names = "--fitted",
      paramLabel = "COLUMN",
      description = "With dated readings, the date on which the unit went into service.")
  private @Nullable String fitted;

  @Option(
      names = "--use-per-day",
      paramLabel = "TIME",
      description = "With dated readings, the time in use for each day; 1 by default.")
  private @Nullable String usePerDay;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy, for dates such as 01/02/2024.")
  private @Nullable String dateOrder;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      converter = Converters.ToPathModel.class,
      description = "power, exponential, logarithmic or table; by default the best.")
  private WearPath.@Nullable Model model;

  @Override
  void answer(RecordsSet given, Terminal terminal) {
    RecordsSet set =
        given.withTable(given.table().with(Setting.DATE_ORDER, dateOrder == null ? "" : dateOrder));
    Sheet sheet = reader.sheet(set.table(), terminal);
    String column = ColumnGuess.name(sheet, sheet.column(value));
    Records read =
        reader.readings(
            counted(ColumnGuess.forPaths(sheet, set.with(RecordsField.COVARIATES, column))),
            terminal);
    notes.addAll(read.notes());
    Traces traces = read.traces().get(0);
    List<PathFit> ranked = Study.pathsOf(traces, terminal);
    PathFit chosen =
        ranked.stream()
            .filter(fit -> model == null || PathReport.model(fit) == model)
            .findFirst()
            .orElseThrow();
    Summary summary = noted(PathReport.summary(traces, chosen, units()));
    if (wantsJson()) {
      terminal.json(RecordsJson.of(chosen, ranked, read.assumptions(), summary.notes()));
    } else {
      terminal.print(summary.assuming(read.assumptions()));
      terminal.print(PathReport.table(ranked));
    }
  }
}
