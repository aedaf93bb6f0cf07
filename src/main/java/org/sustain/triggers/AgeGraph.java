package org.sustain.triggers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;

/**
 * Candidate ages, joined by the stretches that a part could run between them. Node 0 is the new
 * part.
 *
 * <p>A ratio of cost to time is minimised by Dinkelbach's method: for a trial rate g, the policy
 * with the least (cost − g·time) is a shortest path, and its own rate is the next trial.
 */
final class AgeGraph {
  /** A plan must beat running to failure, or a simpler plan, by more than rounding. */
  private static final double CLEAR_MARGIN = 1 - 1e-9;

  private static final int FAILURE = -1;

  /** A policy and its cost rate. */
  record Route(Policy.Ages ages, double rate) {
    boolean beats(Route other) {
      return rate < other.rate * CLEAR_MARGIN;
    }
  }

  /** Run to the node {@code to}, or to failure, and there maintain or replace. */
  private record Edge(int to, Exposure exposure, double risk, double survival, boolean replace) {}

  private final LeastCost.Problem problem;
  private final ExposureTable table;
  private final double[] ages;
  private final List<List<Edge>> edges = new ArrayList<>();

  /** In a grid, the exposure from each node to each later one in turn, whether allowed or not. */
  private final List<List<Exposure>> stretches = new ArrayList<>();

