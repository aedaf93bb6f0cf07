package org.sustain.strategy;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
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
  /** The formulas are first tried at these multiples of the cost of running. */
  private static final double[] FIRST_PRICES = {0.1, 0.4, 1.5, 6, 25, 100};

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

  private final SearchContext context;
  private final SearchProblem problem;
  private final Terms terms;
  private final Consumer<Finding> onBetter;

  /** The few runs that judge everything on the way. */
  private final SearchContext.Sample glance;

  private final Strategy lawful;
  private final FrontierTracer tracer;
  private Goal goal;
  private Prices prices;
  private Strategy best;

  private Search(SearchContext context, Terms terms, Consumer<Finding> onBetter) {
    this.context = context;
    this.terms = terms;
    this.onBetter = onBetter;
    problem = context.problem;
    goal = problem.goal();
    glance = context.new Sample(0.0015);
    lawful = LineRules.lawfulStart(problem);
    tracer = new FrontierTracer(context, glance, lawful);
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
    double shown = terms.shownRuns() * (terms.tracesFrontier() ? FrontierTracer.POINTS + 3.0 : 3);
    Effort effort = new Effort(terms.limit(), Workload.typicalEvents(problem.operation()), shown);
    Finding found;
    try (Runs runs = new Runs(problem.model(), terms.threads())) {
      found =
          new Search(
                  new SearchContext(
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
                    Stream.of(keep ? start : searched),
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
    double settling = steered ? 0.13 : 0.02;
    double tracing = terms.tracesFrontier() ? (steered ? 0.16 : 0.24) : 0;
    Descent descent = descend(1 - settling - tracing - 0.04, boldness);
    Simplifier simplifier =
        new Simplifier(context, context.new Sample(0.005), prices, descent.best(0));
    DoubleFunction<Strategy> leaning = lean -> simplifier.likewise(descent.best(lean));
    Strategy found = leaning.apply(0);
    offer(found);
    List<Strategy> frontier =
        terms.tracesFrontier()
            ? tracer.trace(leaning, prices, 1 - settling, this::report)
            : List.of(found);
    best =
        new FinalChoice(context, goal, prices, settling, terms.shownRuns())
            .choose(leaning, frontier, best);
    return finding(terms.tracesFrontier() ? tracer.filled(best) : List.of());
  }

  /** Sets the first strategy and its prices, and says how bold the first steps should be. */
  private double begin() {
    Strategy first = context.guess(Math.max(prices.net(), prices.running()));
    prices =
        new Prices(
            prices.downtime(),
            Math.min(prices.running(), running(glance.judge(first))),
            prices.weights());
    if (goal instanceof Goal.LeastCost && prices.downtime() < prices.running()) {
      // The cheapest course is then to stay stopped, which nobody wants.
      goal = new Goal.Target(context.new Sample(0.01).judge(lawful).availability());
    }
    if (goal instanceof Goal.LeastCost) {
      first = context.guess(prices.net());
    } else {
      Map<Strategy, Prices> guesses = new LinkedHashMap<>();
      for (double multiple : FIRST_PRICES) {
        Prices asked = prices.withDowntime((1 + multiple) * prices.running());
        guesses.putIfAbsent(context.guess(asked.net()), asked);
      }
      first =
          Collections.min(guesses.keySet(), Comparator.comparing(glance::judge, goal.ranking(0)));
      // A target that the formulas miss may well be within the descent's reach at a modest price.
      prices = requireNonNull(guesses.get(first));
      prices = prices.withDowntime(Math.min(prices.downtime(), 10 * prices.running()));
    }
    offer(first);
    boolean warm = prices.charge(glance.judge(lawful)) < prices.charge(glance.judge(first));
    best = warm ? lawful : first;
    return warm ? 0.5 : 1;
  }

  private Descent descend(double until, double boldness) {
    Descent descent = new Descent(context, best, prices);
    descent.run(
        until,
        goal,
        boldness,
        strategy -> {
          offer(strategy);
          // The control of prices needs other luck each time, or it would keep one sample's error.
          return (goal instanceof Goal.LeastCost ? glance : context.new Sample(0.002))
              .judge(strategy);
        });
    prices = descent.prices();
    return descent;
  }

  /** Takes the strategy as the best so far, unless it looks worse, and tells the listener. */
  private void offer(Strategy strategy) {
    if (goal.ranking(-1).compare(glance.judge(strategy), glance.judge(best)) <= 0) {
      best = strategy;
    }
    report();
  }

  private void report() {
    onBetter.accept(finding(tracer.corners(best)));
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
        // A cancelled search keeps its last finding, so each must have these.
        PutOff.in(problem.operation(), context.renewals, best, prices.net()),
        false);
  }

  private double running(Candidate candidate) {
    double spend = candidate.spend() - candidate.average().total(Account::holding);
    return Math.max(spend / (Math.max(0.01, candidate.availability()) * problem.unitTime()), 1e-9);
  }
}
