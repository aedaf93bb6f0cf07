package org.sustain.reports.search;

import java.util.List;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.Reasons;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Why a strategy is as it is: where its saving comes from, and what its neighbours would do. */
public final class ReasonsReport {
  private ReasonsReport() {}

  /** Each row's figures are for its change and those above it together. */
  public static Table<Reasons.Saving> savings(Following present, List<Reasons.Saving> steps) {
    OperationSetup setup = present.setup();
    Units units = setup.project().units();
    return new Table<>(
        "From your present choices, the best change first. Each row includes those above it",
        List.of(
            Column.words(
                "Component",
                step ->
                    step.items().size() == 1
                        ? setup.components().get(step.items().get(0)).label()
                        : "The other " + Figures.count(step.items().size(), "component")),
            Changes.money("Cost", units, step -> step.reached().change().cost()),
            Changes.points("Availability", step -> step.reached().change()),
            Column.words("Change", step -> change(present, step))),
        steps);
  }

  /** What other lines for this component would do to the whole strategy. */
  public static Table<Reasons.Alternative> alternatives(
      Following following, int item, List<Reasons.Alternative> others) {
    Project project = following.project();
    StrategyLine own = line(following.setup(), following.strategy(), item);
    return new Table<>(
        "If " + following.setup().components().get(item).label() + " were handled otherwise",
        List.of(
            Column.words("Instead", other -> name(other.nudge())),
            Changes.money("Cost", project.units(), other -> other.change().cost()),
            Changes.points("Availability", Reasons.Alternative::change),
            Column.words("Change", other -> LineChanges.between(project, own, other.line()))),
        others);
  }

  private static String change(Following present, Reasons.Saving step) {
    if (step.items().size() > 1) {
      return "As in the table";
    }
    int item = step.items().get(0);
    OperationSetup setup = present.setup();
    return LineChanges.between(
        setup.project(),
        line(setup, present.strategy(), item),
        line(setup, step.reached().strategy(), item));
  }

  private static StrategyLine line(OperationSetup setup, Strategy strategy, int item) {
    return setup.written(item, strategy.lines().get(item));
  }

  private static String name(Reasons.Nudge nudge) {
    return switch (nudge) {
      case NEXT_SUPPLIER -> "The next best supplier";
      case ONE_MORE_SPARE -> "One spare more";
      case ONE_SPARE_FEWER -> "One spare fewer";
      case MAINTAIN_SOONER -> "Maintain sooner";
      case MAINTAIN_LATER -> "Maintain later";
      case REPLACE_SOONER -> "Replace sooner";
      case REPLACE_LATER -> "Replace later";
      case RUN_TO_FAILURE -> "Run to failure";
    };
  }
}
