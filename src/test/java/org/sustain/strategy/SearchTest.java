package org.sustain.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;
import org.sustain.planning.Fleet;
import org.sustain.planning.Following;
import org.sustain.planning.Forecast;
import org.sustain.planning.Planner;
import org.sustain.planning.StrategySearch;
import org.sustain.progress.Progress;
import org.sustain.project.Costs;
import org.sustain.project.Project;
import org.sustain.reliability.Weibull;
import org.sustain.scheduling.Optimizer;

/** The search against classical optima and brute force, and the rules that it must keep. */
class SearchTest {
  private static final int STEPS = 6_000;
  private static final long FRESH = 77;

  @Test
  void findsTheClassicalReplacementAge() {
    Fleet fleet =
        Fleet.over(60_000)
            .with("scheduling: {downtimePenalty: 100}")
            .part("p", 2.5, 1000, "costs: {fitting: 1000, breakdown: 5000, holding: 0.1}");

    Line line = search(fleet).best().strategy().lines().get(0);

    // The cost rate is least at 493, and within 0.5% of that from 455 to 535.
    assertThat(line.replaceAt()).isBetween(455.0, 535.0);
    assertThat(line.stock()).isZero();
  }

  @Test
  void findsTheClassicalBaseStockAndRunsARandomFailureToItsEnd() {
    Fleet fleet =
        Fleet.over(40_000)
            .units(10)
            .with("scheduling: {downtimePenalty: 20}")
            .part(
                "p",
                1,
                2000,
                "costs: {fitting: 50, breakdown: 100, holding: 1}, offers: [{supplier: 'a', price:"
                    + " 100, leadTime: 900}]");
    int classical =
        IntStream.range(0, 20)
            .boxed()
            .min(Comparator.comparingDouble(SearchTest::baseStockRate))
            .orElseThrow();

    Line line = search(fleet).best().strategy().lines().get(0);

    assertThat(line).isEqualTo(new Line(0, classical, Line.NEVER, Line.NEVER, Line.NEVER, 0));
  }

  @Test
  void doesAsWellAsBruteForceOnOneComponent() {
    Fleet fleet = pumps();
    List<Strategy> grid =
        lines(
                new int[] {0, 1},
                new double[] {0, 250, 500, Line.NEVER},
                new double[] {400, 500, 600, 700, 850, Line.NEVER},
                0)
            .map(line -> new Strategy(List.of(line)))
            .toList();

    assertThat(fresh(fleet, search(fleet).best().strategy()).cost())
        .isLessThan(1.005 * bruteForce(fleet, grid));
  }

  @Test
  void doesAsWellAsBruteForceOnTwoComponentsThatShareStops() {
    Fleet fleet =
        Fleet.over(8_000)
            .with("scheduling: {setupPenalty: 900, downtimePenalty: 40}")
            .part(
                "p",
                3.5,
                900,
                "maintenance: {duration: 8}, costs: {fitting: 300, breakdown: 2500, holding: 0.1}")
            .part(
                "q",
                3,
                1400,
                "maintenance: {duration: 6}, costs: {fitting: 200, breakdown: 2000, holding: 0.1}");
    List<Line> each =
        DoubleStream.of(0, 0.3, 0.6)
            .boxed()
            .flatMap(
                window ->
                    DoubleStream.of(450, 530, 620, 800, 1100)
                        .mapToObj(age -> new Line(0, 1, Line.NEVER, Line.NEVER, age, window)))
            .toList();
    List<Strategy> grid =
        each.stream()
            .flatMap(one -> each.stream().map(other -> new Strategy(List.of(one, other))))
            .toList();

    assertThat(fresh(fleet, search(fleet).best().strategy()).cost())
        .isLessThan(1.01 * bruteForce(fleet, grid));
  }

  @Test
  void givesTheSameAnswerOnAnyNumberOfThreads() {
    SearchProblem problem = StrategySearch.of(Fleet.random(3).following()).problem();
    IntFunction<List<Strategy>> found =
        threads ->
            Search.run(
                    problem,
                    new Search.Terms(new Optimizer.Limit.Steps(2_000), 5, threads, 50, 1, true),
                    Progress.NONE,
                    better -> {})
                .frontier()
                .stream()
                .map(Candidate::strategy)
                .toList();

    assertThat(found.apply(3)).isNotEmpty().isEqualTo(found.apply(1));
  }

