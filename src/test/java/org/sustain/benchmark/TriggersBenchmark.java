package org.sustain.benchmark;

import static org.sustain.benchmark.Measurement.format;
import static org.sustain.benchmark.Measurement.target;

import java.util.Map;
import java.util.function.Supplier;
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
    Measurement usual = chain(20);
    usual.print(
        "Trigger chain, 20 triggers",
        format("%.2f of a quarter frame", usual.seconds() / QUARTER_FRAME)
            + target("under 1", usual.seconds() < QUARTER_FRAME));
    Measurement tenfold = chain(200);
    tenfold.print("Trigger chain, 200 triggers", tenfold.growthFrom(usual));
    Stopwatch.measureCold(1, leastCost(10)).print("Least-cost policy, 10 conditions, first time");
    Measurement few = Stopwatch.measure(20, leastCost(10)).print("The same, as a slider moves");
    Measurement many = Stopwatch.measureCold(3, leastCost(100));
    many.print("Least-cost policy, 100 conditions", many.growthFrom(few));
  }

  private static Measurement chain(int triggers) {
    TriggerProblem problem =
        new TriggerProblem(
            part(10), new Policy.Balanced(30), new StoppingRules(triggers, 0, 0, 1), Map.of());
    return Stopwatch.measure(2_000 / triggers + 1, () -> TriggerChain.solve(problem));
  }

  private static Supplier<Policy.Ages> leastCost(int conditions) {
    LeastCost.Problem priced =
        new LeastCost.Problem(
            part(conditions), new Prices(1, 30, 200), new StoppingRules(200, 0, 0, 1), true);
    return () -> LeastCost.solve(priced, Progress.NONE);
  }

  /** Synthetic, with each form of path, and the same wear in all however many share it. */
  private static ProportionalHazards part(int conditions) {
    return new ProportionalHazards(
        new Weibull(3, 5000),
        IntStream.range(0, conditions)
            .map(i -> i % 10)
            .mapToObj(
                i ->
                    new Covariate(
                        (0.3 + 0.02 * i) * (10.0 / conditions),
                        switch (i % 3) {
                          case 0 -> new DegradationPath.Power(0.02, 0.6 + 0.02 * i);
                          case 1 -> new DegradationPath.Exponential(0.5, 0.001);
                          default -> new DegradationPath.Logarithmic(0.6, 0.01);
                        },
                        true))
            .toList());
  }
}
