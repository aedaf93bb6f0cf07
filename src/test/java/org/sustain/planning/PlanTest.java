package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.acquisition.Timing;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Costs;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.reports.PlanReport;
import org.sustain.storage.Fixtures;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class PlanTest {
  private static final Project DEPOT = Fixtures.depotWithoutOperations();
  private static final Plan WHOLE = plan(DEPOT);

  /**
   * A valve is replaced every 100 hours. Its cheap supplier takes 150 hours, the others 20 and 60.
   */
  private static final Project VALVE =
      ProjectFile.of(
              """
              {"format": 1, "name": "Valve", "horizon": 350, "calendar": {"start": "2027-01-20", "usePerDay": 5},
               "suppliers": [{"id": "slow"}, {"id": "fast"}, {"id": "fair"}],
               "components": [{"id": "valve", "weibull": {"shape": 3, "scale": 5000},
                 "maintenance": {"interval": 100, "duration": 1, "earlinessPenalty": 1, "tardinessPenalty": 1},
                 "costs": {"holding": 1, "stockout": 1},
                 "offers": [{"supplier": "slow", "price": 10, "leadTime": 150},
                            {"supplier": "fast", "price": 50, "leadTime": 20},
                            {"supplier": "fair", "price": 30, "leadTime": 60}]}],
               "scheduling": {"setupPenalty": 1, "downtimePenalty": 1},
               "decisions": {"mix": {"valve": "slow:on-failure"}}}
              """
                  .getBytes(StandardCharsets.UTF_8))
          .project();

  @Test
  void aLateOrderNamesTheCheapestSupplierWhoCanMakeIt() {
    List<Order> orders = plan(VALVE).orders();

    assertThat(orders)
        .extracting(
            Order::orderTime, Order::neededAt, Order::expectedAt, Order::late, Order::chanceInTime)
        .containsExactly(
            tuple(0.0, 100.0, 150.0, true, 0.0),
            tuple(50.0, 200.0, 200.0, false, 1.0),
            tuple(150.0, 300.0, 300.0, false, 1.0));
    assertThat(orders.get(0).alternative().orElseThrow().bid().supplier()).isEqualTo("fair");
    assertThat(orders.get(1).alternative()).isEmpty();
  }

  @Test
  void theAlternativeKeepsToTheRulesOrSaysThatItBreaksThem() {
    Order.Alternative allowed = alternative(MixRules.NONE.excluding("fair", true));
    Order.Alternative forbidden = alternative(MixRules.NONE.locking("valve", Optional.of("slow")));

    assertThat(allowed.bid().supplier()).isEqualTo("fast");
    assertThat(allowed.ruledOut()).isFalse();
    assertThat(forbidden.bid().supplier()).isEqualTo("fair");
    assertThat(forbidden.ruledOut()).isTrue();
  }

  @Test
  void anOrderTimedByItsLeadTimeMeetsTheServiceLevelExactly() {
    List<Order> timed = plan(Sample.WHOLE_PLAN.project()).orders();

    assertThat(timed)
        .isNotEmpty()
        .allSatisfy(order -> assertThat(order.chanceInTime()).isCloseTo(0.95, within(1e-6)));
    assertThat(WHOLE.orders())
        .allMatch(order -> order.late() == order.chanceInTime() < 0.95 - 1e-6);
  }

  @Test
  void spendFallsInTheCalendarPeriodOfItsOrder() {
    // The orders are on 20 January, 30 January and 19 February; the plan ends on 31 March.
    assertThat(Spending.of(plan(VALVE), Spending.Period.MONTH).slices())
        .extracting(Spending.Slice::label, Spending.Slice::total)
        .containsExactly(tuple("Jan 2027", 20.0), tuple("Feb 2027", 10.0), tuple("Mar 2027", 0.0));
    assertThat(
            Spending.of(plan(VALVE.withCalendar(UseCalendar.NONE)), Spending.Period.MONTH).slices())
        .extracting(Spending.Slice::total)
        .containsExactly(10.0, 10.0, 0.0, 10.0, 0.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @EnumSource
  void everyPeriodAddsUpToTheWholeSpend(Spending.Period period) {
    assertThat(
            Spending.of(WHOLE, period).slices().stream().mapToDouble(Spending.Slice::total).sum())
        .isCloseTo(WHOLE.partsCost(), within(1e-6));
  }

  @Test
  void aComponentWithNoOffersIsStillScheduledAndTheRestAreStillOrdered() {
    Plan plan = plan(DEPOT.withComponent("boost-pump", part -> part.withOffers(List.of())));

    assertThat(plan.timetable().orElseThrow().positions()).isEqualTo(DEPOT.positions());
    assertThat(plan.orders())
        .extracting(order -> order.position().component())
        .contains("tyres")
        .doesNotContain("boost-pump");
    assertThat(plan.notes())
        .singleElement()
        .asString()
        .contains(
            "No orders are planned for Boost pump 1, Boost pump 2 and Boost pump 3",
            "Fuel boost pump");
    assertThat(plan.lacking())
        .extracting(problem -> problem.place().path())
        .containsExactly("components[15].offers");
  }

  @Test
  void aComponentWithNoJobInputsGetsASpareAndTheRestAreStillScheduled() {
    Project project =
        DEPOT
            .withComponent("propeller", part -> part.withMaintenance(Maintenance.NONE))
            .withComponent(
                "brakes",
                part -> part.withCosts(Costs.FAILURE.set(part.costs(), OptionalDouble.empty())));
    Project picked =
        project.withDecisions(
            project
                .decisions()
                .withMix(Map.of("Propeller R", new Choice("maker", Timing.AT_INSTALL))));
    Plan plan = plan(picked);

    assertThat(plan.timetable().orElseThrow().positions())
        .hasSize(DEPOT.positions().size() - 3)
        .extracting(Position::component)
        .doesNotContain("propeller", "brakes");
    assertThat(plan.spares())
        .extracting(spare -> spare.position().id(), Spare::supplier, Spare::orderTime)
        .contains(tuple("Propeller R", "maker", 0.0));
    assertThat(plan.orders())
        .isNotEmpty()
        .allSatisfy(
            order ->
                assertThat(plan.stops().get(order.shutdown() - 1).jobs())
                    .anyMatch(
                        work -> work.replacement() && work.position().equals(order.position())));
    assertThat(plan.notes())
        .singleElement()
        .asString()
        .contains("No shutdowns are planned for Propeller L, Propeller R and Brakes");
  }

  @Test
  void theDepotShowsEveryKindOfLine() {
    assertThat(DEPOT.components()).hasSize(25);
    assertThat(WHOLE.lacking()).isEmpty();
    assertThat(WHOLE.spares()).isNotEmpty();
    assertThat(WHOLE.orders())
        .anyMatch(order -> order.alternative().isPresent())
        .anyMatch(Order::followsOrderAge);
    assertThat(WHOLE.stops().stream().flatMap(stop -> stop.jobs().stream()))
        .extracting(Step.Work::replacement)
        .contains(true, false);
  }

  @Test
  void aPlanThatOutspendsTheMixsBudgetSaysSo() {
    Project tight =
        VALVE.withDecisions(VALVE.decisions().withRules(MixRules.BUDGET.set(MixRules.NONE, 25)));

    assertThat(PlanReport.summary(plan(tight)).notes())
        .anyMatch(note -> note.startsWith("The planned parts cost 5 more than the budget."));
  }

  private static Order.Alternative alternative(MixRules rules) {
    return plan(VALVE.withDecisions(VALVE.decisions().withRules(rules)))
        .orders()
        .get(0)
        .alternative()
        .orElseThrow();
  }

  private static Plan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE);
  }
}
