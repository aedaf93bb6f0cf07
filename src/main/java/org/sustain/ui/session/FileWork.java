package org.sustain.ui.session;

import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Runs file work in order on a thread of its own, so a save never waits for a solver. */
public record FileWork(
    Executor worker, Executor foreground, Dialogs dialogs, Consumer<Throwable> faults) {
  /**
   * Does the work, then carries on in the foreground, or tells the user under this heading why not.
   */
  public <T> void run(
      String failureHeading, java.util.function.Supplier<T> work, Consumer<T> then) {
    attempt(
        work,
        outcome -> {
          if (outcome instanceof Outcome.Ready<T> ready) {
            then.accept(ready.value());
          } else if (outcome instanceof Outcome.Refused<T> refused) {
            dialogs.error(failureHeading, refused.refusal().problems().get(0).sentence());
          } else if (outcome instanceof Outcome.Failed<T> failed) {
            dialogs.error(failureHeading, failed.message());
          }
        });
  }

  /** Does the work, and gives its outcome to the listener in the foreground. */
  public <T> void attempt(java.util.function.Supplier<T> work, Consumer<Outcome<T>> listener) {
    worker.execute(
        () -> {
          Outcome<T> outcome = Outcome.of(work, faults);
          foreground.execute(() -> listener.accept(outcome));
        });
  }
}
