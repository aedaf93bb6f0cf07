package org.sustain.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sustain.progress.Batches;
import org.sustain.progress.Progress;
import org.sustain.sampling.KeyedRandom;

/**
 * Shares the runs among threads. Each run has its own seed, and batches are added up in order, so
 * the result does not depend on the number of threads. Only a few batches are held at a time.
 */
public final class Simulator {
  /** The most {@link SimulationProblem#eventsPerRun} that a problem should have. */
  public static final int MOST_EVENTS_PER_RUN = 2_000_000;

  private static final int BATCH = 25;

  private final SimulationProblem problem;
  private final int runs;
  private final long firstSeed;
  private final double mostSteps;
  private volatile boolean abandoned;

  private Simulator(SimulationProblem problem, int runs, long seed) {
    this.problem = problem;
    this.runs = runs;
    // Many times what a run should take. It ends one whose hazard is too wild to follow.
    this.mostSteps = 500_000 + 200 * problem.eventsPerRun();
    // Scrambled, so that neighbouring seeds share no runs.
    this.firstSeed = KeyedRandom.key(seed, 0);
  }

  /**
   * How each of the problem's programmes fares over two or more runs. Progress is reported on the
   * calling thread.
   *
   * @throws Overrun if a run will not end
   */
  public static List<Experience> run(
      SimulationProblem problem, int runs, long seed, int threads, Progress progress) {
    Simulator simulator = new Simulator(problem, runs, seed);
    try (Batches batches = new Batches(threads)) {
      return simulator.gather(batches, progress);
    } finally {
      simulator.abandoned = true;
    }
  }

  private List<Experience> gather(Batches batches, Progress progress) {
    List<Experience.Builder> experiences =
        problem.programmes().stream()
            .map(programme -> new Experience.Builder(problem.slots().size()))
            .toList();
    batches.inOrder(
        Math.floorDiv(runs + BATCH - 1, BATCH),
        number -> batch(number * BATCH),
        ledgers -> {
          for (int i = 0; i < ledgers.size(); i++) {
            experiences.get(i).add(ledgers.get(i));
          }
        },
        "Simulating",
        progress);
    return experiences.stream().map(Experience.Builder::build).toList();
  }

  private List<Ledger> batch(int first) {
    List<Ledger> ledgers = new ArrayList<>();
    for (Programme programme : problem.programmes()) {
      ReplicationRunner runner =
          new ReplicationRunner(problem, programme, mostSteps, () -> abandoned);
      for (int run = first; run < Math.min(runs, first + BATCH); run++) {
        runner.play(KeyedRandom.key(firstSeed + run, 0));
      }
      ledgers.add(runner.ledger());
    }
    return ledgers;
  }
}
