package org.sustain.benchmark;

import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.sustain.operations.Engine;
import org.sustain.operations.Runs;
import org.sustain.planning.Fleet;
import org.sustain.planning.Following;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.Project;

// Heap: 1g
/** The fleet simulator: its time for an event at each size, its use of two cores, and its peer. */
public final class OperationsBenchmark {
  private static final int RUNS = 4_000;
  private static final int TURNS = 31;

  private OperationsBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    DoubleSupplier smallest = perEvent("1 unit of 35 positions", Fleets.of(1, 35, 1), 1_000);
    compare(perEvent("12 units of 35", Fleets.of(12, 35, 1), 100), smallest);
    compare(perEvent("100 units of 500", Fleets.of(100, 250, 2), 2), smallest);

    Project project = Fleets.of(12, 35, 1).project();
    Plan plan = new Planner().plan(project, Method.SAVED, Progress.NONE);
    Measurement one =
        Stopwatch.measure(3, () -> test(plan, RUNS, 1, Progress.NONE))
            .print("4,000 runs of 3 policies, one core");
    Measurement two = Stopwatch.measureCold(3, () -> test(plan, RUNS, 2, Progress.NONE));
    two.print(
        "The same on two cores",
        Measurement.format("%.2f times as fast", one.seconds() / two.seconds()));
    Stopwatch.report(
        "Heap in use near the end of 1,000 runs: %d MB; of 10,000: %d MB",
        held(plan, 1_000), held(plan, 10_000));

    if (Fleets.yardstick(project, "score", "2").isPresent()) {
      double peer = peerSeconds(project, RUNS) - peerSeconds(project, 2);
      Following following = plan.dated().orElseThrow().following();
      Engine engine = new Engine(following.setup().model());
      Measurement own =
          Stopwatch.measureCold(3, () -> play(engine, following, RUNS))
              .print("4,000 runs of the strategy, one core");
      Measurement.outside(peer).print("The yardstick", Measurement.outside(peer).against(own));
    }
  }

  /**
   * Prints the fleet's time and memory, and gives a way to time its events again, in nanoseconds.
   */
  private static DoubleSupplier perEvent(String size, Fleet fleet, int runs) {
    Following following = fleet.following();
    Engine engine = new Engine(following.setup().model());
    Measurement measured = Stopwatch.measure(5, () -> play(engine, following, runs));
    double events = Stopwatch.answer(Double.class);
    measured.print(size, Measurement.format("%,.0f events", events));
    return () -> 1e9 * Stopwatch.once(() -> play(engine, following, runs)) / events;
  }

  /** Times the two in turns, since a machine's speed drifts by more than they may differ. */
  private static void compare(DoubleSupplier fleet, DoubleSupplier smallest) {
    double[] own = new double[TURNS];
    double[] small = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      small[turn] = smallest.getAsDouble();
      own[turn] = fleet.getAsDouble();
    }
    double nanos = StatUtils.percentile(own, 50);
    double least = StatUtils.percentile(small, 50);
    Stopwatch.report(
        "  %.0f ns an event against the smallest's %.0f ns: %.2f times",
        nanos, least, nanos / least);
  }

  /** Gives the events played. */
  private static double play(Engine engine, Following following, int runs) {
    double events = 0;
    for (int run = 0; run < runs; run++) {
      events += engine.play(following.strategy(), Runs.luck(1, run)).events();
    }
    return events;
  }

  private static StressTest test(Plan plan, int runs, int threads, Progress progress) {
    return StressTest.of(plan, new StressTest.Trial(runs, 1), threads, progress);
  }

  private static long held(Plan plan, int runs) {
    long[] held = {-1};
    test(
        plan,
        runs,
        2,
        (stage, fraction) ->
            held[0] = fraction >= 0.9 && held[0] < 0 ? Stopwatch.megabytesKept() : held[0]);
    return held[0];
  }

  private static double peerSeconds(Project project, int runs)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Fleets.yardstick(project, "score", String.valueOf(runs)).orElseThrow();
    return (System.nanoTime() - start) / 1e9;
  }
}
