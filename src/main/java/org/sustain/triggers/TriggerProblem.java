package org.sustain.triggers;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.sustain.reliability.ProportionalHazards;

/**
 * Everything that decides a component's triggers.
 *
 * @param part the part when new
 * @param picks what is decided by hand, by the trigger's number from 1; it overrides the policy
 */
public record TriggerProblem(
    ProportionalHazards part, Policy policy, StoppingRules stopping, Map<Integer, Pick> picks) {
  /**
   * A decision by hand about one trigger.
   *
   * @param skipped the indices of the covariates that this maintenance leaves as they are
   */
  public record Pick(OptionalDouble time, boolean replace, Set<Integer> skipped) {
    static final Pick NONE = new Pick(OptionalDouble.empty(), false, Set.of());
  }

  public TriggerProblem {
    picks = Map.copyOf(picks);
  }

  Pick pick(int number) {
    return picks.getOrDefault(number, Pick.NONE);
  }
}
