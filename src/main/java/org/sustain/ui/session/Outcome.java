package org.sustain.ui.session;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.sustain.project.Refusal;

/** Where a request for an answer stands. Only {@link Ready} is ever the current answer. */
public sealed interface Outcome<T> {
  /** Still being worked out. */
  record Solving<T>() implements Outcome<T> {}

  /** The answer. */
  record Ready<T>(T value) implements Outcome<T> {}

  /** The input must be completed or fixed first. */
  record Refused<T>(Refusal refusal) implements Outcome<T> {}

  /** Sustain itself is at fault. */
  record Failed<T>(String message) implements Outcome<T> {}

  /** Stopped by the user, or by a newer request. */
  record Cancelled<T>() implements Outcome<T> {}

  /** Runs the work and says how it went, passing any unexpected error to {@code faults} too. */
  static <T> Outcome<T> of(java.util.function.Supplier<T> work, Consumer<Throwable> faults) {
    try {
      return new Ready<>(work.get());
    } catch (Refusal refusal) {
      return new Refused<>(refusal);
    } catch (CancellationException cancelled) {
      return new Cancelled<>();
    } catch (OutOfMemoryError tooLarge) {
      return new Failed<>(
          "There was not enough memory. Shorten the horizon, or split the project.");
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      faults.accept(fault);
      return new Failed<>("Something went wrong inside Sustain. Your project is unharmed.");
    }
  }
}
