package org.sustain.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.triggers.TriggerChain.Ending;

/** Follows a policy, the user's picks and the stopping rules from one trigger to the next. */
record ChainBuilder(TriggerProblem problem) {
  /** The rest of a life, from a part in this state just after trigger {@code number} − 1. */
  TriggerChain from(ProportionalHazards part, double start, int number) {
    List<Trigger> triggers = new ArrayList<>();
    Optional<Trigger> next = next(part, start, number);
    while (next.isPresent()) {
      Trigger trigger = next.get();
      if (!triggers.isEmpty() && isTooSoon(trigger)) {
        return ended(part, triggers, Ending.MINIMUM_INTERVAL);
      }
      triggers.add(trigger);
      Optional<Ending> ending = ending(trigger);
      if (ending.isPresent()) {
        return ended(part, triggers, ending.get());
      }
      next = next(trigger.maintained(), trigger.time(), trigger.number() + 1);
    }
    if (problem.policy() instanceof Policy.Ages ages) {
      return ages.replaced()
          ? ended(part, triggers, Ending.SET_AGE)
          : new TriggerChain(part, triggers, Ending.RUN_TO_FAILURE);
    }
    return ended(part, triggers, Ending.NO_FRONTIER);
  }

  boolean isTooSoon(Trigger trigger) {
    return !(problem.policy() instanceof Policy.Ages)
        && trigger.interval() < problem.stopping().minimumInterval();
  }

  /** Why this trigger must be the replacement, whatever would follow it. */
  Optional<Ending> ending(Trigger trigger) {
    if (problem.pick(trigger.number()).replace()) {
      return Optional.of(Ending.PICKED);
    }
    if (problem.policy() instanceof Policy.Ages ages) {
      return Optional.of(Ending.SET_AGE)
          .filter(last -> ages.replaced() && trigger.number() >= ages.ages().size());
    }
    if (trigger.number() >= problem.stopping().maxTriggers()) {
      return Optional.of(Ending.MAX_TRIGGERS);
    }
    return Optional.of(Ending.REPLACE_BELOW)
        .filter(low -> trigger.reliabilityAfter() < problem.stopping().replaceBelow());
  }

  Optional<Trigger> next(ProportionalHazards part, double start, int number) {
    Frontier frontier = Frontier.from(part, start);
    double ceiling = problem.stopping().riskCeiling();
    OptionalDouble picked = problem.pick(number).time();
    if (picked.stream()
        .anyMatch(age -> frontier.contains(age) && frontier.capped(age, ceiling) == age)) {
      return Optional.of(trigger(number, frontier, picked.getAsDouble(), Trigger.Origin.PICKED));
    }
    double chosen = choose(frontier, number);
    double time = chosen > start ? frontier.capped(chosen, ceiling) : start;
    Trigger.Origin origin =
        picked.isPresent()
            ? Trigger.Origin.PICK_OFF_FRONTIER
            : time < chosen ? Trigger.Origin.CEILING : Trigger.Origin.POLICY;
    return time > start ? Optional.of(trigger(number, frontier, time, origin)) : Optional.empty();
  }

  Trigger trigger(int number, Frontier frontier, double time, Trigger.Origin origin) {
    return new Trigger(
        number,
        frontier,
        time,
        frontier.part().exposure(frontier.start(), time),
        problem.pick(number).skipped(),
        Trigger.Action.MAINTAIN,
        origin);
  }

  /** The policy's age, or the frontier's start if it has none left. */
  private double choose(Frontier frontier, int number) {
    double start = frontier.start();
    if (problem.policy() instanceof Policy.Ages ages) {
      return ages.ages().stream()
          .skip(number - 1L)
          .filter(age -> age > start)
          .findFirst()
          .orElse(start);
    }
    if (problem.policy() instanceof Policy.Threshold threshold) {
      return frontier.part().ageAtLoad(start, Math.log(-Math.log(threshold.level()))).orElse(start);
    }
    return frontier.isEmpty()
        ? start
        : frontier.balance(((Policy.Balanced) problem.policy()).preference());
  }

  private static TriggerChain ended(
      ProportionalHazards part, List<Trigger> triggers, Ending ending) {
    int last = triggers.size() - 1;
    if (last >= 0) {
      triggers.set(last, triggers.get(last).asReplacement());
    }
    return new TriggerChain(part, triggers, ending);
  }
}
