package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Score;
import org.sustain.progress.Progress;
import org.sustain.project.Refusal;
import org.sustain.scheduling.Optimizer;

/** The dated plan and the stress test of a project with operations. */
class FollowingTest {
  private static final String DURABLE = "maintenance: {duration: 10}, onHand: 9";

  @Test
  void aJobWaitsForItsPartWhileTheOldOneServes() {
    Fleet fleet =
        Fleet.over(1_000)
            .part(
                "p",
                50,
                1e6,
                "maintenance: {duration: 10}, offers: [{supplier: 'a', price: 5, leadTime: 150}]")
            .line("p", "orderAge: 300, replaceAt: 400");

    DatedPlan plan = plan(fleet);

    assertThat(starts(plan)).containsExactly("p 450", "p 910");
    assertThat(plan.orders()).extracting(DatedPlan.Buy::time).containsExactly(300.0, 760.0);
    assertThat(plan.stops()).allSatisfy(stop -> assertThat(stop.jobs()).hasSize(1));
  }

  @Test
  void aJobInItsWindowSharesAStopAndWaitsForTheCrew() {
    Fleet fleet =
        Fleet.over(500)
            .with("operations: {crews: 1}")
            .part("p", 50, 1e6, DURABLE)
            .line("p", "replaceAt: 400")
            .part("q", 50, 1e6, DURABLE)
            .line("q", "replaceAt: 480, window: 0.2");

    DatedPlan plan = plan(fleet);

    assertThat(starts(plan)).containsExactly("p 400", "q 410");
    assertThat(plan.stops())
        .singleElement()
        .satisfies(stop -> assertThat(stop.end()).isEqualTo(420));
  }

  @Test
  void aBlackoutPutsAJobOffAndAnOutageBringsOneForward() {
    Fleet fleet =
        Fleet.over(900)
            .part("p", 50, 1e6, DURABLE)
            .line("p", "replaceAt: 400, window: 0.3")
            .with(
                "scheduling: {blackouts: [{from: 390, to: 450}]}, operations: {outages: [{from:"
                    + " 800, to: 830}]}");

    assertThat(starts(plan(fleet))).containsExactly("p 450", "p 800");
  }

  @Test
  void aPinnedJobIsThatJobAndNotAnExtraOne() {
    for (int pin : List.of(300, 480)) {
      Fleet fleet =
          Fleet.over(700)
              .part("p", 50, 1e6, DURABLE)
              .line("p", "replaceAt: 400")
              .with("decisions: {schedule: {pins: [{time: %d, positions: ['p']}]}}", pin);

      assertThat(starts(plan(fleet))).containsExactly("p " + pin);
    }
  }

  @Test
  void theSameSeedGivesTheSameFiguresOnAnyNumberOfThreads() {
    Plan plan = new Planner().plan(Fleet.random(4).project(), Method.SAVED, Progress.NONE);
    IntFunction<List<Score>> scores =
        threads ->
            StressTest.of(plan, new StressTest.Trial(300, 9), threads, Progress.NONE)
                .forecasts()
                .values()
                .stream()
                .flatMap(each -> Stream.of(each.score(), each.change()))
                .toList();

    assertThat(scores.apply(3)).hasSize(6).isEqualTo(scores.apply(1));
  }

  @Test
  void theYearsAddUpToTheSpend() {
    Forecast forecast = plan(Fleet.random(8).with("calendar: {usePerDay: 2}")).forecast();

    assertThat(forecast.years()).hasSize(5);
    assertThat(forecast.years().stream().mapToDouble(Forecast.Year::spend).sum())
        .isCloseTo(forecast.score().spend().mean(), withinPercentage(1e-6));
  }

  @Test
  void aStrategyThatWouldLoopIsRefusedAtItsLine() {
    Fleet fleet = Fleet.over(1_000).part("p", 2, 500, "").line("p", "maintainEvery: 1e-9");

    assertThatThrownBy(fleet::following)
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("Strategy for p", "no time passing", "at least");
  }

  @Test
  void tooManyEventsAreRefusedBeforeStarting() {
    Fleet fleet = Fleet.over(1e9).units(50).part("p", 2, 500, "");

    assertThatThrownBy(fleet::following)
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("at most 20,000,000", "Shorten");
  }

  /** Almgren's opportunistic replacement problem, in the Chalmers course instance. */
  @Test
  void theScheduleOptimiserFindsTheProvenOptima() {
    int[] lives = {42, 18, 90, 94, 49, 49, 34, 90, 37, 11};
    int[] costs = {34, 25, 14, 21, 16, 3, 10, 5, 7, 10};
    Map.of(100.5, 615.0, 125.5, 762.0)
        .forEach(
            (horizon, optimum) -> {
              Fleet fleet =
                  Fleet.over(horizon).with("scheduling: {setupPenalty: 20, downtimePenalty: 1}");
              for (int i = 0; i < lives.length; i++) {
                fleet.part(
                    "c" + i,
                    3,
                    2 * lives[i],
                    "maintenance: {interval: %d, duration: %d, earlinessPenalty: 0,"
                        + " tardinessPenalty: 0, maxTardiness: 0}",
                    lives[i],
                    costs[i]);
              }
              Planner planner = new Planner();
              Timetable start =
                  planner.timetable(fleet.project(), Optional.empty(), Method.GHLSA, Progress.NONE);

              Timetable best =
                  planner.optimise(
                      start, new Optimizer.Limit.Steps(400_000), 1, Progress.NONE, better -> {});

              assertThat(best.schedule().penalty().total()).isCloseTo(optimum, within(1e-6));
            });
  }

  private static DatedPlan plan(Fleet fleet) {
    return new Planner().plan(fleet.project(), Method.SAVED, Progress.NONE).dated().orElseThrow();
  }

  private static List<String> starts(DatedPlan plan) {
    return plan.jobs().stream()
        .map(job -> job.position().id() + " " + Math.round(job.time()))
        .toList();
  }
}
