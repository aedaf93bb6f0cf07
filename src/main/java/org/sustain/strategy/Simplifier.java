package org.sustain.strategy;

import java.util.function.BiFunction;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/** Drops the planned jobs and early orders that gain nothing, so that nobody has to do them. */
final class Simplifier {
  /** The share of a component's cost that a plainer line is worth. */
  private static final double WORTH = 0.002;

  /** The share of the whole cost that one round of plainer lines may seem to lose. */
  private static final double WORTH_IN_ALL = 0.0004;

  private final SearchContext context;
  private final SearchContext.Sample sample;
  private final Prices prices;

  private final Strategy plain;

  /** Finds what this strategy can do without. */
  Simplifier(SearchContext context, SearchContext.Sample sample, Prices prices, Strategy strategy) {
    this.context = context;
    this.sample = sample;
    this.prices = prices;
    Strategy unplanned =
        tried(
            strategy,
            (item, line) ->
                context.renewals.get(item).longRunAge(line.source(), prices.net()) == Line.NEVER
                    ? line.withReplaceAt(Line.NEVER)
                    : line);
    Strategy unmaintained = tried(unplanned, (item, line) -> line.withMaintainEvery(Line.NEVER));
    plain = tried(unmaintained, (item, line) -> line.withOrderAge(Line.NEVER));
  }

  /** That strategy or one near it, without those things. */
  Strategy likewise(Strategy near) {
    return context.withLines(
        item -> {
          Line model = plain.lines().get(item);
          Line line = near.lines().get(item);
          return context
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
    Candidate before = sample.judge(strategy);
    Candidate all =
        sample.judge(
            context.withLines(
                item ->
                    context
                        .renewals
                        .get(item)
                        .rules()
                        .written(change.apply(item, strategy.lines().get(item)))));
    Strategy some =
        context.withLines(
            item ->
                (own(all, item) <= (1 + WORTH) * own(before, item) ? all : before)
                    .strategy()
                    .lines()
                    .get(item));
    return prices.charge(sample.judge(some)) <= (1 + WORTH_IN_ALL) * prices.charge(before)
        ? some
        : strategy;
  }

  private double own(Candidate candidate, int item) {
    return candidate
        .average()
        .of(item)
        .cost(prices.net(), context.problem.operation().setupPenalty());
  }
}
