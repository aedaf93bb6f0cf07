package org.sustain.strategy;

import java.util.function.BiFunction;
import org.sustain.operations.Account;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/** Drops the planned jobs and early orders that gain nothing, so that nobody has to do them. */
final class Simplifier {
  /** The share of a component's cost that a plainer line is worth. */
  private static final double WORTH = 0.002;

  /** The share of the whole cost that one round of plainer lines may seem to lose. */
  private static final double WORTH_IN_ALL = 0.0004;

  private final Bench bench;
  private final Bench.Panel panel;
  private final Prices prices;

  private final Strategy plain;

  /** Finds what this strategy can do without. */
  Simplifier(Bench bench, Bench.Panel panel, Prices prices, Strategy strategy) {
    this.bench = bench;
    this.panel = panel;
    this.prices = prices;
    Strategy unplanned =
        tried(
            strategy,
            (item, line) ->
                bench.renewals.get(item).longRunAge(line.source(), prices.net()) == Line.NEVER
                    ? line.withReplaceAt(Line.NEVER)
                    : line);
    Strategy unmaintained = tried(unplanned, (item, line) -> line.withMaintainEvery(Line.NEVER));
    plain = tried(unmaintained, (item, line) -> line.withOrderAge(Line.NEVER));
  }

  /** That strategy or one near it, without those things. */
  Strategy likewise(Strategy near) {
    return bench.withLines(
        item -> {
          Line model = plain.lines().get(item);
          Line line = near.lines().get(item);
          return bench
              .renewals
              .get(item)
              .rules()
              .written(
                  line.withOrderAge(unless(model.orderAge(), line.orderAge()))
                      .withMaintainEvery(unless(model.maintainEvery(), line.maintainEvery()))
                      .withReplaceAt(unless(model.replaceAt(), line.replaceAt())));
        });
  }

  private static double unless(double model, double age) {
    return model == Line.NEVER ? model : age;
  }

  /** Tries the change on every line at once, and keeps it on those that it does not harm. */
  private Strategy tried(Strategy strategy, BiFunction<Integer, Line, Line> change) {
    Candidate before = panel.judge(strategy);
    Candidate all =
        panel.judge(
            bench.withLines(
                item ->
                    bench
                        .renewals
                        .get(item)
                        .rules()
                        .written(change.apply(item, strategy.lines().get(item)))));
    Strategy some =
        bench.withLines(
            item ->
                (own(all, item) <= (1 + WORTH) * own(before, item) ? all : before)
                    .strategy()
                    .lines()
                    .get(item));
    return prices.charge(panel.judge(some)) <= (1 + WORTH_IN_ALL) * prices.charge(before)
        ? some
        : strategy;
  }

  private double own(Candidate candidate, int item) {
    Account account = candidate.average().of(item);
    return account.spend()
        + prices.net() * account.downtime()
        + bench.problem.operation().setupPenalty() * account.stops();
  }
}
