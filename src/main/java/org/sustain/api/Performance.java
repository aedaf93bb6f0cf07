package org.sustain.api;

import org.sustain.operations.Score;

/**
 * What a strategy comes to over the project's costing period, averaged over the simulated runs.
 * Each margin is half the width of the average's 95% confidence interval.
 *
 * @param cost the spend plus the price of the downtime, in the project's currency
 * @param spend what is paid for parts, work, stock and stops
 * @param availability the share of the time for which the units can run, from 0 to 1
 */
public record Performance(
    double cost,
    double costMargin,
    double spend,
    double spendMargin,
    double availability,
    double availabilityMargin) {

  static Performance of(Score score) {
    return new Performance(
        score.cost().mean(),
        score.cost().margin(),
        score.spend().mean(),
        score.spend().margin(),
        score.availability().mean(),
        score.availability().margin());
  }
}
