package org.sustain.triggers;

/**
 * One maintenance or replacement in a part's life.
 *
 * @param number from 1
 * @param time the part's age
 * @param failureProbability the real chance of failing since the previous trigger
 */
public record Trigger(
    int number,
    Frontier frontier,
    double time,
    double failureProbability,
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
    PICKED,
    /** The policy, because the age picked by hand is no longer on the frontier. */
    PICK_OFF_FRONTIER
  }

  public double interval() {
    return time - frontier.start();
  }

  public double reliabilityBefore() {
    return frontier.part().reliability(time);
  }

  /** What maintenance at this age restores reliability to, even where the part is replaced. */
  public double reliabilityAfter() {
    return frontier.part().maintainedAt(time).reliability(time);
  }

  Trigger asReplacement() {
    return new Trigger(number, frontier, time, failureProbability, Action.REPLACE, origin);
  }
}
