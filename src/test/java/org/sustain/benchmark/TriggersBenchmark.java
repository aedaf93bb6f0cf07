package org.sustain.benchmark;

import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;
import org.sustain.triggers.LeastCost;
import org.sustain.triggers.Policy;
import org.sustain.triggers.Prices;
import org.sustain.triggers.StoppingRules;
import org.sustain.triggers.TriggerChain;
import org.sustain.triggers.TriggerProblem;

/** How long a drag waits for a chain of triggers, and a planner for the cheapest policy. */
public final class TriggersBenchmark {
  private static final double QUARTER_FRAME = 1.0 / 60 / 4;

  private TriggersBenchmark() {}

  public static void main(String[] arguments) {
    for (int triggers : new int[] {20, 200}) {
      TriggerProblem problem =
          new TriggerProblem(
              part(), new Policy.Balanced(30), new StoppingRules(triggers, 0, 0, 1), Map.of());
      double seconds = Stopwatch.median(201, () -> TriggerChain.solve(problem));
      Stopwatch.report(
          "%d triggers, 10 conditions: %.2f ms, %.2f of a quarter frame",
          TriggerChain.solve(problem).triggers().size(), 1000 * seconds, seconds / QUARTER_FRAME);
    }
    LeastCost.Problem priced =
        new LeastCost.Problem(
            part(), new Prices(1, 30, 200), new StoppingRules(200, 0, 0, 1), true);
    Stopwatch.report(
        "Least cost, 10 conditions, %d triggers: %.0f ms",
        LeastCost.solve(priced, Progress.NONE).ages().size(),
        1000 * Stopwatch.median(5, () -> LeastCost.solve(priced, Progress.NONE)));
  }

  /** Synthetic, with each form of path. */
  private static ProportionalHazards part() {
    return new ProportionalHazards(
        new Weibull(3, 5000),
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    new Covariate(
                        0.3 + 0.02 * i,
                        switch (i % 3) {
                          case 0 -> new DegradationPath.Power(0.02, 0.6 + 0.02 * i);
                          case 1 -> new DegradationPath.Exponential(0.5, 0.001);
                          default -> new DegradationPath.Logarithmic(0.6, 0.01);
                        },
                        true))
            .toList());
  }
}
