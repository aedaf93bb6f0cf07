package org.sustain.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sustain.progress.Progress;

/**
 * Shares the runs among threads. Each run has its own seed, and batches are added up in order, so
 * the result does not depend on the number of threads. Only a few batches are held at a time.
 */
public final class Simulator {
  /** The most {@link SimulationProblem#eventsPerRun} that a problem should have. */
  public static final int MOST_EVENTS_PER_RUN = 2_000_000;

  private static final int BATCH = 25;
  private static final int BATCHES_PER_THREAD = 2;
  private static final int MILLIS_BETWEEN_REPORTS = 50;

  private final SimulationProblem problem;
  private final int runs;
  private final long firstSeed;
  private volatile boolean abandoned;

  private Simulator(SimulationProblem problem, int runs, long seed) {
    this.problem = problem;
    this.runs = runs;
    // Scrambled, so that neighbouring seeds share no runs.
    this.firstSeed = new SplittableRandom(seed).nextLong();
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
    ExecutorService pool = Executors.newFixedThreadPool(threads, Simulator::daemon);
    try {
      return simulator.gather(pool, BATCHES_PER_THREAD * threads, progress);
    } finally {
      simulator.abandoned = true;
      pool.shutdownNow();
    }
  }

  private List<Experience> gather(ExecutorService pool, int ahead, Progress progress) {
    List<Experience> experiences =
        problem.programmes().stream()
            .map(programme -> new Experience(problem.slots().size()))
            .toList();
    Queue<Future<List<Ledger>>> batches = new ArrayDeque<>();
    int started = 0;
    for (int done = 0; done < runs; done += BATCH) {
      for (; started < runs && batches.size() < ahead; started += BATCH) {
        int first = started;
        batches.add(pool.submit(() -> batch(first)));
      }
      List<Ledger> ledgers = await(batches.remove(), progress, (double) done / runs);
      for (int i = 0; i < ledgers.size(); i++) {
        experiences.get(i).add(ledgers.get(i));
      }
    }
    return experiences;
  }

  private List<Ledger> batch(int first) {
    List<Ledger> ledgers = new ArrayList<>();
    for (Programme programme : problem.programmes()) {
      Player player = new Player(problem, programme, () -> abandoned);
      for (int run = first; run < Math.min(runs, first + BATCH); run++) {
        player.play(new SplittableRandom(firstSeed + run).nextLong());
      }
      ledgers.add(player.ledger());
    }
    return ledgers;
  }

  private static <T> T await(Future<T> batch, Progress progress, double fraction) {
    while (true) {
      progress.report("Simulating", fraction);
      try {
        return batch.get(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        // Report again, which is how a cancellation is heard.
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed.getCause() instanceof RuntimeException fault
            ? fault
            : new IllegalStateException(failed);
      }
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "simulation");
    thread.setDaemon(true);
    return thread;
  }
}
