package org.sustain.cli;

import java.util.stream.IntStream;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.project.Project;
import org.sustain.reports.SourcingReport;
import org.sustain.text.Figures;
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
    terminal.print(SourcingReport.summary(sourcing));
    terminal.print(SourcingReport.table(sourcing));
    terminal.print(abridged(SourcingReport.frontier(sourcing)));
  }

  private static <R> Table<R> abridged(Table<R> table) {
    int size = table.rows().size();
    if (size <= MOST_FRONTIER_ROWS) {
      return table;
    }
    return new Table<>(
        "%s (%d of its %s; --json lists all)"
            .formatted(table.title(), MOST_FRONTIER_ROWS, Figures.count(size, "point")),
        table.columns(),
        IntStream.range(0, MOST_FRONTIER_ROWS)
            .mapToObj(i -> table.rows().get(i * (size - 1) / (MOST_FRONTIER_ROWS - 1)))
            .toList());
  }
}
