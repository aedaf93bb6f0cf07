package org.sustain.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sustain.planning.StressTest;
import org.sustain.project.Keys;
import org.sustain.project.Position;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;

/**
 * What {@code simulate --json} prints. Scripts rely on these names: add to them, but change none.
 */
record SimulationJson(int runs, long seed, Map<String, Fared> policies, List<String> notes) {
  record Fared(
      StressMeasure.Spread availability,
      StressMeasure.Spread cost,
      StressMeasure.Spread failures,
      StressMeasure.Spread stockouts,
      CostParts costParts,
      double failureDowntime,
      double plannedDowntime,
      double shutdowns,
      double lateParts,
      Map<String, Experience.Share> positions) {}

  record CostParts(double parts, double holding, double stockouts, double work, double stoppages) {}

  static SimulationJson of(StressTest test) {
    Map<String, Fared> policies = new LinkedHashMap<>();
    List<Position> positions = test.plan().project().positions();
    test.experiences()
        .forEach((policy, found) -> policies.put(Keys.of(policy), fared(found, positions)));
    return new SimulationJson(
        test.trial().runs(), test.trial().seed(), policies, StressReport.summary(test).notes());
  }

  private static Fared fared(Experience found, List<Position> positions) {
    Map<String, Experience.Share> shares = new LinkedHashMap<>();
    positions.forEach(position -> shares.put(position.id(), found.shareOf(shares.size())));
    return new Fared(
        StressMeasure.AVAILABILITY.in(found),
        StressMeasure.COST.in(found),
        StressMeasure.FAILURES.in(found),
        StressMeasure.STOCKOUTS.in(found),
        new CostParts(
            found.of(Quantity.PARTS_COST).mean(),
            found.of(Quantity.HOLDING_COST).mean(),
            found.of(Quantity.STOCKOUT_COST).mean(),
            found.of(Quantity.WORK_COST).mean(),
            found.of(Quantity.STOPPAGE_COST).mean()),
        found.of(Quantity.FAILURE_DOWNTIME).mean(),
        found.of(Quantity.PLANNED_DOWNTIME).mean(),
        found.of(Quantity.SHUTDOWNS).mean(),
        found.of(Quantity.LATE_PARTS).mean(),
        shares);
  }
}
