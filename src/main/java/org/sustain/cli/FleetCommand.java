package org.sustain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.fitting.Records;
import org.sustain.planning.Study;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.reports.FitReport;
import org.sustain.reports.FleetReport;
import org.sustain.reports.Summary;
import org.sustain.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fleet",
    description =
        "Ranks the units in service by the time to their trigger, with their remaining life.")
@SuppressWarnings("UnusedVariable") // --period is read by name.
final class FleetCommand extends RecordsCommand {
  private static final int MOST_PRINTED = 10_000;

  @Mixin private RecordsFlags flags = new RecordsFlags();

  @Option(
      names = "--current",
      paramLabel = "TABLE",
      description =
          "The units in service, in the same columns; by default those of TABLE that have not"
              + " failed.")
  private @Nullable Path current;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description =
          "Give the chance of failing within this time; by default a tenth of the greatest age.")
  private @Nullable String period;

  @Override
  void answer(RecordsSet given, Terminal terminal) {
    RecordsSet set =
        withColumns(flags.addTo(given), terminal)
            .with(RecordsSet.Companion.CURRENT, Optional.ofNullable(current).map(RecordsLink::to));
    Study study = new Study(reader.records(set, terminal));
    Records units = reader.inService(set, study.records(), terminal);
    double within = study.period(set);
    FleetReport report =
        new FleetReport(study.outlooks(units.lives(), within, terminal), within, units());
    notes.add("Learnt from " + FitReport.counts(study.lives()) + ".");
    notes.addAll(FitReport.warnings(study, units(), terminal));
    notes.addAll(study.records().notes());
    Summary summary = noted(report.summary(study, units.notes()));
    List<String> assumptions =
        Stream.of(study.records(), units)
            .flatMap(read -> read.assumptions().stream())
            .distinct()
            .toList();
    if (wantsJson()) {
      terminal.json(RecordsJson.of(report, assumptions, summary.notes()));
    } else {
      terminal.print(summary.assuming(assumptions));
      int more = report.outlooks().size() - MOST_PRINTED;
      terminal.print(
          more > 0
              ? new FleetReport(report.outlooks().subList(0, MOST_PRINTED), within, units()).table()
              : report.table());
      if (more > 0) {
        terminal.paragraph(
            "Less urgent, and listed only by --json: " + Figures.count(more, "more row") + ".");
      }
    }
  }
}
