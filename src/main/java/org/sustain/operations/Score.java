package org.sustain.operations;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sustain.reliability.Estimate;

/** What a strategy comes to over the period; or, from paired runs, how two strategies differ. */
public record Score(Estimate cost, Estimate spend, Estimate availability) {
  /** Gathers runs into a score. */
  public static final class Builder {
    private final SummaryStatistics costs = new SummaryStatistics();
    private final SummaryStatistics spends = new SummaryStatistics();
    private final SummaryStatistics availabilities = new SummaryStatistics();

    public void add(double cost, double spend, double availability) {
      costs.addValue(cost);
      spends.addValue(spend);
      availabilities.addValue(availability);
    }

    public Score build() {
      return new Score(Estimate.of(costs), Estimate.of(spends), Estimate.of(availabilities));
    }
  }

  /** The same difference, the other way round. */
  public Score negated() {
    return new Score(cost.negated(), spend.negated(), availability.negated());
  }
}
