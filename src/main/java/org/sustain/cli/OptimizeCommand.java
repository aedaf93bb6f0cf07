package org.sustain.cli;

import org.jspecify.annotations.Nullable;
import org.sustain.planning.Appraisals;
import org.sustain.planning.Following;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.StrategySearch;
import org.sustain.project.Aim;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.reports.search.SearchReport;
import org.sustain.reports.search.SparesReport;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    aliases = "optimise",
    description =
        "Search for the best whole strategy: suppliers, spares, intervals and windows together.")
final class OptimizeCommand extends ProjectCommand {
  private static final double USUAL_SECONDS = 30;

  @Option(names = "--seconds", paramLabel = "S", description = "How long to search; 30 by default.")
  private @Nullable Double seconds;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Search for this many simulated runs instead, with the same result on any machine.")
  private @Nullable Double steps;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The search's random seed, a whole number; 1 by default.")
  private @Nullable Double seed;

  @Option(
      names = "--availability",
      paramLabel = "SHARE",
      description = "Spend the least that reaches this availability, such as 0.95.")
  private @Nullable Double availability;

  @Option(
      names = "--budget",
      paramLabel = "SPEND",
      description = "Get the most availability for this expected spend over the costing period.")
  private @Nullable Double budget;

  @Option(names = "--yearly", description = "Take --budget to be for each year.")
  private boolean yearly;

  @Option(names = "--save", description = "Adopt the strategy in the project file.")
  private boolean save;

  @Override
  void answer(Project project, Terminal terminal) {
    Optimizer.Limit limit = SearchFlags.limit(seconds, steps, USUAL_SECONDS);
    long luck = SearchFlags.seed(seed);
    Aim aim = aim(project);
    StrategySearch search =
        StrategySearch.of(new Planner().follow(withAim(project, aim), terminal));
    Finding found = search.search(limit, luck, terminal, better -> {});
    Following best = search.following().with(found.best().strategy());
    if (wantsJson()) {
      terminal.json(StrategyJson.of(search, found));
    } else {
      Summary summary = SearchReport.summary(search, found);
      terminal.print(
          new Appraisals()
              .sinceToday(search.following(), best.strategy(), terminal)
              .map(change -> SearchReport.sinceToday(project.units(), summary, change))
              .orElse(summary));
      terminal.print(StrategyReport.table(best));
      terminal.print(SearchReport.frontier(search.setup(), found));
      printSpares(best.savedIn(project), terminal);
    }
    if (save) {
      save(best.savedIn(withAim(project, aim)));
      terminal.warn("Saved the strategy in the project.");
    }
  }

  /**
   * Prints the spares to buy. If the plan is refused as too long, it only warns, so that the
   * search's answer is not lost.
   */
  private static void printSpares(Project adopted, Terminal terminal) {
    try {
      SparesReport spares =
          new SparesReport(
              new Planner().plan(adopted, Method.SAVED, terminal).dated().orElseThrow());
      terminal.print(spares.byPart());
      terminal.print(spares.bySupplier());
      terminal.paragraph(spares.answer());
    } catch (Refusal refusal) {
      terminal.warn("The spares to buy are left out. " + refusal.getMessage());
    }
  }

  private Aim aim(Project project) {
    if (availability != null && budget != null) {
      throw new Refusal("--availability and --budget each set the aim. Give only one of them.");
    }
    if (yearly && budget == null) {
      throw new Refusal("--yearly says what --budget covers. Add --budget, or drop --yearly.");
    }
    if (availability != null) {
      Flags.refuseIf(Aim.AVAILABILITY.fault(availability).map(fault -> "--availability: " + fault));
      return Aim.target(availability);
    }
    if (budget != null) {
      Flags.refuseIf(Aim.BUDGET.fault(budget).map(fault -> "--budget: " + fault));
      return Aim.within(budget, yearly);
    }
    return project.decisions().aim();
  }

  private static Project withAim(Project project, Aim aim) {
    return project.withDecisions(project.decisions().withAim(aim));
  }
}
