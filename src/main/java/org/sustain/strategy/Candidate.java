package org.sustain.strategy;

import java.util.List;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.reliability.Estimate;

/**
 * A strategy, and how it fared in some runs.
 *
 * @param change its figures less those of the first strategy that it was run beside, run for run
 * @param spends in each of a budget's spans; with no budget, in the whole period
 * @param average the average run
 */
public record Candidate(
    Strategy strategy, Score score, Score change, List<Estimate> spends, Tally average) {
  public double cost() {
    return score.cost().mean();
  }

  public double spend() {
    return score.spend().mean();
  }

  public double availability() {
    return score.availability().mean();
  }
}
