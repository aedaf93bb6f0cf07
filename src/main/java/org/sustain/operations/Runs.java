package org.sustain.operations;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.sustain.progress.Batches;
import org.sustain.progress.Progress;
import org.sustain.sampling.KeyedRandom;

/** Plays many runs of one model on several threads, each with an engine of its own. */
public final class Runs implements AutoCloseable {
  /** About 20 ms of work: enough to be worth handing over, and soon over if it is cancelled. */
  private static final double EVENTS_PER_BATCH = 200_000;

  private static final int MOST_PER_BATCH = 200;

  /** The work for the runs numbered from {@code first} up to, but not including, {@code end}. */
  public interface Work<T> {
    T play(Engine engine, int first, int end);
  }

  private final Model model;
  private final Batches batches;
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  public Runs(Model model, int threads) {
    this.model = model;
    batches = new Batches(threads);
  }

  /** The luck of the run with this number, for a seed. */
  public static long luck(long seed, int run) {
    return KeyedRandom.key(KeyedRandom.key(0, seed), run);
  }

  public Model model() {
    return model;
  }

  /**
   * Does the work for each run, and gives the results in order. How the runs are batched depends on
   * their size and not on the threads.
   *
   * @param events roughly how many each run takes
   */
  public <T> void play(
      int runs, double events, Work<T> work, Consumer<T> results, Progress progress) {
    double most = Math.min(MOST_PER_BATCH, runs / 16.0);
    int size = (int) Math.max(1, Math.min(most, EVENTS_PER_BATCH / events));
    batches.inOrder(
        Math.floorDiv(runs + size - 1, size),
        batch -> {
          Engine free = idle.poll();
          Engine engine = free == null ? new Engine(model) : free;
          T result = work.play(engine, batch * size, Math.min(runs, (batch + 1) * size));
          idle.add(engine);
          return result;
        },
        results,
        "Simulating",
        progress);
  }

  @Override
  public void close() {
    batches.close();
  }
}
