package org.sustain.triggers;

import java.util.Map;
import org.sustain.reliability.ProportionalHazards;

/**
 * Everything that decides a component's triggers.
 *
 * @param part the part when new
 * @param picks ages chosen by hand, by the trigger's number from 1; they override the policy
 */
public record TriggerProblem(
    ProportionalHazards part, Policy policy, StoppingRules stopping, Map<Integer, Double> picks) {
  public TriggerProblem {
    picks = Map.copyOf(picks);
  }

  /** The same problem for a part whose hazard is e^β times as high. */
  public TriggerProblem adjusted(double beta) {
    return new TriggerProblem(
        new ProportionalHazards(part.baseline().adjusted(beta), part.covariates()),
        policy,
        stopping,
        picks);
  }
}
