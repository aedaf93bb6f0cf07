package org.sustain.simulation;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The planned work.
 *
 * @param shutdowns their times, in order
 * @param jobs by position, in time order; a position with none may be left out
 */
public record Programme(List<Double> shutdowns, Map<Integer, List<Job>> jobs) {
  public static final Programme RUN_TO_FAILURE = new Programme(List.of(), Map.of());

  /**
   * One job, in the shutdown of this index.
   *
   * @param skipped the indices of the covariates that a maintenance leaves as they are
   */
  public record Job(int shutdown, boolean replacement, Set<Integer> skipped) {
    static Job replacing(int shutdown) {
      return new Job(shutdown, true, Set.of());
    }
  }

  public Programme {
    shutdowns = List.copyOf(shutdowns);
    jobs = Map.copyOf(jobs);
  }
}