  @Property(seed = "1", tries = 8)
  void isNeverWorseThanItsStartAndWritesRoundNumbers(@ForAll long seed) {
    SearchProblem problem = StrategySearch.of(Fleet.random(seed).following()).problem();

    Finding found =
        Search.run(
            problem,
            new Search.Terms(new Optimizer.Limit.Steps(800), 5, 2, 200, 1, true),
            Progress.NONE,
            better -> {});

    Strategy lawful = LineRules.lawfulStart(problem);
    if (lawful.equals(problem.start())) {
      assertThat(found.goal().loss(found.best()))
          .isLessThanOrEqualTo(found.goal().loss(found.before()));
    }
    if (!found.best().strategy().equals(lawful)) {
      assertThat(found.best().strategy().lines())
          .allSatisfy(line -> assertThat(line).isEqualTo(Rounding.line(line)));
    }
    assertThat(found.frontier())
        .isSortedAccordingTo(Comparator.comparingDouble(Candidate::spend))
        .isSortedAccordingTo(Comparator.comparingDouble(Candidate::availability));
  }

  @Test
  void showsTheFiguresThatThePlanHasOnceItIsAdopted() {
    Following following = pumps().following();
    Finding found = search(pumps());
    Planner planner = new Planner();

    Following adopted =
        planner.follow(
            following.with(found.best().strategy()).savedIn(pumps().project()), Progress.NONE);

    assertThat(planner.forecast(adopted, Progress.NONE).score().cost().mean())
        .isCloseTo(found.best().cost(), withinPercentage(1e-6));
  }

  @Test
  void keepsLocksLimitsExclusionsAndTheCeilingOnRisk() {
    Fleet fleet =
        pumps()
            .line("p", "stock: 3, locked: {stock: true}")
            .with("decisions: {rules: {excluded: ['b']}}")
            .part(
                "q",
                3,
                5000,
                "maintenance: {lifeLimit: 777}, costs: {fitting: 100, breakdown: 110}")
            .part(
                "r",
                2,
                1000,
                "triggers: {riskCeiling: 0.05}, costs: {fitting: 100, breakdown: 110}");

    Finding found = search(fleet);

    assertThat(found.frontier())
        .isNotEmpty()
        .allSatisfy(
            point -> {
              List<Line> lines = point.strategy().lines();
              assertThat(lines.get(0).stock()).isEqualTo(3);
              assertThat(lines.get(0).source()).isZero();
              assertThat(lines.get(1).replaceAt()).isLessThanOrEqualTo(777);
              assertThat(new Weibull(2, 1000).failureProbability(lines.get(2).replaceAt()))
                  .isLessThanOrEqualTo(0.05);
            });
  }

  @Test
  void reachesATargetAndKeepsWithinABudget() {
    Candidate cheapest = search(pumps()).best();
    double target = cheapest.availability() + (1 - cheapest.availability()) / 20;

    Finding reaching = search(pumps().with("decisions: {aim: {availability: %.6f}}", target));
    Finding within =
        search(pumps().with("decisions: {aim: {budget: %.0f}}", 0.97 * cheapest.spend()));

    Candidate reached = fresh(pumps(), reaching.best().strategy());
    assertThat(reached.availability())
        .isBetween(target - reached.score().availability().margin(), target + (1 - target) / 20);
    assertThat(fresh(pumps(), within.best().strategy()).spend() / cheapest.spend())
        .isBetween(0.94, 0.973);
    assertThat(reaching.meetsGoal() && within.meetsGoal()).isTrue();
  }

  @Test
  void aYearlyBudgetBindsEveryYear() {
    Fleet fleet = pumps().with("calendar: {usePerDay: 8}");
    Planner planner = new Planner();
    Function<Finding, Double> dearestYear =
        found ->
            planner
                .forecast(fleet.following().with(found.best().strategy()), Progress.NONE)
                .years()
                .stream()
                .limit(3)
                .mapToDouble(Forecast.Year::spend)
                .max()
                .orElseThrow();
    double budget = 0.95 * dearestYear.apply(search(fleet));

    Finding found = search(fleet.with("decisions: {aim: {budget: %.0f, yearly: true}}", budget));

    assertThat(dearestYear.apply(found) / budget).isBetween(0.9, 1.01);
  }

  @Test
  void saysWhenATargetIsOutOfReachAndGetsNear() {
    Finding found = search(pumps().with("decisions: {aim: {availability: 0.9999}}"));

    assertThat(found.meetsGoal()).isFalse();
    assertThat(found.best().availability()).isGreaterThan(search(pumps()).best().availability());
  }

  @Test
  void doesNotStayStoppedWhereDowntimeIsCheaperThanRunning() {
    Finding found =
        search(
            pumps()
                .line("p", "stock: 2, replaceAt: 600")
                .with("scheduling: {downtimePenalty: 0.5}"));

    assertThat(found.goal()).isInstanceOf(Goal.Target.class);
    assertThat(found.running()).isGreaterThan(0.5);
    assertThat(found.best().availability()).isGreaterThan(found.before().availability() - 0.002);
  }

