package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Timing;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TriggerPick;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.scheduling.Penalty;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.triggers.Trigger;

class StressTestTest {
  private static final Project WHOLE = Sample.WHOLE_PLAN.project();

  @ParameterizedTest
  @EnumSource(Timing.class)
  void withNoPlannedWorkItConvergesToTheRenewalFigures(Timing timing) {
    Project project =
        read(
            """
            "horizon": 1000000, "suppliers": [{"id": "s"}],
            "acquisition": {"model": "renewal", "orderReliability": 0.7},
            "components": [
              {"id": "a", "weibull": {"shape": 3, "scale": 1000}, "maintenance": {"duration": 30}, "costs": {"holding": 2, "stockout": 900},
               "offers": [{"supplier": "s", "price": 1000, "leadTime": 300, "leadTimeDeviation": 150, "beta": 0.4, "standardError": 0.2}]},
              {"id": "b", "weibull": {"shape": 1.5, "scale": 2000}, "maintenance": {"duration": 80}, "costs": {"holding": 1, "stockout": 3000},
               "offers": [{"supplier": "s", "price": 500, "leadTime": 500, "leadTimeDeviation": 700, "beta": -0.3, "standardError": 0.1}]}],
            "system": {"series": [
              {"position": "1", "component": "b"},
              {"parallel": [{"position": "2", "component": "a"}, {"position": "3", "component": "b"}]},
              {"atLeast": 2, "of": [{"position": "4", "component": "a"}, {"position": "5", "component": "a"}, {"position": "6", "component": "b"}]}]}
            """);
    Plan plan =
        plan(
            project.withDecisions(
                Decisions.NONE.withMix(
                    project.positions().stream()
                        .collect(Collectors.toMap(Position::id, any -> new Choice("s", timing))))));
    Sourcing mix = plan.sourcing().orElseThrow();
    StressTest test = run(plan, 200);
    Experience found = test.under(StressTest.Policy.PLAN);

    assertThat(test.policies()).containsExactly(StressTest.Policy.PLAN);
    assertThat(1 - found.of(Quantity.UNAVAILABILITY).mean())
        .isCloseTo(mix.chosen().availability(), within(0.002));
    assertThat(found.of(Quantity.COST).mean())
        .isCloseTo(mix.chosen().cost(), withinPercentage(0.4));
    assertThat(found.of(Quantity.HOLDING_COST).mean())
        .isCloseTo(
            mix.chosenOptions().stream().mapToDouble(Option::holding).sum(), withinPercentage(1));
    assertThat(found.of(Quantity.STOCKOUT_COST).mean())
        .isCloseTo(
            mix.chosenOptions().stream().mapToDouble(Option::stockout).sum(), withinPercentage(1));
    for (int i = 0; i < 6; i++) {
      assertThat(found.shareOf(i).timeFailed() / 1e6)
          .isCloseTo(mix.chosenOptions().get(i).unavailability(), withinPercentage(2.5));
    }
  }

  @Test
  void withNoFailuresItIsThePlanAsScheduled() {
    Plan plan = plan(unfailing(0));
    Timetable timetable = plan.timetable().orElseThrow();
    StressTest test = run(plan, 10);
    Experience found = test.under(StressTest.Policy.PLAN);
    Penalty penalty = timetable.schedule().penalty();

    assertThat(1 - found.of(Quantity.UNAVAILABILITY).mean())
        .isCloseTo(timetable.availability(timetable.schedule()), within(1e-12));
    assertThat(found.of(Quantity.STOPPAGE_COST).mean())
        .isCloseTo(penalty.setup() + penalty.downtime(), within(1e-6));
    assertThat(found.of(Quantity.PARTS_COST).mean())
        .isEqualTo(plan.orders().stream().mapToDouble(Order::price).sum());
    assertThat(found.of(Quantity.WORK_COST).mean()).isEqualTo(plan.orders().size() * (130.0 - 100));
    assertThat(test.under(StressTest.Policy.BASELINE).of(Quantity.SHUTDOWNS).mean())
        .isEqualTo(timetable.baseline().shutdowns().size());
    assertThat(test.under(StressTest.Policy.RUN_TO_FAILURE).of(Quantity.COST).mean()).isZero();
  }

  @Test
  void adoptedShutdownsPastTheHorizonAreNotHeld() {
    Timetable whole = plan(unfailing(0)).timetable().orElseThrow();
    Plan shortened = plan(Project.HORIZON.set(whole.adopting(whole.stops()), 5000));
    assertThat(run(shortened, 10).under(StressTest.Policy.PLAN).of(Quantity.SHUTDOWNS).mean())
        .isEqualTo((double) whole.stops().stream().filter(stop -> stop.time() <= 5000).count())
        .isLessThan(shortened.shutdowns().size());
  }

