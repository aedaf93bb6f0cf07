package org.sustain.strategy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sustain.operations.Account;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Workload;
import org.sustain.progress.Progress;
import org.sustain.scheduling.Optimizer;

/**
 * Finds a whole strategy. Renewal formulas give the first one, a descent improves it, and shorter
 * descents at other prices of downtime trace the frontier.
 */
public final class Search {
  /**
   * How many times the best strategy's price of downtime each side of the frontier is traced at.
   */
  private static final double[] CHEAPER = {0.4, 0.15, 0.04};

  private static final double[] DEARER = {2.5, 6, 20, 100};

  /** The formulas are first tried at these multiples of the cost of running. */
  private static final double[] FIRST_PRICES = {0.1, 0.4, 1.5, 6, 25, 100};

  private static final int FRONTIER_POINTS = 13;
  private static final int HALVINGS = 6;

  /** The share of the shown figures' margin that a target or a budget is kept inside by. */
  private static final double CAUTION = 0.5;

  /**
   * How to search.
   *
   * @param limit whose steps are runs
   * @param shownRuns how many runs the final figures come from
   * @param shownSeed the luck of those runs, which the search itself never meets
   * @param tracesFrontier false to spend all the effort on the one strategy
   */
  public record Terms(
      Optimizer.Limit limit,
      long seed,
      int threads,
      int shownRuns,
      long shownSeed,
      boolean tracesFrontier) {}

  private final Bench bench;
  private final SearchProblem problem;
  private final Terms terms;
  private final Consumer<Finding> onBetter;

  /** The few runs that judge everything on the way. */
  private final Bench.Panel glance;

  private final Strategy lawful;
  private Goal goal;
  private Prices prices;
  private Strategy best;

  private Search(Bench bench, Terms terms, Consumer<Finding> onBetter) {
    this.bench = bench;
    this.terms = terms;
    this.onBetter = onBetter;
    problem = bench.problem;
    goal = problem.goal();
    glance = bench.new Panel(0.0015);
    lawful = LineRules.lawfulStart(problem);
    best = lawful;
    Candidate start = glance.judge(lawful);
    prices =
        new Prices(
            problem.operation().downtimePenalty(),
            running(start),
            Collections.nCopies(problem.ends().length, 1.0));
  }

  /**
   * Searches, and confirms what it finds.
   *
   * @param onBetter hears of the first good strategy and of each that follows, unconfirmed
   * @throws org.sustain.operations.Runaway if a run will not end
   */
  public static Finding run(
      SearchProblem problem, Terms terms, Progress progress, Consumer<Finding> onBetter) {
    double shown = terms.shownRuns() * (terms.tracesFrontier() ? FRONTIER_POINTS + 3.0 : 3);
    Effort effort = new Effort(terms.limit(), Workload.typicalEvents(problem.operation()), shown);
    Finding found;
    try (Runs runs = new Runs(problem.model(), terms.threads())) {
      found =
          new Search(
                  new Bench(
                      problem,
                      runs,
                      effort,
                      terms.seed(),
                      (stage, done) -> progress.report(stage, 0.9 * done)),
                  terms,
                  onBetter)
              .find();
    }
    return confirmed(
        problem,
        found,
        terms,
        (stage, done) -> progress.report("Checking in fresh runs", 0.9 + 0.1 * done));
  }