  @Test
  void namesWorkThatAShortPeriodPutsOff() {
    Fleet fleet =
        Fleet.over(4_000)
            .with("scheduling: {downtimePenalty: 100}")
            .part("p", 3, 10_000, "costs: {fitting: 1000, breakdown: 5000, holding: 0.1}");
    StrategySearch search = StrategySearch.of(fleet.following());

    Finding found = search(fleet);

    assertThat(found.putOff())
        .singleElement()
        .satisfies(late -> assertThat(late.longRunAge()).isBetween(4_600.0, 5_400.0));
    assertThat(search.longerPeriod(found).orElseThrow()).isGreaterThan(12_000);
  }

  @Test
  void whatIsMissingIsLeftAloneAndTheRestIsSearched() {
    Project project =
        pumps()
            .part("q", 3, 700, "")
            .line("q", "replaceAt: 333")
            .project()
            .withComponent("q", part -> part.withCosts(Costs.NONE));
    StrategySearch search = StrategySearch.of(new Planner().follow(project, Progress.NONE));

    Finding found = search.search(new Optimizer.Limit.Steps(1_000), 1, Progress.NONE, better -> {});

    assertThat(found.best().strategy().lines().get(1))
        .isEqualTo(search.following().strategy().lines().get(1));
    assertThat(found.best().cost()).isLessThan(0.8 * found.before().cost());
    assertThat(search.notes()).anyMatch(note -> note.contains("leaves alone"));
  }

  @Test
  void aStoppedSearchKeepsItsBestSoFar() {
    StrategySearch search = StrategySearch.of(pumps().following());
    List<Finding> heard = new ArrayList<>();
    Progress impatient =
        (stage, done) -> {
          if (!heard.isEmpty()) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(
            () -> search.search(new Optimizer.Limit.Seconds(600), 1, impatient, heard::add))
        .isInstanceOf(CancellationException.class);

    Finding kept = search.confirm(heard.get(0), Progress.NONE);
    assertThat(kept.best().cost()).isLessThan(0.8 * kept.before().cost());
  }

  private static Fleet pumps() {
    return Fleet.over(10_000)
        .units(2)
        .with("scheduling: {setupPenalty: 200, downtimePenalty: 30}")
        .part(
            "p",
            3,
            1000,
            "maintenance: {duration: 5, repairDuration: 40}, costs: {fitting: 200, breakdown: 900,"
                + " holding: 0.4, stockout: 100}, offers: [{supplier: 'a', price: 1000, leadTime:"
                + " 100, leadTimeDeviation: 20}, {supplier: 'b', price: 750, leadTime: 350,"
                + " leadTimeDeviation: 90, beta: 0.3}]");
  }

  private static Stream<Line> lines(
      int[] sources, double[] orderAges, double[] ages, double window) {
    return Arrays.stream(sources)
        .boxed()
        .flatMap(
            source ->
                IntStream.rangeClosed(0, 3)
                    .boxed()
                    .flatMap(
                        stock ->
                            Arrays.stream(orderAges)
                                .boxed()
                                .flatMap(
                                    order ->
                                        Arrays.stream(ages)
                                            .mapToObj(
                                                age ->
                                                    new Line(
                                                        source,
                                                        stock,
                                                        order,
                                                        Line.NEVER,
                                                        age,
                                                        window)))));
  }

  /** Holding, waiting and failures per hour for ten units with this stock, by Palm's theorem. */
  private static double baseStockRate(int stock) {
    double weight = 1;
    double all = 0;
    double rate = 0;
    for (int ordered = 0; ordered <= stock + 10; ordered++) {
      int down = Math.max(0, ordered - stock);
      all += weight;
      rate += weight * (Math.max(0, stock - ordered) + 20 * down + 0.1 * (10 - down));
      weight *= (10 - down) * 900.0 / 2000 / (ordered + 1);
    }
    return rate / all;
  }

  private static Finding search(Fleet fleet) {
    Following following = fleet.following();
    return StrategySearch.of(following)
        .search(new Optimizer.Limit.Steps(STEPS), 1, Progress.NONE, better -> {});
  }

  private static double bruteForce(Fleet fleet, List<Strategy> grid) {
    try (Judge judge = Judge.of(fleet.following().setup().model())) {
      return judge.compare(grid, 150, 5, Progress.NONE).stream()
          .sorted(Comparator.comparingDouble(Candidate::cost))
          .limit(5)
          .mapToDouble(each -> fresh(fleet, each.strategy()).cost())
          .min()
          .orElseThrow();
    }
  }

  private static Candidate fresh(Fleet fleet, Strategy strategy) {
    try (Judge judge = Judge.of(fleet.following().setup().model())) {
      return judge.compare(List.of(strategy), 6_000, FRESH, Progress.NONE).get(0);
    }
  }
}
