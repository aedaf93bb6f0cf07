package org.sustain.cli;

import org.jspecify.annotations.Nullable;
import org.sustain.fitting.Backtest;
import org.sustain.planning.Study;
import org.sustain.project.RecordsSet;
import org.sustain.reports.BacktestReport;
import org.sustain.reports.FitReport;
import org.sustain.reports.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backtest",
    description = "What each replacement policy would have done to the units in your records.")
@SuppressWarnings("UnusedVariable") // The flags are read by name.
final class BacktestCommand extends RecordsCommand {
  @Mixin private RecordsFlags flags = new RecordsFlags();

  @Option(
      names = "--replacement-cost",
      paramLabel = "COST",
      description = "The cost of a planned replacement; 1 by default.")
  private @Nullable String replacementCost;

  @Option(
      names = "--failure-cost",
      paramLabel = "COST",
      description = "The whole cost of a failure; by default ten replacements.")
  private @Nullable String failureCost;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "How many groups to hold out in turn; 5 by default.")
  private @Nullable String folds;

  @Override
  void answer(RecordsSet given, Terminal terminal) {
    Backtest.Terms terms = Study.terms(given);
    RecordsSet set = withColumns(flags.addTo(given), terminal);
    Study study = new Study(reader.records(set, terminal));
    Backtest test = study.backtest(terms, terminal);
    notes.add("Read " + FitReport.counts(study.lives()) + ".");
    notes.addAll(study.records().notes());
    Summary summary = noted(BacktestReport.summary(test, set));
    if (wantsJson()) {
      terminal.json(RecordsJson.of(test, study.records().assumptions(), summary.notes()));
    } else {
      terminal.print(summary.assuming(study.records().assumptions()));
      terminal.print(BacktestReport.table(test, units()));
    }
  }
}