  private AgeGraph(LeastCost.Problem problem, ExposureTable table, double[] candidates) {
    this.table = table;
    this.problem = problem;
    this.ages = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(candidates)).toArray();
    Arrays.stream(ages).forEach(age -> edges.add(new ArrayList<>()));
  }

  /**
   * Any of these rising ages may be the replacement and, if maintaining, any may be a maintenance.
   */
  static AgeGraph grid(
      LeastCost.Problem problem, ExposureTable table, double[] candidates, boolean maintaining) {
    AgeGraph graph = new AgeGraph(problem, table, candidates);
    graph.joinAll(maintaining, from -> List.of());
    return graph;
  }

  /**
   * An even grid with maintenance, stretched to twice its ages. The first half of the new ages are
   * every other one of these, so the stretches between them are not integrated again.
   */
  AgeGraph doubled() {
    AgeGraph graph =
        new AgeGraph(problem, table, Arrays.stream(ages).skip(1).map(age -> 2 * age).toArray());
    graph.joinAll(
        true,
        from -> {
          List<Exposure> fine = 2 * from < ages.length ? stretches.get(2 * from) : List.of();
          return IntStream.range(0, fine.size() / 2).mapToObj(i -> fine.get(2 * i + 1)).toList();
        });
    return graph;
  }

  /** The same sequence of actions, each at its age or a little to either side. */
  static AgeGraph around(
      LeastCost.Problem problem, ExposureTable table, Policy.Ages policy, double share) {
    List<Double> old = policy.ages();
    AgeGraph graph =
        new AgeGraph(
            problem,
            table,
            IntStream.range(0, old.size())
                .boxed()
                .flatMapToDouble(
                    i -> {
                      double before = old.get(i) - (i == 0 ? 0 : old.get(i - 1));
                      double step =
                          share
                              * (i + 1 < old.size()
                                  ? Math.min(before, old.get(i + 1) - old.get(i))
                                  : before);
                      return DoubleStream.of(old.get(i) - step, old.get(i), old.get(i) + step);
                    })
                .toArray());
    double[] ages = graph.ages;
    fromEach(
        ages.length,
        from -> {
          int first = (from + 2) / 3 * 3 + 1;
          if (first >= ages.length && !policy.replaced()) {
            graph.join(from, FAILURE, graph.toFailure(from), false);
          }
          Exposure exposure = Exposure.NONE;
          for (int to = first; to < Math.min(first + 3, ages.length); to++) {
            exposure = graph.extended(from, exposure, ages[to == first ? from : to - 1], ages[to]);
            graph.join(from, to, exposure, policy.replaced() && first + 3 == ages.length);
          }
        });
    return graph;
  }

  /** The cheapest policy; one of infinite rate if the limits allow none. */
  Route cheapest() {
    Route best =
        edges.get(0).stream()
            .filter(edge -> edge.to() == FAILURE)
            .findFirst()
            .map(edge -> follow(new Edge[] {edge}))
            .orElse(new Route(Policy.Ages.RUN_TO_FAILURE, Double.POSITIVE_INFINITY));
    while (true) {
      Edge[] choices = bestEdges(Double.isFinite(best.rate()) ? best.rate() : 0);
      if (choices[0] == null) {
        return best;
      }
      Route next = follow(choices);
      if (!(best.ages().ages().isEmpty() ? next.beats(best) : next.rate() < best.rate())) {
        return best;
      }
      best = next;
    }
  }

  /** Each node's edges are its own, so every core can help. */
  private static void fromEach(int nodes, IntConsumer joinFrom) {
    IntStream.range(0, nodes).parallel().forEach(joinFrom);
  }

  /** Joins each node to the later ones, given the first of its stretches where they are known. */
  private void joinAll(boolean maintaining, IntFunction<List<Exposure>> known) {
    IntStream.range(0, ages.length)
        .forEach(from -> stretches.add(new ArrayList<>(known.apply(from))));
    fromEach(
        maintaining ? ages.length : 1,
        from -> {
          ProportionalHazards part = problem.part().maintainedAt(ages[from]);
          join(from, FAILURE, toFailure(from), false);
          List<Exposure> row = stretches.get(from);
          Exposure exposure = Exposure.NONE;
          for (int to = from + 1; to < ages.length && exposure.survival() > 1e-7; to++) {
            if (row.size() < to - from) {
              // A grid spans so many of the table's patches that integrating is quicker.
              row.add(exposure.then(part.exposure(ages[to - 1], ages[to])));
            }
            exposure = row.get(to - from - 1);
            join(from, to, exposure, true);
            if (maintaining) {
              join(from, to, exposure, false);
            }
          }
        });
  }

  private Exposure toFailure(int from) {
    return extended(from, Exposure.NONE, ages[from], Double.POSITIVE_INFINITY);
  }

  /** The exposure from a node to the age {@code end}, given that as far as {@code reached}. */
  private Exposure extended(int from, Exposure soFar, double reached, double end) {
    return table
        .between(ages[from], end)
        .orElseGet(
            () -> soFar.then(problem.part().maintainedAt(ages[from]).exposure(reached, end)));
  }

  private void join(int from, int to, Exposure exposure, boolean replace) {
    StoppingRules limits = problem.limits();
    boolean tooSoon = from > 0 && to != FAILURE && ages[to] - ages[from] < limits.minimumInterval();
    double risk = exposure.failureProbability();
    if (!tooSoon && risk <= limits.riskCeiling()) {
      edges.get(from).add(new Edge(to, exposure, risk, exposure.survival(), replace));
    }
  }

  private Edge[] bestEdges(double rate) {
    Prices prices = problem.prices();
    Edge[] choices = new Edge[ages.length];
    double[] values = new double[ages.length];
    for (int from = ages.length - 1; from >= 0; from--) {
      values[from] = Double.POSITIVE_INFINITY;
      for (Edge edge : edges.get(from)) {
        double then =
            edge.to() == FAILURE
                ? 0
                : edge.replace() ? prices.replacement() : prices.maintenance() + values[edge.to()];

        double value =
            edge.risk() * prices.failure() - rate * edge.exposure().run() + edge.survival() * then;
        if (value < values[from]) {
          values[from] = value;
          choices[from] = edge;
        }
      }
    }
    return choices;
  }

  private Route follow(Edge[] choices) {
    Prices prices = problem.prices();
    List<Double> taken = new ArrayList<>();
    Exposure life = Exposure.NONE;
    double cost = 0;
    for (Edge edge = choices[0]; ; edge = choices[edge.to()]) {
      life = life.then(edge.exposure());
      if (edge.to() != FAILURE) {
        taken.add(ages[edge.to()]);
        cost += life.survival() * (edge.replace() ? prices.replacement() : prices.maintenance());
      }
      if (edge.to() == FAILURE || edge.replace()) {
        return new Route(
            new Policy.Ages(taken, edge.replace()),
            (cost + life.failureProbability() * prices.failure()) / life.run());
      }
    }
  }
}
