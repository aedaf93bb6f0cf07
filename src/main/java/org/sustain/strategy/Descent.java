package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.operations.Account;
import org.sustain.operations.Dice;
import org.sustain.operations.Engine;
import org.sustain.operations.Line;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;

/** Improves every line of a strategy at once, from groups of runs that share their luck. */
final class Descent {
  /** The runs that share one luck. */
  private static final int GROUP = (int) Tune.v("group", 8);

  private static final int MOST_GROUPS = 64;
  private static final int CHECKS = 20;

  /** The formulas are asked again once the price's logarithm has moved this far. */
  private static final double REPRICE = 0.5;

  private final Bench bench;
  private final SearchProblem problem;
  private final List<Belief> beliefs = new ArrayList<>();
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
      Belief.Draw[][] draws,
      double[][] own,
      double[][] shared,
      double[][] luck,
      double[][] downtime,
      double[][] stops,
      double[] figures) {}

  Descent(Bench bench, Strategy start, Prices prices) {
    this.bench = bench;
    this.prices = prices;
    problem = bench.problem;
    seed = bench.freshSeed();
    ends = problem.ends();
    failureCosts = new FailureCosts(bench.renewals.size());
    for (Renewal renewal : bench.renewals) {
      beliefs.add(
          new Belief(
              renewal,
              start.lines().get(beliefs.size()),
              prices.net(),
              problem.operation().period()));
    }
  }

  /** The best strategy as it now seems, in round numbers. */
  Strategy best() {
    return bench.withLines(item -> beliefs.get(item).best());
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
    Steering steering = new Steering(problem, goal);
    double from = bench.effort.used();
    double pricedAt = prices.net();
    double checked = 0;
    double last = 0;
    while (bench.effort.used() < until) {
      double done = Math.min(1, (bench.effort.used() - from) / (until - from));
      double all = bench.effort.runsIn(until - from);
      int groups =
          2 * (int) Math.max(1, Math.min(MOST_GROUPS / 2.0, Math.sqrt(all) / Tune.v("gdiv", 40)));
      double share = Math.max(done - last, 1e-9);
      Belief.Pace pace = pace(done, share, boldness);
      double[] figures = step(pace, done, share, groups);
      prices = steering.steered(prices, figures, share, pace.weight());
      if (Math.abs(Math.log(prices.net() / pricedAt)) > REPRICE) {
        pricedAt = prices.net();
        beliefs.forEach(belief -> belief.reprice(prices.net()));
      }
      if (check != null && done > checked + 1.0 / CHECKS) {
        checked = done;
        steering.calibrate(check.apply(best()));
      }
      last = done;
    }
  }

  /** Steps and draws shrink as the descent goes on, and the averages reach back a fifth of it. */
  private static Belief.Pace pace(double done, double share, double boldness) {
    return new Belief.Pace(
        shrinking(Tune.v("s0", 0.16), Tune.v("s1", 0.08), done),
        shrinking(boldness * Tune.v("r0", 0.05), Tune.v("r1", 0.01), done),
        Tune.v("ex", 0.3) * (1 - 0.7 * done),
        Math.min(1, Tune.v("avg", 5) * share / (done + 1e-9)));
  }

  private static double shrinking(double first, double last, double done) {
    return first * StrictMath.pow(last / first, done);
  }

  /** Takes one step, and gives its runs' average figures. */
  private double[] step(Belief.Pace pace, double done, double share, int groups) {
    int first = groupsPlayed;
    groupsPlayed += groups;
    List<Group> played = new ArrayList<>();
    bench.runs.play(
        groups,
        GROUP * bench.effort.events,
        (engine, from, to) ->
            IntStream.range(from, to)
                .mapToObj(number -> play(engine, first + number, pace))
                .toList(),
        played::addAll,
        bench.progress);
    double regard =
        Tune.v("l0", 0)
            + (Tune.v("l1", 1) - Tune.v("l0", 0)) * Math.min(1, done / Tune.v("lx", 0.4));
    double[] figures = new double[ends.length + 1];
    for (Group group : played) {
      learn(group, regard);
      Arrays.setAll(figures, i -> figures[i] + group.figures()[i] / groups);
    }
    beliefs.forEach(belief -> belief.step(pace, 1 - Math.min(0.5, 3 * share)));
    failureCosts.fade();
    bench.effort.count(groups * GROUP);
    return figures;
  }

  private Group play(Engine engine, int number, Belief.Pace pace) {
    int items = beliefs.size();
    Group group =
        new Group(
            new Belief.Draw[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[items][GROUP],
            new double[ends.length + 1]);
    long luck = Runs.luck(seed, number);
    Dice dice = new Dice();
    dice.start(Dice.key(luck, -3));
    double setup = problem.operation().setupPenalty();
    for (int run = 0; run < GROUP; run++) {
      List<Line> lines = new ArrayList<>(items);
      for (int item = 0; item < items; item++) {
        group.draws()[item][run] = beliefs.get(item).draw(dice, pace);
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
            group.stops()[item][run] = stops;
          }
        }
      }
    }
    return group;
  }

  private void learn(Group group, double regard) {
    int items = beliefs.size();
    double[] fleet = new double[GROUP];
    double[] means = new double[items];
    double all = 0;
    for (int item = 0; item < items; item++) {
      double[] luck = group.luck()[item];
      failureCosts.observe(item, luck, group.shared()[item]);
      double cost = Tune.v("cv", 1) * failureCosts.of(item);
      for (int run = 0; run < GROUP; run++) {
        means[item] += group.shared()[item][run] / GROUP;
        group.own()[item][run] -= cost * luck[run];
        group.shared()[item][run] -= cost * luck[run];
        fleet[run] += group.shared()[item][run];
      }
      all += means[item];
    }
    double[] whole = new double[GROUP];
    double[] alone = new double[GROUP];
    for (int item = 0; item < items; item++) {
      double saved = (all - means[item]) / problem.unitTime();
      for (int run = 0; run < GROUP; run++) {
        double own = group.own()[item][run];
        double relief =
            saved * group.downtime()[item][run]
                + Tune.v("stopCredit", 0.3) * group.stops()[item][run];
        alone[run] = own - relief;
        whole[run] =
            own + regard * (fleet[run] - group.shared()[item][run]) - (1 - regard) * relief;
      }
      beliefs.get(item).learn(group.draws()[item], whole, alone);
    }
  }
}
