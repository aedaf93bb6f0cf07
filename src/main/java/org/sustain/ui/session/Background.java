package org.sustain.ui.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.sustain.progress.Progress;

/** Runs every solver, one request at a time. A newer request supersedes the one before it. */
public final class Background {
  private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

  private final Executor worker;
  private final Executor foreground;
  private final Consumer<Throwable> faults;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper stage = new ReadOnlyStringWrapper("");
  private final ReadOnlyDoubleWrapper fraction = new ReadOnlyDoubleWrapper();
  private volatile @Nullable Request<?> current;

  /** The worker must be a single thread; results and progress arrive on the foreground. */
  Background(Executor worker, Executor foreground, Consumer<Throwable> faults) {
    this.worker = worker;
    this.foreground = foreground;
    this.faults = faults;
  }

  /**
   * A second queue of requests on the same worker thread. Requests in one do not supersede those in
   * the other.
   */
  public Background beside() {
    return new Background(worker, foreground, faults);
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty stage() {
    return stage.getReadOnlyProperty();
  }

  public ReadOnlyDoubleProperty fraction() {
    return fraction.getReadOnlyProperty();
  }

  /** Starts the work. The listener hears that it is solving, and then exactly one ending. */
  public <T> void submit(Function<Progress, T> work, Consumer<Outcome<T>> listener) {
    Request<?> superseded = current;
    Request<T> request = new Request<>(work, listener);
    current = request;
    if (superseded != null) {
      superseded.tellCancelled();
    }
    stage.set("Working");
    fraction.set(0);
    busy.set(true);
    listener.accept(new Outcome.Solving<>());
    worker.execute(request);
  }

  /** Runs this in the foreground, once the worker has finished with what it has been given. */
  void afterwards(Runnable action) {
    worker.execute(() -> foreground.execute(action));
  }

  /** For work that has something to show before it ends. */
  public void inForeground(Runnable action) {
    foreground.execute(action);
  }

  public void cancel() {
    Request<?> running = current;
    current = null;
    busy.set(false);
    if (running != null) {
      running.tellCancelled();
    }
  }

  private final class Request<T> implements Runnable, Progress {
    private final Function<Progress, T> work;
    private final Consumer<Outcome<T>> listener;
    private long lastReport = System.nanoTime() - NANOS_BETWEEN_REPORTS;

    Request(Function<Progress, T> work, Consumer<Outcome<T>> listener) {
      this.work = work;
      this.listener = listener;
    }

    @Override
    public void run() {
      if (current != this) {
        return;
      }
      Outcome<T> outcome = Outcome.of(() -> work.apply(this), faults);
      ifStillWanted(
          () -> {
            current = null;
            busy.set(false);
            listener.accept(outcome);
          });
    }

    @Override
    public void report(String name, double done) {
      if (current != this) {
        throw new CancellationException();
      }
      if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
        lastReport = System.nanoTime();
        ifStillWanted(
            () -> {
              stage.set(name);
              fraction.set(done);
            });
      }
    }

    void tellCancelled() {
      listener.accept(new Outcome.Cancelled<>());
    }

    private void ifStillWanted(Runnable update) {
      foreground.execute(
          () -> {
            if (current == this) {
              update.run();
            }
          });
    }
  }
}
