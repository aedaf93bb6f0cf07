package org.sustain.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reliability.Exposure;
import org.sustain.text.Internal;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Prices;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;
import org.sustain.triggers.TriggerProblem;
import org.sustain.triggers.Uncertainty;

/** A component's triggers from new to the end of its life. There are none if it runs to failure. */
public record Lifecycle(
    Project project, Component component, TriggerProblem problem, TriggerChain chain) {
  private static final long SEED = 2013;

  public List<Trigger> triggers() {
    return chain.triggers();
  }

  /** Expected cost per unit of time, if the component has the costs that this takes. */
  public OptionalDouble costRate() {
    boolean maintained =
        triggers().stream().anyMatch(trigger -> trigger.action() == Trigger.Action.MAINTAIN);
    Costs given = costsWithPart(component);
    Costs costs = triggers().isEmpty() ? Costs.REPLACEMENT.set(given, 0) : given;
    return prices(costs, maintained).stream().mapToDouble(chain::costRate).findFirst();
  }

  /** The failures to expect at one position over the horizon, in the long run. */
  public double failuresInHorizon() {
    Exposure life = chain.life();
    return project.horizon() * life.failureProbability() / life.run();
  }

  /** The same for the same project, run after run. */
  public Uncertainty uncertainty(Progress progress) {
    return Uncertainty.of(
        chain,
        component.conditions().stream()
            .map(c -> new Uncertainty.Spread(c.standardError(), c.noise()))
            .toList(),
        SEED,
        progress);
  }

  /** What lies ahead for the part now at this position. */
  public Outlook outlook(Position position) {
    double maintainedAt = position.maintainedAt().orElse(0);
    long planned =
        triggers().stream()
            .filter(trigger -> trigger.time() - trigger.interval() / 2 <= maintainedAt)
            .count();
    Map<Integer, Double> drifts = new HashMap<>();
    for (int i = 0; i < component.conditions().size(); i++) {
      Condition condition = component.conditions().get(i);
      Double reading = position.readings().get(condition.id());
      if (reading != null) {
        drifts.put(i, reading - condition.nominal());
      }
    }
    int maintenances =
        maintainedAt == 0 ? 0 : (int) position.maintenances().orElse((double) Math.max(1, planned));
    return Outlook.of(
        problem, new Outlook.State(position.age(), maintainedAt, maintenances, drifts));
  }

  /** A sentence for each age picked by hand that the chain could not follow. */
  public List<String> unusedPicks(String subject) {
    Units units = project.units();
    List<String> notes = new ArrayList<>();
    project
        .decisions()
        .picksFor(component.id())
        .forEach(
            (number, pick) ->
                pick.time()
                    .ifPresent(
                        time -> {
                          String start =
                              subject
                                  + ": your pick of "
                                  + units.time(time)
                                  + " for trigger "
                                  + number;
                          if (number > triggers().size()) {
                            notes.add(
                                start + " is not used, because the life ends before that trigger.");
                          } else if (triggers().get(number - 1).origin()
                              == Trigger.Origin.PICK_OFF_FRONTIER) {
                            Trigger trigger = triggers().get(number - 1);
                            String why =
                                trigger.frontier().contains(time)
                                    ? " is over the ceiling on risk"
                                    : " is now off its frontier";
                            notes.add(
                                start
                                    + why
                                    + ", so "
                                    + units.time(trigger.time())
                                    + " is used instead.");
                          }
                        }));
    return notes;
  }

  /**
   * The component's costs with the part's price included in replacement and failure, since triggers
   * are worked out with no supplier in mind.
   */
  static Costs costsWithPart(Component component) {
    return Costs.FAILURE.set(
        Costs.REPLACEMENT.set(component.costs(), component.replacementCost()),
        component.failureCost());
  }

  static Optional<Prices> prices(Costs costs, boolean maintained) {
    return costs.replacement().isEmpty()
            || costs.failure().isEmpty()
            || (maintained && costs.maintenance().isEmpty())
        ? Optional.empty()
        : Optional.of(
            new Prices(
                costs.maintenance().orElse(0),
                costs.replacement().getAsDouble(),
                costs.failure().getAsDouble()));
  }

  /** How long a valid component lasts on average if it wears as usual, and is never maintained. */
  @Internal
  public static double meanLifeWithWear(Component component) {
    return TriggerSolver.part(component, 0).exposure(0, Double.POSITIVE_INFINITY).run();
  }
}
