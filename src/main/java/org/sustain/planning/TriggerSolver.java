package org.sustain.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Limits;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TriggerSettings;
import org.sustain.project.TriggerSettings.Rule;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.triggers.LeastCost;
import org.sustain.triggers.Policy;
import org.sustain.triggers.Prices;
import org.sustain.triggers.StoppingRules;
import org.sustain.triggers.TriggerChain;
import org.sustain.triggers.TriggerProblem;

/** Builds and solves components' trigger problems. */
final class TriggerSolver {
  /** The length of the report's example, used when the user has set no rule for replacing. */
  private static final int USUAL_TRIGGERS = 6;

  private static final int MOST_REMEMBERED = 2_000;

  /**
   * The least-cost answers are remembered, because they are slow and dragging a trigger or a
   * shutdown must not repeat them.
   */
  private final Map<LeastCost.Problem, Policy.Ages> cheapest = new HashMap<>();

  /** The triggers of a part whose supplier multiplies its hazard by e^β. */
  Lifecycle lifecycle(Project project, Component component, double beta, Progress progress) {
    ProportionalHazards part = part(component, beta);
    TriggerProblem problem =
        new TriggerProblem(
            part,
            policy(project, component, part, progress),
            stopping(component),
            picks(project, component));
    TriggerChain chain = TriggerChain.solve(problem);
    if (chain.triggers().isEmpty() && chain.ending() != TriggerChain.Ending.RUN_TO_FAILURE) {
      throw new Refusal(
          place(project, component).in("conditions"),
          "Its conditions improve reliability faster than age lowers it, so there is no trigger."
              + " Check that each β has the same sign as its path's drift.");
    }
    return new Lifecycle(project, component, problem, chain);
  }

  static ProportionalHazards part(Component component, double beta) {
    return new ProportionalHazards(
        component.life().weibull().adjusted(beta),
        component.conditions().stream()
            .map(
                condition ->
                    new Covariate(condition.beta(), condition.path().curve(), condition.restored()))
            .toList());
  }

  static boolean restoresNothing(Component component) {
    return component.conditions().stream().noneMatch(Condition::restored);
  }

  private Policy policy(
      Project project, Component component, ProportionalHazards part, Progress progress) {
    TriggerSettings settings = component.triggers();
    return switch (settings.policy()) {
      case BALANCED -> new Policy.Balanced(settings.preference());
      case THRESHOLD -> new Policy.Threshold(settings.threshold());
      case FAILURE -> Policy.Ages.RUN_TO_FAILURE;
      case COST, AGE -> {
        boolean maintaining = settings.policy() == Rule.COST && !restoresNothing(component);
        StoppingRules limits =
            new StoppingRules(
                Limits.TRIGGERS,
                settings.minimumInterval().orElse(0),
                0,
                settings.riskCeiling().orElse(1));
        if (cheapest.size() > MOST_REMEMBERED) {
          cheapest.clear();
        }
        yield cheapest.computeIfAbsent(
            new LeastCost.Problem(
                part, prices(project, component, maintaining), limits, maintaining),
            problem -> LeastCost.solve(problem, progress));
      }
    };
  }

  private static Prices prices(Project project, Component component, boolean maintaining) {
    Costs costs = Lifecycle.costsWithPart(component);
    return Lifecycle.prices(costs, maintaining)
        .orElseGet(
            () -> {
              RequiredInputs needs = new RequiredInputs("the least-cost policy");
              Stream.of(Costs.MAINTENANCE, Costs.REPLACEMENT, Costs.FAILURE)
                  .skip(maintaining ? 0 : 1)
                  .forEach(
                      field -> needs.number(place(project, component).in("costs"), costs, field));
              throw needs.refusal();
            });
  }

  private static StoppingRules stopping(Component component) {
    TriggerSettings settings = component.triggers();
    boolean otherRule =
        settings.minimumInterval().isPresent() || settings.replaceBelow().isPresent();
    int implied = restoresNothing(component) ? 1 : otherRule ? Limits.TRIGGERS : USUAL_TRIGGERS;
    return new StoppingRules(
        (int) settings.maxTriggers().orElse(implied),
        settings.minimumInterval().orElse(0),
        settings.replaceBelow().orElse(0),
        settings.riskCeiling().orElse(1));
  }

  private static Map<Integer, TriggerProblem.Pick> picks(Project project, Component component) {
    List<String> ids = component.conditions().stream().map(Condition::id).toList();
    Map<Integer, TriggerProblem.Pick> picks = new HashMap<>();
    project
        .decisions()
        .picksFor(component.id())
        .forEach(
            (number, pick) -> {
              if (number <= Limits.TRIGGERS) {
                picks.put(
                    number,
                    new TriggerProblem.Pick(
                        pick.time(),
                        pick.replace(),
                        pick.skipped().stream().map(ids::indexOf).collect(Collectors.toSet())));
              }
            });
    return picks;
  }

  private static Place place(Project project, Component component) {
    return Place.of(
        project.components().stream().map(Component::id).toList().indexOf(component.id()),
        component);
  }
}
