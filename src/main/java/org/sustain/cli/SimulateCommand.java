package org.sustain.cli;

import org.sustain.planning.Plan;
import org.sustain.planning.StressTest;
import org.sustain.project.Project;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.text.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Stress-test the plan, with failures and lead times left to chance.",
    modelTransformer = SimulateCommand.SharedSeed.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SimulateCommand extends ProjectCommand {
  private static final String SEED = "--seed";
  private static final int POSITIONS_PRINTED = 10;

  @Spec private CommandSpec command;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "How many times to play the plan out; 2000 by default, or fewer for a large fleet.")
  private double runs = StressTest.Trial.USUAL.runs();

  @Mixin private PlanFlags planFlags = new PlanFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    StressTest.Trial trial =
        StressTest.Trial.of(
            runs,
            command
                .commandLine()
                .getParseResult()
                .matchedOptionValue(SEED, (double) StressTest.Trial.USUAL.seed()));
    Plan plan = planFlags.planToTest(project, terminal);
    if (!command.commandLine().getParseResult().hasMatchedOption("--runs")) {
      trial = new StressTest.Trial(StressTest.usualTrial(plan).runs(), trial.seed());
    }
    StressTest test = StressTest.of(plan, trial, terminal);
    if (wantsJson()) {
      terminal.json(SimulationJson.of(test));
      return;
    }
    terminal.print(StressReport.summary(test));
    for (StressMeasure measure : StressMeasure.values()) {
      terminal.print(StressReport.ranges(test, measure));
    }
    terminal.print(StressReport.averages(test));
    ForecastReport.of(test).ifPresent(report -> print(report, terminal));
    Table<StressReport.Culprit> all = StressReport.culprits(test);
    terminal.print(
        new Table<>(
            "The positions that cause most system downtime",
            all.columns(),
            all.rows().stream().limit(POSITIONS_PRINTED).toList()));
  }

  private static void print(ForecastReport report, Terminal terminal) {
    terminal.print(report.differences());
    terminal.print(report.years());
    terminal.print(report.spares());
    terminal.print(report.downtime());
    terminal.paragraph(report.crews());
  }

  /** Changes the help of {@code --seed}, which here seeds both the optimiser and the runs. */
  static final class SharedSeed implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      OptionSpec seed = spec.findOption(SEED);
      spec.remove(seed);
      return spec.addOption(
          seed.toBuilder()
              .description(
                  "The random seed of the runs and of the optimiser, a whole number; 1 by default.")
              .build());
    }
  }
}
