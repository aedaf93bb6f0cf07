package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.operations.Account;
import org.sustain.operations.Engine;
import org.sustain.operations.Line;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.sampling.KeyedRandom;

/** Improves every line of a strategy at once, from groups of runs that share their luck. */
final class Descent {
  /** The runs that share one luck. */
  private static final int GROUP = 8;

  private static final int MOST_GROUPS = 64;

  /** How far, in the end, a component answers for what its timing costs the others. */
  private static final double MOST_REGARD = 0.85;

  /** The share of a stop's setup that other jobs win back by using the stop. */
  private static final double SHARED_STOPS = 0.3;

  /** As a share of the whole search. */
  private static final double BETWEEN_CHECKS = 0.035;

  /** The formulas are asked again once the price's logarithm has moved this far. */
  private static final double REPRICE = 0.5;

  private final SearchContext context;
  private final SearchProblem problem;
  private final List<LineDistribution> distributions = new ArrayList<>();
  private final double[] ends;
  private final long seed;
  private final FailureCosts failureCosts;
  private Prices prices;
  private int groupsPlayed;

  /**
   * One group's draws and what came of them, each by component and then by run.
   *
   * @param own all that is charged to a component
   * @param shared the part of that which the other components' jobs can change
   * @param figures the average spend in each span, and then the average downtime
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(
      LineDistribution.Draw[][] draws,
      double[][] own,
      double[][] shared,
      double[][] luck,
      double[][] downtime,
      double[][] waiting,
      double[][] stops,
      double[] figures) {}

  Descent(SearchContext context, Strategy start, Prices prices) {
    this.context = context;
    this.prices = prices;
    problem = context.problem;
    seed = context.freshSeed();
    ends = problem.ends();
    failureCosts = new FailureCosts(context.renewals.size());
    for (Renewal renewal : context.renewals) {
      distributions.add(
          new LineDistribution(
              renewal,
              start.lines().get(distributions.size()),
              prices.net(),
              problem.operation().period()));
    }
  }

  /**
   * The best strategy as it now seems, in round numbers.
   *
   * @param lean toward more availability, or below 0 toward less spend. At the best strategy any
   *     small move trades one for the other at the price of downtime, so a small lean loses almost
   *     nothing
   */
  Strategy best(double lean) {
    return context.withLines(item -> distributions.get(item).best(lean));
  }

  /** As the goal has moved them. */
  Prices prices() {
    return prices;
  }

  /**
   * Descends until this share of the search's effort is used.
   *
   * @param boldness 1 to start with long steps, and less where the start is known to be good
   * @param check judges the best strategy now and then, if that is wanted
   */
  void run(
      double until, Goal goal, double boldness, @Nullable Function<Strategy, Candidate> check) {
    PriceControl control = new PriceControl(problem, goal);
    double from = context.effort.used();
    double pricedAt = prices.net();
    double checked = 0;
    double last = 0;
    while (context.effort.used() < until) {
      double done = Math.min(1, (context.effort.used() - from) / (until - from));
      double all = context.effort.runsIn(until - from);
      int groups = 2 * (int) Math.max(1, Math.min(MOST_GROUPS / 2.0, Math.sqrt(all) / 40));
      double share = Math.max(done - last, 1e-9);
      LineDistribution.Pace pace = pace(done, share, boldness);
      double[] figures = step(pace, done, boldness, share, groups);
      prices = control.steered(prices, figures, share, pace);
      if (Math.abs(Math.log(prices.net() / pricedAt)) > REPRICE) {
        pricedAt = prices.net();
        distributions.forEach(distribution -> distribution.reprice(prices.net()));
      }
      if (check != null && (done - checked) * (until - from) > BETWEEN_CHECKS) {
        checked = done;
        control.calibrate(check.apply(best(0)));
      }
      last = done;
    }
  }

  /** Steps and draws shrink as the descent goes on, and the averages reach back a fifth of it. */
  private static LineDistribution.Pace pace(double done, double share, double boldness) {
    return new LineDistribution.Pace(
        shrinking(0.1, 0.03, done),
        shrinking(boldness * 0.05, Math.sqrt(boldness) * 0.01, done),
        0.3 * (1 - 0.7 * done),
        Math.min(1, 5 * share / (done + 1e-9)));
  }

  private static double shrinking(double first, double last, double done) {
    return first * StrictMath.pow(last / first, done);
  }