  /** The finding with figures from the shown runs, and the start back if they show it is better. */
  public static Finding confirmed(
      SearchProblem problem, Finding found, Terms terms, Progress progress) {
    Strategy lawful = LineRules.lawfulStart(problem);
    List<Strategy> strategies =
        Stream.concat(
                Stream.of(
                    problem.start(),
                    lawful,
                    found.best().strategy(),
                    found.runToFailure().strategy()),
                found.frontier().stream().map(Candidate::strategy))
            .distinct()
            .toList();
    Map<Strategy, Candidate> judged = new HashMap<>();
    try (Judge judge = new Judge(new Runs(problem.model(), terms.threads()), problem.ends())) {
      judge
          .compare(strategies, terms.shownRuns(), terms.shownSeed(), progress)
          .forEach(each -> judged.put(each.strategy(), each));
    }
    Function<Strategy, Candidate> shown = strategy -> requireNonNull(judged.get(strategy));
    Candidate searched = shown.apply(found.best().strategy());
    Candidate start = shown.apply(lawful);
    Goal goal = found.goal();
    boolean keep =
        goal.loss(start) <= goal.loss(searched)
            && goal.breach(start, 0) <= goal.breach(searched, 0);
    return new Finding(
        goal,
        keep ? start : searched,
        shown.apply(problem.start()),
        shown.apply(found.runToFailure().strategy()),
        Frontier.of(
            Stream.concat(
                    Stream.of(start, searched),
                    found.frontier().stream().map(each -> shown.apply(each.strategy())))
                .toList()),
        found.tried(),
        found.running(),
        found.putOff(),
        true);
  }

  private Finding find() {
    double boldness = begin();
    boolean steered = !(goal instanceof Goal.LeastCost);
    double frontier = terms.tracesFrontier() ? (steered ? 0.18 : 0.24) : steered ? 0.1 : 0;
    double trim = steered ? 0.12 : 0.02;
    Descent descent = new Descent(bench, best, prices);
    descent.run(
        1 - trim - frontier - 0.04,
        goal,
        boldness,
        strategy -> {
          offer(strategy);
          return steered ? bench.new Panel(0.002).judge(strategy) : glance.judge(strategy);
        });
    prices = descent.prices();
    Strategy found = Simplifier.plainest(bench, bench.new Panel(0.005), prices, descent.best());
    offer(found);
    List<Strategy> ladder = new ArrayList<>(List.of(found));
    if (frontier > 0) {
      ladder = ladder(found, 1 - trim);
    }
    best = settle(ladder, found, trim);
    List<Candidate> points = terms.tracesFrontier() ? filled(ladder) : List.of();
    return finding(points);
  }

  /** Sets the first strategy and its prices, and says how bold the first steps should be. */
  private double begin() {
    Strategy first = bench.guess(Math.max(prices.net(), prices.running()));
    prices =
        new Prices(
            prices.downtime(),
            Math.min(prices.running(), running(glance.judge(first))),
            prices.weights());
    if (goal instanceof Goal.LeastCost && prices.downtime() < prices.running()) {
      // The cheapest course is then to stay stopped, which nobody wants.
      goal = new Goal.Target(bench.new Panel(0.01).judge(lawful).availability());
    }
    if (goal instanceof Goal.LeastCost) {
      first = bench.guess(prices.net());
    } else {
      Map<Strategy, Prices> guesses = new LinkedHashMap<>();
      for (double multiple : FIRST_PRICES) {
        Prices asked = prices.withDowntime((1 + multiple) * prices.running());
        guesses.putIfAbsent(bench.guess(asked.net()), asked);
      }
      first =
          Collections.min(guesses.keySet(), Comparator.comparing(glance::judge, goal.ranking(0)));
      // A target that the formulas miss may well be within the descent's reach at a modest price.
      prices = requireNonNull(guesses.get(first));
      prices = prices.withDowntime(Math.min(prices.downtime(), 7 * prices.running()));
    }
    offer(first);
    boolean warm = prices.charge(glance.judge(lawful)) < prices.charge(glance.judge(first));
    best = warm ? lawful : first;
    return warm ? 0.5 : 1;
  }