  @Test
  void partsAreLateAsOftenAsTheServiceLevelAllows() {
    Experience found = run(plan(unfailing(20)), 2000).under(StressTest.Policy.PLAN);
    double late = found.of(Quantity.LATE_PARTS).mean();
    double fitted = found.of(Quantity.PARTS_COST).mean() / 100;
    assertThat(late / fitted).isCloseTo(0.05, within(0.005));
  }

  @Test
  void theFirstFailureFollowsThePartsHistoryAndWhatMaintenanceSkips() {
    // Fitting outlasts the horizon, so a run has one failure or none.
    Project project =
        read(
            """
            "horizon": 420, "scheduling": {"setupPenalty": 1, "downtimePenalty": 0, "gamma": 0},
            "components": [{"id": "e", "weibull": {"shape": 2, "scale": 2500}, "triggers": {"maxTriggers": 6},
              "conditions": [{"id": "x", "beta": 0.2, "nominal": 50, "path": {"model": "power", "coefficient": 0.01, "exponent": 1}}],
              "maintenance": {"due": "triggers", "duration": 1000, "earlinessPenalty": 1, "tardinessPenalty": 1}}],
            "system": {"position": "E", "component": "e", "age": 700, "maintainedAt": 300, "maintenances": 1, "readings": {"x": 57}}
            """);
    for (Set<String> skipped : List.of(Set.<String>of(), Set.of("x"))) {
      Project picked =
          project.withDecisions(
              Decisions.NONE.withPicks("e", Map.of(2, TriggerPick.NONE.withSkipped(skipped))));
      Plan plan = plan(picked);
      List<Trigger> ahead =
          new Planner()
              .triggers(picked, Optional.empty(), Progress.NONE)
              .outlook(picked.positions().get(0))
              .triggers();
      ProportionalHazards part = ahead.get(0).frontier().part();
      double age = 700;
      Exposure exposure = Exposure.NONE;
      for (int i = 0; i < plan.shutdowns().size(); i++) {
        double next = 700 + plan.shutdowns().get(i).time();
        exposure = exposure.then(part.exposure(age, next));
        part =
            ahead.get(i).action() == Trigger.Action.REPLACE
                ? part
                : part.maintainedAt(next, ahead.get(i).skipped());
        age = next;
        assertThat(ahead.get(i).action()).isEqualTo(Trigger.Action.MAINTAIN);
      }
      Distribution failures = run(plan, 20_000).under(StressTest.Policy.PLAN).of(Quantity.FAILURES);
      assertThat(plan.shutdowns()).isNotEmpty();
      assertThat(failures.mean())
          .isCloseTo(
              exposure.then(part.exposure(age, 1120)).failureProbability(),
              within(2 * failures.margin()));
    }
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() {
    Plan plan = plan(WHOLE);
    StressTest.Trial trial = new StressTest.Trial(333, 5);
    List<Object> alone = figures(StressTest.of(plan, trial, 1, Progress.NONE));
    assertThat(figures(StressTest.of(plan, trial, 5, Progress.NONE))).isEqualTo(alone);
    assertThat(figures(StressTest.of(plan, new StressTest.Trial(333, 6), 1, Progress.NONE)))
        .isNotEqualTo(alone);
  }

  @Test
  void thePositionsSharesAddUpToTheSystemsDowntime() {
    Experience found = run(plan(WHOLE), 100).under(StressTest.Policy.PLAN);
    assertThat(IntStream.range(0, 7).mapToDouble(i -> found.shareOf(i).downtime()).sum())
        .isCloseTo(
            found.of(Quantity.FAILURE_DOWNTIME).mean() + found.of(Quantity.PLANNED_DOWNTIME).mean(),
            within(1e-6));
  }

  @Test
  void aPositionThatThePlanLeavesOutRunsToFailureWithASpareAtHand() {
    Project some = unfailing(0);
    Plan planned = plan(some);
    List<Component> more = new ArrayList<>(some.components());
    more.add(0, Component.of("extra", new Life(1, 500)));
    Plan partial = plan(some.withComponents(more));
    StressTest test = run(partial, 400);
    Experience found = test.under(StressTest.Policy.PLAN);

    assertThat(found.shareOf(0).failures()).isCloseTo(20, within(1.0));
    assertThat(found.shareOf(0).plannedDowntime()).isZero();
    assertThat(found.shareOf(1))
        .isEqualTo(run(planned, 400).under(StressTest.Policy.PLAN).shareOf(0));
    assertThat(test.notes())
        .anyMatch(note -> note.startsWith("No supplier is chosen for extra,"))
        .anyMatch(note -> note.startsWith("No jobs are scheduled for extra,"));
  }

  @Test
  void tooMuchWorkIsRefusedBeforeAnyRun() {
    Progress none = (stage, fraction) -> assertThat(stage).isNotEqualTo("Simulating");
    Project fleeting =
        unfailing(0)
            .withComponent(
                "b",
                part ->
                    part.withLife(new Life(1, 1e-3))
                        .withMaintenance(Maintenance.DURATION.set(part.maintenance(), 0)));
    assertThatThrownBy(() -> StressTest.of(plan(fleeting), StressTest.Trial.USUAL, none))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("One run", "life of b");
    Project brief = fleeting.withComponent("b", part -> part.withLife(new Life(1, 1)));
    assertThatThrownBy(() -> StressTest.of(plan(brief), new StressTest.Trial(1_000_000, 1), none))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("Make at most");
  }

  /** Two components that are replaced at fixed intervals and never fail. */
  /** Nine replacements. The median price is 100, so 30 of the replacement's 130 is the fitting. */
  @ParameterizedTest
  @CsvSource({"cheap, 40", "usual, 100", "dear, 400"})
  void aReplacementCostsTheChosenPriceAndTheSameFitting(String supplier, double price) {
    Project project =
        replacedNineTimes("\"replacement\": 130", ", \"leadTime\": 1")
            .withDecisions(Decisions.NONE.withMix(Map.of("a", new Choice(supplier, Timing.EARLY))));

    Experience found = run(plan(project), 100).under(StressTest.Policy.PLAN);

    assertThat(found.of(Quantity.PARTS_COST).mean()).isCloseTo(9 * price, within(1e-6));
    assertThat(found.of(Quantity.WORK_COST).mean()).isCloseTo(9 * 30, within(1e-6));
  }

  /** An offer with no lead time cannot be chosen. */
  @ParameterizedTest
  @ValueSource(strings = {"\"replacement\": 130", "\"fitting\": 30"})
  void aPartWithNoChosenSupplierIsStillPaidFor(String cost) {
    Plan plan = plan(replacedNineTimes(cost, ""));

    Experience found = run(plan, 100).under(StressTest.Policy.PLAN);

    assertThat(plan.sourcing()).isEmpty();
    assertThat(found.of(Quantity.COST).mean()).isCloseTo(9 * 130, within(1e-6));
  }

  private static Project replacedNineTimes(String cost, String terms) {
    return read(
        """
        "horizon": 950, "suppliers": [{"id": "cheap"}, {"id": "usual"}, {"id": "dear"}],
        "scheduling": {"setupPenalty": 0, "downtimePenalty": 0},
        "components": [
          {"id": "a", "weibull": {"shape": 50, "scale": 1e9}, "costs": {"holding": 0, "stockout": 0, %1$s},
           "maintenance": {"interval": 100, "duration": 1, "earlinessPenalty": 1, "tardinessPenalty": 1},
           "offers": [{"supplier": "cheap", "price": 40%2$s}, {"supplier": "usual", "price": 100%2$s},
                      {"supplier": "dear", "price": 400%2$s}]}]
        """
            .formatted(cost, terms));
  }

  private static Project unfailing(double leadTimeDeviation) {
    String component =
        """
        {"id": "%s", "weibull": {"shape": 50, "scale": 1e9}, "costs": {"holding": 1, "stockout": 9, "replacement": 130},
         "maintenance": {"interval": %d, "duration": 6, "earlinessPenalty": 1, "tardinessPenalty": 1},
         "offers": [{"supplier": "s", "price": 100, "leadTime": 60, "leadTimeDeviation": %s}]}
        """;
    return read(
        """
        "horizon": 10000, "suppliers": [{"id": "s"}], "components": [%s, %s],
        "scheduling": {"setupPenalty": 500, "downtimePenalty": 40, "gamma": 0.5}
        """
            .formatted(
                component.formatted("a", 700, leadTimeDeviation),
                component.formatted("b", 1100, leadTimeDeviation)));
  }

  private static List<Object> figures(StressTest test) {
    List<Object> figures = new ArrayList<>();
    for (Experience found : test.experiences().values()) {
      Stream.of(Quantity.values())
          .map(found::of)
          .forEach(runs -> figures.add(List.of(runs.mean(), runs.margin(), runs.quantile(0.9))));
      IntStream.range(0, 7).mapToObj(found::shareOf).forEach(figures::add);
    }
    return figures;
  }

  private static Project read(String fields) {
    return ProjectFile.of(
            ("{\"format\": 1, \"name\": \"Test\", " + fields + "}")
                .getBytes(StandardCharsets.UTF_8))
        .project();
  }

  private static Plan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE);
  }

  private static StressTest run(Plan plan, int runs) {
    return StressTest.of(plan, new StressTest.Trial(runs, 1), Progress.NONE);
  }
}