  /** Takes one step, and gives its runs' average figures. */
  private double[] step(
      LineDistribution.Pace pace, double done, double boldness, double share, int groups) {
    int first = groupsPlayed;
    groupsPlayed += groups;
    List<Group> played = new ArrayList<>();
    context.runs.play(
        groups,
        GROUP * context.effort.events,
        (engine, from, to) ->
            IntStream.range(from, to)
                .mapToObj(number -> play(engine, first + number, pace))
                .toList(),
        played::addAll,
        context.progress);
    // At first each component answers only for itself, which is less exact but far less noisy.
    double regard = MOST_REGARD * Math.min(1, 1 - boldness + done / 0.4);
    double[] figures = new double[ends.length + 1];
    for (Group group : played) {
      learn(group, regard);
      Arrays.setAll(figures, i -> figures[i] + group.figures()[i] / groups);
    }
    distributions.forEach(distribution -> distribution.step(pace, 1 - Math.min(0.5, 3 * share)));
    failureCosts.fade();
    context.effort.count(groups * GROUP);
    return figures;
  }

  private Group play(Engine engine, int number, LineDistribution.Pace pace) {
    int items = distributions.size();
    Group group =
        new Group(
            new LineDistribution.Draw[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[ends.length + 1]);
    long luck = Runs.luck(seed, number);
    KeyedRandom random = new KeyedRandom();
    random.start(KeyedRandom.key(luck, -3));
    double setup = problem.operation().setupPenalty();
    for (int run = 0; run < GROUP; run++) {
      List<Line> lines = new ArrayList<>(items);
      for (int item = 0; item < items; item++) {
        group.draws()[item][run] = distributions.get(item).draw(random, pace);
        lines.add(group.draws()[item][run].line());
      }
      engine.startCounting(new Strategy(lines, problem.start().pins()), luck);
      double spent = 0;
      for (int span = 0; span < ends.length; span++) {
        Tally tally = engine.advanceTo(ends[span]);
        group.figures()[span] += (tally.spend() - spent) / GROUP;
        spent = tally.spend();
        group.figures()[ends.length] += span == ends.length - 1 ? tally.downtime() / GROUP : 0;
        // The tally is cumulative, so each span's weight is applied as a difference from the next.
        double weight = prices.weight(span) - prices.weight(span + 1);
        for (int item = 0; item < items; item++) {
          Account account = tally.of(item);
          double stops = setup * account.stops();
          group.own()[item][run] += weight * (account.spend() + stops);
          group.shared()[item][run] += weight * (account.parts() + account.work() + stops);
          if (span == ends.length - 1) {
            group.own()[item][run] += prices.downtime() * account.downtime();
            group.shared()[item][run] +=
                prices.downtime() * (account.downtime() - account.waiting());
            group.luck()[item][run] = account.excessFailures();
            group.downtime()[item][run] = account.downtime();
            group.waiting()[item][run] = account.waiting();
            group.stops()[item][run] = stops;
          }
        }
      }
    }
    return group;
  }

  private void learn(Group group, double regard) {
    int items = distributions.size();
    double[] fleet = new double[GROUP];
    double[] stopped = new double[GROUP];
    double[] means = new double[items];
    double all = 0;
    for (int item = 0; item < items; item++) {
      double[] luck = group.luck()[item];
      failureCosts.observe(item, luck, group.shared()[item]);
      double cost = failureCosts.of(item);
      for (int run = 0; run < GROUP; run++) {
        means[item] += group.shared()[item][run] / GROUP;
        group.own()[item][run] -= cost * luck[run];
        group.shared()[item][run] -= cost * luck[run];
        fleet[run] += group.shared()[item][run];
        stopped[run] += group.downtime()[item][run] - group.waiting()[item][run];
      }
      all += means[item];
    }
    LineDistribution.Outcome[] outcomes = new LineDistribution.Outcome[GROUP];
    for (int item = 0; item < items; item++) {
      double saved = (all - means[item]) / problem.unitTime();
      for (int run = 0; run < GROUP; run++) {
        double own = group.own()[item][run];
        double relief =
            saved * group.downtime()[item][run] + SHARED_STOPS * group.stops()[item][run];
        double others = regard * (fleet[run] - group.shared()[item][run]) - (1 - regard) * relief;
        outcomes[run] =
            new LineDistribution.Outcome(
                own + others,
                stopped[run] + group.waiting()[item][run],
                own - relief,
                group.downtime()[item][run]);
      }
      distributions.get(item).learn(group.draws()[item], outcomes);
    }
  }
}
