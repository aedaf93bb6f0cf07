package org.sustain.strategy;

import java.util.List;

/**
 * What the search charges, as Lagrange multipliers: it minimises the weighted spend plus the priced
 * downtime, and moves the prices until the goal is met.
 *
 * @param downtime per unit of time that a unit is stopped
 * @param running what a unit spends per unit of time that it runs
 * @param weights of the spend in each span of a budget, averaging 1
 */
record Prices(double downtime, double running, List<Double> weights) {
  /** What a stop costs beyond the running that it saves; for the formulas, never quite nothing. */
  double net() {
    return Math.max(downtime - running, downtime / 50);
  }

  /** 0 past the last span. */
  double weight(int span) {
    return span < weights.size() ? weights.get(span) : 0;
  }

  Prices withDowntime(double price) {
    return new Prices(price, running, weights);
  }

  /** The same, with the part of the price that is beyond the cost of running multiplied. */
  Prices times(double factor) {
    return withDowntime(Math.max(downtime / 4, downtime + (factor - 1) * leeway()));
  }

  /** A candidate's weighted spend and priced downtime. */
  double charge(Candidate candidate) {
    double charge = downtime * candidate.average().downtime();
    for (int span = 0; span < weights.size(); span++) {
      charge += weight(span) * candidate.spends().get(span).mean();
    }
    return charge;
  }

  /** Near the cost of running, a small change of price changes much, so steps there are small. */
  double leeway() {
    return Math.max(downtime - running, downtime / 10);
  }
}
