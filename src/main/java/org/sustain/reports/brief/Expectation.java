package org.sustain.reports.brief;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sustain.operations.Account;
import org.sustain.operations.Score;
import org.sustain.operations.Tally;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Forecast;
import org.sustain.planning.StressTest;
import org.sustain.project.Project;
import org.sustain.reliability.Estimate;
import org.sustain.reports.Dates;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;

/**
 * A plan's one simulated cost and availability, and how widely its runs differ.
 *
 * @param period the time that the figures cover
 * @param costs the average cost by kind, which add up to the whole
 */
public record Expectation(
    Project project,
    double period,
    int runs,
    Score score,
    Experience experience,
    Map<String, Double> costs) {
  private static final String PARTS = "Parts";
  private static final String WORK = "Work on jobs and failures";
  private static final String HOLDING = "Holding spares";
  private static final String STOCKOUTS = "Running out of spares";

  static Expectation of(DatedPlan plan) {
    Forecast forecast = plan.forecast();
    return new Expectation(
        plan.project(),
        plan.following().setup().period(),
        forecast.trial().runs(),
        forecast.score(),
        forecast.experience(),
        costsOf(forecast.average()));
  }

  /** For a project without {@code operations}, whose spend is its cost less that of stopping. */
  static Expectation of(StressTest test, StressTest.Policy policy) {
    Experience found = test.under(policy);
    Distribution cost = found.of(Quantity.COST);
    Distribution down = found.of(Quantity.UNAVAILABILITY);
    double stopping = found.of(Quantity.STOPPAGE_COST).mean();
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put(PARTS, found.of(Quantity.PARTS_COST).mean());
    costs.put(WORK, found.of(Quantity.WORK_COST).mean());
    costs.put(HOLDING, found.of(Quantity.HOLDING_COST).mean());
    costs.put(STOCKOUTS, found.of(Quantity.STOCKOUT_COST).mean());
    double spend = costs.values().stream().mapToDouble(Double::doubleValue).sum();
    costs.put("The price put on stops and downtime", stopping);
    return new Expectation(
        test.plan().project(),
        test.plan().project().horizon(),
        test.trial().runs(),
        new Score(
            new Estimate(cost.mean(), cost.margin()),
            new Estimate(spend, cost.margin()),
            new Estimate(1 - down.mean(), down.margin())),
        found,
        costs);
  }

  static Map<String, Double> costsOf(Tally average) {
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put(PARTS, average.total(Account::parts));
    costs.put(WORK, average.total(Account::work));
    costs.put(HOLDING, average.total(Account::holding));
    costs.put(STOCKOUTS, average.total(Account::stockoutCost));
    costs.put("Setting up stops", average.setupCost());
    costs.put("The price put on downtime", average.downtimeCost());
    return costs;
  }

  double cost() {
    return score.cost().mean();
  }

  double availability() {
    return score.availability().mean();
  }

  StressMeasure.Spread spread(StressMeasure measure) {
    return measure.in(experience);
  }

  /** "4 years". */
  String length() {
    return Dates.length(project, period);
  }

  String money(double amount) {
    return ScoreWords.money(project.units(), amount);
  }
}
