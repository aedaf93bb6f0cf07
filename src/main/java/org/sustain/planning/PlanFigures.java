package org.sustain.planning;

import java.util.Optional;
import org.sustain.operations.Score;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reliability.Estimate;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.text.Internal;

/**
 * A plan's one availability and one cost: the averages of its simulated runs, failures included.
 *
 * @param period what they are over: the costing period or, without {@code operations}, the horizon
 * @param spend the cost less the price of downtime; known only with {@code operations}
 * @param partial whether inputs are missing that no note of the plan itself speaks of
 */
@Internal
public record PlanFigures(
    Project project,
    double period,
    Estimate availability,
    Estimate cost,
    Optional<Estimate> spend,
    boolean partial) {

  /**
   * The figures of the usual runs.
   *
   * @throws Refusal if a plan without {@code operations} is too large to simulate unasked
   */
  public static PlanFigures of(Plan plan, Progress progress) {
    return plan.dated()
        .map(PlanFigures::of)
        .orElseGet(() -> of(StressTest.unasked(plan, progress)));
  }

  public static PlanFigures of(DatedPlan plan) {
    return of(plan.following().setup(), plan.forecast().score());
  }

  public static PlanFigures of(OperationSetup setup, Score score) {
    return new PlanFigures(
        setup.project(),
        setup.period(),
        score.availability(),
        score.cost(),
        Optional.of(score.spend()),
        false);
  }

  public static PlanFigures of(StressTest test) {
    Forecast forecast = test.forecasts().get(StressTest.Policy.PLAN);
    if (forecast != null) {
      return of(test.plan().dated().orElseThrow().following().setup(), forecast.score());
    }
    Experience own = test.under(StressTest.Policy.PLAN);
    Distribution down = own.of(Quantity.UNAVAILABILITY);
    Distribution cost = own.of(Quantity.COST);
    Project project = test.plan().project();
    return new PlanFigures(
        project,
        project.horizon(),
        new Estimate(1 - down.mean(), down.margin()),
        new Estimate(cost.mean(), cost.margin()),
        Optional.empty(),
        !test.notes().isEmpty());
  }
}
