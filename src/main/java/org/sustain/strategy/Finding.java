package org.sustain.strategy;

import java.util.List;

/**
 * What a search has found. Every candidate's figures are from the same runs, and its change is from
 * those of {@code before}.
 *
 * @param goal the one that was pursued, which is not the one asked for if downtime is too cheap
 * @param frontier cheapest first, each more available than the last
 * @param tried the other strategies that were judged on the way, in fewer runs
 * @param running about what a unit spends per unit of time that it runs
 * @param putOff the replacements that the best strategy delays until after the period
 * @param confirmed whether the figures are from runs that the search never saw
 */
public record Finding(
    Goal goal,
    Candidate best,
    Candidate before,
    Candidate runToFailure,
    List<Candidate> frontier,
    List<Candidate> tried,
    double running,
    List<PutOff> putOff,
    boolean confirmed) {

  /** Whether the best strategy meets the target or the budget, to within its margin. */
  public boolean meetsGoal() {
    return goal.breach(best, -1) == 0;
  }
}
