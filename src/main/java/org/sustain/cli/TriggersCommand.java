package org.sustain.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Planner;
import org.sustain.project.Bounds;
import org.sustain.project.Decisions;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.TriggerReport;
import org.sustain.triggers.Policy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "triggers", description = "When to maintain a component, and when to replace it.")
final class TriggersCommand extends ProjectCommand {
  enum PolicyName {
    BALANCED,
    THRESHOLD
  }

  @Option(
      names = "--component",
      paramLabel = "ID",
      description = "The component; by default the first that has conditions.")
  private @Nullable String component;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      converter = Converters.ToPolicy.class,
      description =
          "balanced (at the component's preference) or threshold. Either sets aside triggers picked"
              + " by hand.")
  private @Nullable PolicyName policy;

  @Option(
      names = "--level",
      paramLabel = "R",
      description =
          "The reliability index at which the threshold policy maintains, between 0 and 1.")
  private @Nullable Double level;

  @Override
  void answer(Project project, Terminal terminal) {
    Project asked = policy == null ? project : project.withDecisions(Decisions.NONE);
    Lifecycle life = new Planner().triggers(asked, Optional.ofNullable(component), threshold());
    if (wantsJson()) {
      terminal.json(Json.of(life));
    } else {
      terminal.print(TriggerReport.summary(life, life.triggers().get(0)));
      terminal.print(TriggerReport.table(life));
    }
  }

  private Optional<Policy> threshold() {
    if ((policy == PolicyName.THRESHOLD) != (level != null)) {
      throw new Refusal(
          "--policy threshold and --level go together. Give both, as in --policy threshold --level"
              + " 0.7.");
    }
    if (level == null) {
      return Optional.empty();
    }
    Flags.refuseIf(Bounds.CHANCE.fault("--level", level));
    return Optional.of(new Policy.Threshold(level));
  }
}
