package org.sustain.strategy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/** Makes the last choice in many fresh runs, closing in on the edge of a target or a budget. */
final class Settlement {
  private static final int HALVINGS = 6;

  /** A short search is sure of few slopes, and so must lean further on those. */
  private static final double[] LEANS = {0.25, 0.6};

  /** The share of the shown figures' margin that a target or a budget is kept inside by. */
  private static final double CAUTION = 0.4;

  private final Bench bench;
  private final Goal goal;
  private final Prices prices;
  private final Bench.Panel panel;
  private final double caution;

  /** Takes about this share of the search's effort. */
  Settlement(Bench bench, Goal goal, Prices prices, double share, int shownRuns) {
    this.bench = bench;
    this.goal = goal;
    this.prices = prices;
    panel = bench.new Panel(share / (goal instanceof Goal.LeastCost ? 2 : HALVINGS + 3));
    caution = CAUTION * Math.max(1, Math.sqrt((double) panel.count() / shownRuns));
  }

  /**
   * The best of the descent's strategy, those near it and the best before it.
   *
   * @param leaning the descent's strategy, by how far it leans toward availability
   * @param ladder it and the frontier's other strategies, cheapest first
   */
  Strategy choose(DoubleFunction<Strategy> leaning, List<Strategy> ladder, Strategy earlier) {
    Strategy found = leaning.apply(0);
    boolean met = meets(found);
    panel.judge(earlier);
    if (!(goal instanceof Goal.LeastCost)) {
      int way = met == (goal instanceof Goal.Target) ? -1 : 1;
      OptionalDouble enough =
          Arrays.stream(LEANS).filter(lean -> meets(leaning.apply(way * lean)) != met).findFirst();
      if (enough.isPresent()) {
        closeIn(share -> leaning.apply(way * enough.getAsDouble() * share), met);
      }
      if (enough.orElse(Line.NEVER) > LEANS[0]) {
        climb(ladder, ladder.indexOf(found), way, met);
      }
    }
    return Collections.min(panel.judged(), goal.ranking(caution)).strategy();
  }

  private void climb(List<Strategy> ladder, int from, int way, boolean met) {
    for (int rung = from + way; rung >= 0 && rung < ladder.size(); rung += way) {
      if (meets(ladder.get(rung)) != met) {
        closeIn(
            new Blend(
                    bench.renewals,
                    panel.judge(ladder.get(from)),
                    panel.judge(ladder.get(rung)),
                    prices.net())
                ::at,
            met);
        return;
      }
    }
  }

  /** Bisects a path from 0 to 1, only one end of which meets the goal. */
  private void closeIn(DoubleFunction<Strategy> path, boolean metAtStart) {
    double near = 0;
    double far = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (near + far) / 2;
      if (meets(path.apply(middle)) == metAtStart) {
        near = middle;
      } else {
        far = middle;
      }
    }
  }

  private boolean meets(Strategy strategy) {
    return goal.breach(panel.judge(strategy), caution) == 0;
  }
}
