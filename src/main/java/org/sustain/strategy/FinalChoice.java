package org.sustain.strategy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/** Makes the last choice in many fresh runs, closing in on the edge of a target or a budget. */
final class FinalChoice {
  /** Of each of the two bisections. */
  private static final int HALVINGS = 3;

  /** A short search is sure of few slopes, and so must lean further on those. */
  private static final double[] LEANS = {0.1, 0.25, 0.6};

  /** The share of the shown figures' margin that a target or a budget is kept inside by. */
  private static final double CAUTION = 0.4;

  private final SearchContext context;
  private final Goal goal;
  private final Prices prices;
  private final SearchContext.Sample sample;
  private final double caution;

  /** Takes about this share of the search's effort. */
  FinalChoice(SearchContext context, Goal goal, Prices prices, double share, int shownRuns) {
    this.context = context;
    this.goal = goal;
    this.prices = prices;
    sample = context.new Sample(share / (goal instanceof Goal.LeastCost ? 2 : 2 * HALVINGS + 3));
    caution = CAUTION * Math.max(1, Math.sqrt((double) sample.count() / shownRuns));
  }

  /**
   * The best of the descent's strategy, those near it and the best before it.
   *
   * @param leaning the descent's strategy, by how far it leans toward availability
   * @param frontier it and the frontier's other strategies, cheapest first
   */
  Strategy choose(DoubleFunction<Strategy> leaning, List<Strategy> frontier, Strategy earlier) {
    Strategy found = leaning.apply(0);
    boolean met = meets(found);
    sample.judge(earlier);
    if (!(goal instanceof Goal.LeastCost)) {
      int way = met == (goal instanceof Goal.Target) ? -1 : 1;
      OptionalDouble enough =
          Arrays.stream(LEANS).filter(lean -> meets(leaning.apply(way * lean)) != met).findFirst();
      if (enough.isPresent()) {
        closeIn(share -> leaning.apply(way * enough.getAsDouble() * share), met);
      }
      if (enough.orElse(Line.NEVER) > LEANS[1]) {
        climb(frontier, frontier.indexOf(found), way, met);
      }
    }
    return Collections.min(sample.judged(), goal.ranking(caution)).strategy();
  }

  /** Goes along the frontier to the first point across the edge, and closes in from there. */
  private void climb(List<Strategy> frontier, int from, int way, boolean met) {
    for (int point = from + way; point >= 0 && point < frontier.size(); point += way) {
      if (meets(frontier.get(point)) != met) {
        closeIn(blend(frontier.get(from), frontier.get(point)), met);
        return;
      }
    }
  }

  /**
   * Bisects a path from 0 to 1, only one end of which meets the goal. Round numbers make it go in
   * jumps, so the last jump is then taken a line at a time.
   */
  private void closeIn(DoubleFunction<Strategy> path, boolean metAtStart) {
    double near = bisected(path, metAtStart);
    bisected(blend(path.apply(near), path.apply(near + Math.pow(0.5, HALVINGS))), metAtStart);
  }

  /** Gives the furthest point tried that is on the same side of the goal as the start. */
  private double bisected(DoubleFunction<Strategy> path, boolean metAtStart) {
    double near = 0;
    for (int i = 1; i <= HALVINGS; i++) {
      double middle = near + Math.pow(0.5, i);
      near = meets(path.apply(middle)) == metAtStart ? middle : near;
    }
    return near;
  }

  private DoubleFunction<Strategy> blend(Strategy from, Strategy to) {
    return new Blend(context.renewals, sample.judge(from), sample.judge(to), prices.net())::at;
  }

  private boolean meets(Strategy strategy) {
    return goal.breach(sample.judge(strategy), caution) == 0;
  }
}
