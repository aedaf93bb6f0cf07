package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sustain.operations.Strategy;

/**
 * Finds the strategies on either side of the best one, by short descents at other prices of
 * downtime: the weighted-sum method.
 */
final class FrontierTracer {
  static final int POINTS = 13;

  /**
   * How many times the best strategy's price of downtime each side of the frontier is traced at.
   */
  private static final double[] FACTORS = {0.55, 0.3, 0.15, 1.8, 3.5, 9, 40};

  /** How far the frontier's nearest points lean from the best strategy. */
  private static final double NEAR = 0.1;

  private final SearchContext context;
  private final SearchContext.Sample glance;

  /** The strategies that are judged only for comparison, since they need not keep the rules. */
  private final Set<Strategy> benchmarks = new HashSet<>();

  /** Takes its points from all that {@code glance} has judged. */
  FrontierTracer(SearchContext context, SearchContext.Sample glance, Strategy lawfulStart) {
    this.context = context;
    this.glance = glance;
    benchmarks.add(context.problem.start());
    benchmarks.add(context.problem.start().runToFailure());
    benchmarks.remove(lawfulStart);
  }

  /**
   * The best strategy between its neighbours at other prices of downtime, cheapest first.
   *
   * @param leaning the best strategy, by how far it leans toward availability
   * @param until the share of the search's effort at which to be done
   */
  List<Strategy> trace(
      DoubleFunction<Strategy> leaning, Prices prices, double until, Runnable onPoint) {
    List<Strategy> points =
        new ArrayList<>(DoubleStream.of(-NEAR, 0, NEAR).mapToObj(leaning).toList());
    points.forEach(glance::judge);
    for (int i = 0; i < FACTORS.length; i++) {
      boolean cheaper = FACTORS[i] < 1;
      Prices asked = prices.times(FACTORS[i]);
      Strategy near = points.get(cheaper ? 0 : points.size() - 1);
      Strategy start =
          Collections.min(
              List.of(near, context.guess(asked.net())),
              Comparator.comparingDouble(each -> asked.charge(glance.judge(each))));
      Descent descent = new Descent(context, start, asked);
      double used = context.effort.used();
      descent.run(used + (until - used) / (FACTORS.length - i), new Goal.LeastCost(), 0.5, null);
      Strategy point = descent.best(0);
      points.add(cheaper ? 0 : points.size(), point);
      glance.judge(point);
      onPoint.run();
    }
    return points;
  }

  /** The best of all that has been judged, as a frontier. */
  List<Candidate> corners(Strategy best) {
    Candidate own = glance.judge(best);
    List<Candidate> lawful =
        glance.judged().stream().filter(each -> !benchmarks.contains(each.strategy())).toList();
    return Frontier.corners(lawful, own, POINTS - 3);
  }

  /** The frontier, with its widest gaps filled by blends. */
  List<Candidate> filled(Strategy best) {
    List<Candidate> points = corners(best);
    Set<List<Strategy>> split = new HashSet<>();
    for (int tries = 0; tries < 2 * POINTS && points.size() < POINTS; tries++) {
      for (int gap : Frontier.gaps(points)) {
        Candidate one = points.get(gap);
        Candidate next = points.get(gap + 1);
        if (split.add(List.of(one.strategy(), next.strategy()))) {
          double price =
              (next.spend() - one.spend()) / (one.average().downtime() - next.average().downtime());
          Candidate middle = glance.judge(new Blend(context.renewals, one, next, price).at(0.5));
          points = Frontier.of(Stream.concat(points.stream(), Stream.of(middle)).toList());
          break;
        }
      }
    }
    return points;
  }
}
