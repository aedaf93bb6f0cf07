package org.sustain.benchmark;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Position;
import org.sustain.project.Project;

/**
 * The stress test's time on one core and on two, and its memory as the runs and the system grow.
 */
public final class SimulationBenchmark {
  private static final int RUNS = 10_000;

  private SimulationBenchmark() {}

  public static void main(String[] arguments) {
    Project project = Stopwatch.project("system-60");
    Plan plan = new Planner().plan(project, Method.SAVED, Progress.NONE);
    double seconds = compareCores(plan, 3);
    long few = megabytesHeld(plan, RUNS / 10);
    long usual = megabytesHeld(plan, RUNS);
    long many = megabytesHeld(plan, RUNS * 10);
    Stopwatch.report(
        "Heap in use near the end of %,d runs: %d MB; of %,d: %d MB; of %,d: %d MB",
        RUNS / 10, few, RUNS, usual, RUNS * 10, many);

    Plan large = new Planner().plan(tenfold(project), Method.SAVED, Progress.NONE);
    double longer = compareCores(large, 1);
    Stopwatch.report(
        "Ten times the positions: %.1f times as long, in %d MB",
        longer / seconds, megabytesHeld(large, RUNS / 10));
  }

  /** Returns the time on two cores. */
  private static double compareCores(Plan plan, int repeats) {
    Stopwatch.median(1, () -> run(plan, 200, 2, Progress.NONE));
    double[] one = new double[repeats];
    double[] two = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      one[i] = Stopwatch.once(() -> run(plan, RUNS, 1, Progress.NONE));
      two[i] = Stopwatch.once(() -> run(plan, RUNS, 2, Progress.NONE));
    }
    Arrays.sort(one);
    Arrays.sort(two);
    Stopwatch.report(
        "%d positions, %,d runs of 3 policies: %.2f s on one core, %.2f s on two, %.2f times as"
            + " fast",
        plan.project().positions().size(),
        RUNS,
        one[repeats / 2],
        two[repeats / 2],
        one[repeats / 2] / two[repeats / 2]);
    return two[repeats / 2];
  }

  /** Measured while the runs are still going, when anything kept for each would show. */
  private static long megabytesHeld(Plan plan, int runs) {
    long[] held = {-1};
    run(
        plan,
        runs,
        2,
        (stage, fraction) -> {
          if (stage.equals("Simulating") && fraction >= 0.95 && held[0] < 0) {
            held[0] = Stopwatch.megabytesKept();
          }
        });
    return held[0];
  }

  private static StressTest run(Plan plan, int runs, int threads, Progress progress) {
    return StressTest.of(plan, new StressTest.Trial(runs, 1), threads, progress);
  }

  private static Project tenfold(Project project) {
    return project.withSystem(
        Optional.of(
            Block.Group.series(
                IntStream.range(0, 10)
                    .mapToObj(copy -> copied(project.diagram(), copy))
                    .toList())));
  }

  private static Block copied(Block block, int copy) {
    return block instanceof Block.Group group
        ? group.withMembers(group.members().stream().map(member -> copied(member, copy)).toList())
        : ((Position) block).withId(((Position) block).id() + "-" + copy);
  }
}
