package org.sustain.triggers;

import java.util.Set;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;

/**
 * One maintenance or replacement in a part's life.
 *
 * @param number from 1
 * @param time the part's age
 * @param exposure the real risk since the previous trigger
 * @param skipped the indices of the covariates that this maintenance leaves as they are
 */
public record Trigger(
    int number,
    Frontier frontier,
    double time,
    Exposure exposure,
    Set<Integer> skipped,
    Action action,
    Origin origin) {
  /** What is done to the part. */
  public enum Action {
    MAINTAIN,
    REPLACE
  }

  /** Who chose the time. */
  public enum Origin {
    POLICY,
    /** The ceiling on risk, which came before the policy's age. */
    CEILING,
    PICKED,
    /** The policy, because the age picked by hand is off the frontier or over the ceiling. */
    PICK_OFF_FRONTIER
  }

  public double interval() {
    return time - frontier.start();
  }

  /** The real chance of failing since the previous trigger. */
  public double failureProbability() {
    return exposure.failureProbability();
  }

  public double reliabilityBefore() {
    return frontier.part().reliability(time);
  }

  /** What maintenance at this age restores reliability to, even where the part is replaced. */
  public double reliabilityAfter() {
    return maintained().reliability(time);
  }

  /** The part just after maintenance here. */
  ProportionalHazards maintained() {
    return frontier.part().maintainedAt(time, skipped);
  }

  Trigger asReplacement() {
    return new Trigger(number, frontier, time, exposure, skipped, Action.REPLACE, origin);
  }
}
