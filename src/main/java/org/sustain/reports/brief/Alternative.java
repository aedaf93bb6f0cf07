package org.sustain.reports.brief;

import java.util.Map;
import java.util.Optional;
import org.sustain.operations.Score;

/**
 * The plan, or another way of running the same equipment.
 *
 * @param meaning what it is, in a phrase
 * @param result empty for a scenario that cannot be set beside the plan
 */
public record Alternative(Kind kind, String name, String meaning, Optional<Result> result) {
  static final String PLAN = "This plan";
  static final String TODAY = "Today's way";
  static final String RUN_TO_FAILURE = "Run to failure";

  /** Where it comes from. */
  public enum Kind {
    PLAN,
    TODAY,
    RUN_TO_FAILURE,
    KEPT,
    SCENARIO
  }

  /**
   * How it fares.
   *
   * @param change its figures less the plan's
   * @param costs by kind, as in {@link Expectation#costs}; none for a scenario
   */
  public record Result(Score score, Score change, Map<String, Double> costs) {}
}
