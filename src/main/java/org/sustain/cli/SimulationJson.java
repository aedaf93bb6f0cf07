package org.sustain.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sustain.operations.Cause;
import org.sustain.operations.Score;
import org.sustain.operations.Tally;
import org.sustain.planning.Forecast;
import org.sustain.planning.StressTest;
import org.sustain.project.Component;
import org.sustain.project.Keys;
import org.sustain.project.Position;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.simulation.Distribution;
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
      Map<String, Experience.Share> positions,
      @JsonUnwrapped @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Operated operated) {}

  /**
   * What a project with {@code operations} adds.
   *
   * @param change this policy's figures less the plan's, run for run
   */
  record Operated(
      StressMeasure.Spread spend,
      StressMeasure.Spread stops,
      Score change,
      List<Double> spendByYear,
      Map<String, Double> fillRates,
      double crewsAtWork,
      Map<String, Double> downtime) {}

  record CostParts(double parts, double holding, double stockouts, double work, double stoppages) {}

  static SimulationJson of(StressTest test) {
    Map<String, Fared> policies = new LinkedHashMap<>();
    List<Position> positions = test.plan().project().positions();
    test.experiences()
        .forEach(
            (policy, found) ->
                policies.put(Keys.of(policy), fared(found, positions, operated(test, policy))));
    return new SimulationJson(
        test.trial().runs(), test.trial().seed(), policies, StressReport.summary(test).notes());
  }

  private static @Nullable Operated operated(StressTest test, StressTest.Policy policy) {
    Forecast forecast = test.forecasts().get(policy);
    if (forecast == null) {
      return null;
    }
    Tally average = forecast.average();
    Map<String, Double> fillRates = new LinkedHashMap<>();
    for (Component component : test.plan().dated().orElseThrow().following().setup().components()) {
      fillRates.put(component.id(), average.of(fillRates.size()).fillRate());
    }
    Map<String, Double> downtime = new LinkedHashMap<>();
    for (Cause cause : Cause.values()) {
      downtime.put(Keys.of(cause), average.downtime(cause));
    }
    return new Operated(
        spread(forecast.spend()),
        spread(forecast.stops()),
        forecast.change(),
        forecast.years().stream().map(Forecast.Year::spend).toList(),
        fillRates,
        average.crewsAtWork(),
        downtime);
  }

  private static StressMeasure.Spread spread(Distribution runs) {
    return new StressMeasure.Spread(
        runs.mean(), runs.margin(), runs.quantile(0.05), runs.quantile(0.5), runs.quantile(0.95));
  }

  private static Fared fared(
      Experience found, List<Position> positions, @Nullable Operated operated) {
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
        shares,
        operated);
  }
}
