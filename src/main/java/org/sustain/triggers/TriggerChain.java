package org.sustain.triggers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.reliability.Calculus;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;

/**
 * The triggers of one life. The last is the replacement, unless the part is left to fail.
 *
 * @param part the part at the start of the chain
 */
public record TriggerChain(ProportionalHazards part, List<Trigger> triggers, Ending ending) {
  /** Why the last trigger is the last. */
  public enum Ending {
    MAX_TRIGGERS,
    /** With no triggers at all, sensitivity never peaks: wear improves reliability. */
    NO_FRONTIER,
    MINIMUM_INTERVAL,
    REPLACE_BELOW,
    PICKED,
    SET_AGE,
    RUN_TO_FAILURE
  }

  public TriggerChain {
    triggers = List.copyOf(triggers);
  }

  /** Chooses a trigger on each frontier in turn, until something calls for replacement. */
  public static TriggerChain solve(TriggerProblem problem) {
    return new ChainBuilder(problem).from(problem.part(), 0, 1);
  }

  public Optional<Trigger> replacement() {
    return triggers.stream()
        .filter(trigger -> trigger.action() == Trigger.Action.REPLACE)
        .findFirst();
  }

  /** The real chance that a new part fails at some time before this trigger. */
  public double failureProbabilityBy(Trigger trigger) {
    return triggers.stream()
        .limit(trigger.number())
        .map(Trigger::exposure)
        .reduce(Exposure.NONE, Exposure::then)
        .failureProbability();
  }

  /** The whole life, which a failure or the replacement ends. */
  public Exposure life() {
    Exposure planned =
        triggers.stream().map(Trigger::exposure).reduce(Exposure.NONE, Exposure::then);
    double last = triggers.isEmpty() ? 0 : triggers.get(triggers.size() - 1).time();
    return replacement().isPresent()
        ? planned
        : planned.then(partAt(Double.POSITIVE_INFINITY).exposure(last, Double.POSITIVE_INFINITY));
  }

  /** Expected cost of a life over its expected length. */
  public double costRate(Prices prices) {
    double surviving = 1;
    double cost = 0;
    for (Trigger trigger : triggers) {
      surviving *= trigger.exposure().survival();
      cost +=
          surviving
              * (trigger.action() == Trigger.Action.REPLACE
                  ? prices.replacement()
                  : prices.maintenance());
    }
    Exposure life = life();
    return (cost + life.failureProbability() * prices.failure()) / life.run();
  }

  /** The part as it is at this age, after every maintenance before it. */
  public ProportionalHazards partAt(double age) {
    return triggers.stream()
        .filter(trigger -> trigger.action() == Trigger.Action.MAINTAIN && trigger.time() < age)
        .reduce((earlier, later) -> later)
        .map(Trigger::maintained)
        .orElse(part);
  }

  /** The age past which even a part just maintained is below this reliability. */
  public OptionalDouble lastAgeAbove(double reliability) {
    double scale = part.baseline().scale();
    return Calculus.firstRoot(
        age -> part.maintainedAt(age).logLoad(age) - Math.log(-Math.log(reliability)),
        0,
        scale * 1e-5,
        scale * 1e6);
  }
}
