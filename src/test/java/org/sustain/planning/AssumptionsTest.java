package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.Origin;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.reports.forecast.AssumptionsReport;

class AssumptionsTest {
  @Test
  void theAssumedValuesAreRankedByWhatHalfAsMuchAgainWouldCost() {
    Offer offer = Offer.LEAD_TIME.set(Offer.PRICE.set(Offer.from("a"), 10), 0);
    Costs costs = Costs.HOLDING.set(Costs.FITTING.set(Costs.BREAKDOWN.set(Costs.NONE, 400), 50), 1);
    Component seal =
        Component.of("seal", new Life(1, 100))
            .withCosts(costs)
            .withMaintenance(Maintenance.DURATION.set(Maintenance.NONE, 0))
            .withOffers(List.of(offer));
    SchedulingSettings stops =
        SchedulingSettings.DOWNTIME_PENALTY.set(
            SchedulingSettings.SETUP_PENALTY.set(SchedulingSettings.DEFAULT, 0), 100);
    Project plain =
        Project.empty("Plant", 1000)
            .withSuppliers(List.of(new Supplier("a", "")))
            .withComponents(List.of(seal))
            .withScheduling(stops)
            .withOperations(Operations.DEFAULT)
            .withDecisions(Decisions.NONE.withStrategy(Map.of("seal", StrategyLine.from("a"))));
    Project project =
        plain.withMarks(
            List.of(
                Mark.of(plain, Project.HORIZON, Origin.ASSUMED),
                Mark.of(seal, Costs.FITTING, Origin.ASSUMED),
                Mark.of(seal, offer, Offer.PRICE, Origin.ASSUMED),
                Mark.of(seal, Life.SCALE, Origin.RECORDS),
                Mark.of(seal, Costs.BREAKDOWN, Origin.ASSUMED)));

    List<Assumptions.Effect> ranked =
        Assumptions.ranked(project, new Planner().follow(project, Progress.NONE), Progress.NONE);

    assertThat(ranked)
        .extracting(effect -> effect.values().get(0))
        .extracting(Marks.Placed::mark)
        .extracting(Mark::field)
        .containsExactly("costs.breakdown", "price", "costs.fitting", "horizon");
    // Ten failures are expected, and each costs 200 more.
    assertThat(ranked.get(0).change().orElseThrow().mean()).isCloseTo(2000, withinPercentage(5));
    assertThat(ranked.get(2).change().orElseThrow().mean()).isZero();
    assertThat(ranked.get(3).change()).isEmpty();
    assertThat(new AssumptionsReport(project, ranked).answer())
        .startsWith("Check this first: Breakdown cost, for seal. Were it 50% higher");
  }
}