  /** The strategy between its neighbours at other prices of downtime, cheapest first. */
  private List<Strategy> ladder(Strategy found, double until) {
    int rungs = terms.tracesFrontier() ? Integer.MAX_VALUE : 1;
    double[] factors =
        DoubleStream.concat(Arrays.stream(CHEAPER).limit(rungs), Arrays.stream(DEARER).limit(rungs))
            .toArray();
    List<Strategy> ladder = new ArrayList<>(List.of(found));
    for (int i = 0; i < factors.length; i++) {
      boolean cheaper = factors[i] < 1;
      Prices asked = prices.times(factors[i]);
      Strategy near = ladder.get(cheaper ? 0 : ladder.size() - 1);
      Strategy start =
          Collections.min(
              List.of(near, bench.guess(asked.net())),
              Comparator.comparingDouble(each -> asked.charge(glance.judge(each))));
      Descent descent = new Descent(bench, start, asked);
      double used = bench.effort.used();
      descent.run(used + (until - used) / (factors.length - i), new Goal.LeastCost(), 1, null);
      Strategy rung = descent.best();
      ladder.add(cheaper ? 0 : ladder.size(), rung);
      glance.judge(rung);
      onBetter.accept(finding(Frontier.of(ladder.stream().map(glance::judge).toList())));
    }
    return ladder;
  }

  /** Chooses in many fresh runs, closing in on the edge of a target or a budget. */
  private Strategy settle(List<Strategy> ladder, Strategy found, double share) {
    boolean steered = !(goal instanceof Goal.LeastCost);
    Bench.Panel panel = bench.new Panel(share / (steered ? HALVINGS + 3 : 2));
    double caution = CAUTION * Math.max(1, Math.sqrt((double) panel.count() / terms.shownRuns()));
    Predicate<Strategy> meets = strategy -> goal.breach(panel.judge(strategy), caution) == 0;
    boolean met = meets.test(found);
    int way = met == goal instanceof Goal.Target ? -1 : 1;
    for (int rung = ladder.indexOf(found) + way;
        steered && rung >= 0 && rung < ladder.size();
        rung += way) {
      if (meets.test(ladder.get(rung)) != met) {
        Blend blend =
            new Blend(
                bench.renewals,
                panel.judge(ladder.get(rung - way)),
                panel.judge(ladder.get(rung)),
                prices.net());
        double near = 0;
        double far = 1;
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (near + far) / 2;
          if (meets.test(blend.at(middle)) == met) {
            near = middle;
          } else {
            far = middle;
          }
        }
        break;
      }
    }
    panel.judge(best);
    return Collections.min(panel.judged(), goal.ranking(caution)).strategy();
  }

  /** The ladder's frontier, with its widest gaps filled by blends. */
  private List<Candidate> filled(List<Strategy> ladder) {
    List<Candidate> points =
        Frontier.of(Stream.concat(Stream.of(best), ladder.stream()).map(glance::judge).toList());
    Set<List<Strategy>> split = new HashSet<>();
    for (int tries = 0; tries < 2 * FRONTIER_POINTS && points.size() < FRONTIER_POINTS; tries++) {
      for (int gap : Frontier.gaps(points)) {
        Candidate one = points.get(gap);
        Candidate next = points.get(gap + 1);
        if (split.add(List.of(one.strategy(), next.strategy()))) {
          double price =
              (next.spend() - one.spend()) / (one.average().downtime() - next.average().downtime());
          Candidate middle = glance.judge(new Blend(bench.renewals, one, next, price).at(0.5));
          points = Frontier.of(Stream.concat(points.stream(), Stream.of(middle)).toList());
          break;
        }
      }
    }
    return points;
  }

  /** Takes the strategy as the best so far, unless it looks worse, and tells the listener. */
  private void offer(Strategy strategy) {
    if (goal.ranking(-1).compare(glance.judge(strategy), glance.judge(best)) <= 0) {
      best = strategy;
    }
    onBetter.accept(finding(Frontier.of(List.of(glance.judge(best)))));
  }

  private Finding finding(List<Candidate> frontier) {
    Candidate before = glance.judge(problem.start());
    return new Finding(
        goal,
        glance.judge(best),
        before,
        glance.judge(problem.start().runToFailure()),
        frontier,
        glance.judged(),
        prices.running(),
        PutOff.in(problem.operation(), bench.renewals, best, prices.net()),
        false);
  }

  private double running(Candidate candidate) {
    double spend = candidate.spend() - candidate.average().total(Account::holding);
    return Math.max(spend / (Math.max(0.01, candidate.availability()) * problem.unitTime()), 1e-9);
  }
}
