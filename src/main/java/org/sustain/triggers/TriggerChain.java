package org.sustain.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.reliability.ProportionalHazards;

/**
 * The triggers of one life, the last being the replacement. There are none when sensitivity never
 * peaks, which takes wear that improves reliability faster than age lowers it.
 */
public record TriggerChain(List<Trigger> triggers, Ending ending) {
  /** Why the last trigger is the last. */
  public enum Ending {
    MAX_TRIGGERS,
    NO_FRONTIER,
    MINIMUM_INTERVAL,
    REPLACE_BELOW
  }

  public TriggerChain {
    triggers = List.copyOf(triggers);
  }

  /** Chooses a trigger on each frontier in turn, until a stopping rule calls for replacement. */
  public static TriggerChain solve(TriggerProblem problem) {
    StoppingRules rules = problem.stopping();
    List<Trigger> triggers = new ArrayList<>();
    Optional<Trigger> next = next(problem, problem.part(), 0, 1);
    while (next.isPresent()) {
      Trigger trigger = next.get();
      if (!triggers.isEmpty() && trigger.interval() < rules.minimumInterval()) {
        return ended(triggers, Ending.MINIMUM_INTERVAL);
      }
      triggers.add(trigger);
      if (trigger.number() >= rules.maxTriggers()) {
        return ended(triggers, Ending.MAX_TRIGGERS);
      }
      if (trigger.reliabilityAfter() < rules.replaceBelow()) {
        return ended(triggers, Ending.REPLACE_BELOW);
      }
      ProportionalHazards maintained = trigger.frontier().part().maintainedAt(trigger.time());
      next = next(problem, maintained, trigger.time(), trigger.number() + 1);
    }
    return ended(triggers, Ending.NO_FRONTIER);
  }

  /** The real chance that a new part fails at some time before this trigger. */
  public double failureProbabilityBy(Trigger trigger) {
    return -Math.expm1(
        triggers.stream()
            .limit(trigger.number())
            .mapToDouble(each -> Math.log1p(-each.failureProbability()))
            .sum());
  }

  /**
   * Expected cost of a life over its expected length. A failure ends it, at {@code failure} in all.
   */
  public double costRate(double maintenance, double replacement, double failure) {
    double surviving = 1;
    double cost = 0;
    double length = 0;
    for (Trigger trigger : triggers) {
      double risk = trigger.failureProbability();
      double planned = trigger.action() == Trigger.Action.REPLACE ? replacement : maintenance;
      cost += surviving * (risk * failure + (1 - risk) * planned);
      length +=
          surviving
              * trigger.frontier().part().expectedRun(trigger.frontier().start(), trigger.time());
      surviving *= 1 - risk;
    }
    return cost / length;
  }

  private static Optional<Trigger> next(
      TriggerProblem problem, ProportionalHazards part, double start, int number) {
    return Frontier.from(part, start).flatMap(frontier -> choose(problem, frontier, number));
  }

  private static Optional<Trigger> choose(TriggerProblem problem, Frontier frontier, int number) {
    Double pick = problem.picks().get(number);
    if (pick != null && frontier.contains(pick)) {
      return Optional.of(trigger(number, frontier, pick, Trigger.Origin.PICKED));
    }
    Trigger.Origin origin = pick == null ? Trigger.Origin.POLICY : Trigger.Origin.PICK_OFF_FRONTIER;
    double time = frontier.choose(problem.policy()).orElse(frontier.start());
    return time > frontier.start()
        ? Optional.of(trigger(number, frontier, time, origin))
        : Optional.empty();
  }

  private static Trigger trigger(
      int number, Frontier frontier, double time, Trigger.Origin origin) {
    double risk = frontier.part().failureProbability(frontier.start(), time);
    return new Trigger(number, frontier, time, risk, Trigger.Action.MAINTAIN, origin);
  }

  private static TriggerChain ended(List<Trigger> triggers, Ending ending) {
    int last = triggers.size() - 1;
    if (last >= 0) {
      triggers.set(last, triggers.get(last).asReplacement());
    }
    return new TriggerChain(triggers, ending);
  }
}
