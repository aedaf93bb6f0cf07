package org.sustain.cli;

import java.util.List;
import org.sustain.acquisition.Mix;
import org.sustain.planning.ComparedMix;
import org.sustain.planning.MixComparer;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.project.Project;
import org.sustain.reports.MixBreakdown;
import org.sustain.reports.MixComparisonReport;
import org.sustain.reports.OrderAgeReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "acquire",
    description = "Whom to order each part from, and the cost-availability frontier.")
final class AcquireCommand extends ProjectCommand {
  private static final int MOST_FRONTIER_ROWS = 40;

  @Mixin private MixFlags flags = new MixFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Planner planner = new Planner();
    Sourcing sourcing = planner.sourcing(flags.applyTo(project, planner, terminal), terminal);
    if (wantsJson()) {
      terminal.json(Json.of(sourcing));
      return;
    }
    Summary summary = SourcingReport.summary(sourcing);
    terminal.print(
        new Summary(
            summary.headline(),
            summary.detail() + " " + SourcingReport.nextStep(sourcing),
            summary.notes()));
    terminal.print(MixBreakdown.positions(sourcing));
    terminal.print(MixBreakdown.spend(sourcing));
    terminal.print(OrderAgeReport.table(sourcing));
    Table<Mix> singles = SourcingReport.singleSuppliers(sourcing);
    if (!singles.rows().isEmpty()) {
      terminal.print(singles);
    }
    terminal.print(SourcingReport.frontier(sourcing, MOST_FRONTIER_ROWS));
    if (!project.decisions().comparisons().isEmpty()) {
      List<ComparedMix> compared = new MixComparer(planner).compare(sourcing, terminal);
      terminal.print(MixComparisonReport.table(compared));
      MixComparisonReport.notes(compared).forEach(note -> terminal.warn(Terminal.printable(note)));
    }
  }
}
