package org.sustain.strategy;

import java.util.Arrays;

/** Moves the prices during a descent, until the strategy that it is making just meets the goal. */
final class PriceControl {
  /** How often, over a whole descent, a steady gap would be added to the price's logarithm. */
  private static final double GAIN = 20;

  private static final double LARGEST_GAP = 0.6;
  private static final double LEAST_WEIGHT = 0.02;

  /** At this many times the cost of running, money no longer counts. */
  private static final double DEAREST = 2_000;

  private final SearchProblem problem;
  private final Goal goal;

  /** The spend in each span and then the downtime, as the drawn strategies have averaged lately. */
  private final double[] drawn;

  /**
   * How much less of each the best strategy has, since it is spared the draws' experiments, for
   * each unit of exploring. The experiments dwindle, and a plain average would go on allowing for
   * them.
   */
  private final double[] spared;

  /** How much the draws have explored lately. */
  private double explored;

  private int calibrations;

  PriceControl(SearchProblem problem, Goal goal) {
    this.problem = problem;
    this.goal = goal;
    drawn = new double[problem.ends().length + 1];
    spared = new double[drawn.length];
  }

  /** Compares the best strategy with the draws that it is an average of. */
  void calibrate(Candidate best) {
    calibrations++;
    for (int i = 0; i < drawn.length; i++) {
      double own =
          i < best.spends().size() ? best.spends().get(i).mean() : best.average().downtime();
      spared[i] += ((drawn[i] - own) / explored - spared[i]) / Math.min(5, calibrations);
    }
  }

  /**
   * The prices for the next step.
   *
   * @param figures the last step's average spend in each span, and then its downtime
   * @param share of the descent that the step was
   */
  Prices steered(Prices prices, double[] figures, double share, LineDistribution.Pace pace) {
    explored += pace.weight() * (pace.exploring() - explored);
    double[] best = new double[figures.length];
    Arrays.setAll(best, i -> figures[i] - pace.exploring() * spared[i]);
    Arrays.setAll(drawn, i -> drawn[i] + pace.weight() * (figures[i] - drawn[i]));
    int spans = figures.length - 1;
    double downtime = Math.max(best[spans], figures[spans] / 2) + Double.MIN_NORMAL;
    // The first steps gain much at any price, so the gap says little until they are over.
    double gain = calibrations < 2 ? 0 : Math.min(1, GAIN * share);
    Prices next = prices;
    if (goal instanceof Goal.Target target) {
      double allowed = (1 - target.availability()) * problem.unitTime();
      next = prices.times(Math.exp(gain * bounded(downtime / (allowed + Double.MIN_NORMAL) - 1)));
    } else if (goal instanceof Goal.Budget budget) {
      double[] weights = new double[spans];
      for (int span = 0; span < spans; span++) {
        // Along the frontier, money that is left buys downtime at its price.
        double left = budget.allowances().get(span).amount() - best[span];
        double gap =
            bounded(left * spans / (prices.downtime() * Math.max(downtime, drawn[spans] / 2)));
        weights[span] = prices.weight(span) * Math.exp(-gain * gap);
      }
      double mean = Arrays.stream(weights).average().orElseThrow();
      next =
          new Prices(
              prices.times(1 / mean).downtime(),
              prices.running(),
              Arrays.stream(weights)
                  .mapToObj(each -> Math.max(LEAST_WEIGHT, each / mean))
                  .toList());
    }
    return next.equals(prices)
        ? prices
        : next.withDowntime(Math.min(next.downtime(), DEAREST * prices.running()));
  }

  private static double bounded(double gap) {
    return Math.max(-LARGEST_GAP, Math.min(LARGEST_GAP, gap));
  }
}
