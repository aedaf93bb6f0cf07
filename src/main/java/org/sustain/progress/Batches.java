package org.sustain.progress;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.sustain.text.Internal;

/**
 * Shares batches of work among threads and hands their results back in order, so that no sum
 * depends on the number of threads. Only a few results are held at a time.
 */
@Internal
public final class Batches implements AutoCloseable {
  private static final int AHEAD_PER_THREAD = 4;
  private static final int MILLIS_BETWEEN_REPORTS = 50;

  private final ExecutorService pool;
  private final int ahead;

  public Batches(int threads) {
    pool = Executors.newFixedThreadPool(threads, Batches::daemon);
    ahead = AHEAD_PER_THREAD * threads;
  }

  /** Results and progress both arrive on the calling thread. */
  public <T> void inOrder(
      int count, IntFunction<T> work, Consumer<T> results, String stage, Progress progress) {
    Queue<Future<T>> batches = new ArrayDeque<>();
    int started = 0;
    try {
      for (int done = 0; done < count; done++) {
        for (; started < count && batches.size() < ahead; started++) {
          int batch = started;
          batches.add(pool.submit(() -> work.apply(batch)));
        }
        results.accept(await(batches.remove(), stage, (double) done / count, progress));
      }
    } finally {
      batches.forEach(unwanted -> unwanted.cancel(false));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static <T> T await(Future<T> batch, String stage, double fraction, Progress progress) {
    while (true) {
      progress.report(stage, fraction);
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
