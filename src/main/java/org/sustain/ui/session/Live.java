package org.sustain.ui.session;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sustain.progress.Progress;
import org.sustain.project.Project;

/** A page's answer, which follows the project for as long as the page is in view. */
public final class Live<T> {
  private final Workspace workspace;
  private final Page page;
  private final ObservableValue<Boolean> wanted;
  private final Function<Project, Function<Progress, T>> request;
  private final ReadOnlyObjectWrapper<Outcome<T>> outcome =
      new ReadOnlyObjectWrapper<>(new Outcome.Solving<>());
  private @Nullable Object improving;
  private boolean stale = true;
  private Optional<Runnable> waiting = Optional.empty();

  /**
   * Starts following.
   *
   * @param request reads what it needs in the foreground, and returns the work for the background
   */
  public Live(Workspace workspace, Page page, Function<Project, Function<Progress, T>> request) {
    this(workspace, page, new SimpleBooleanProperty(true), request);
  }

  /** Follows only while it is wanted, as the answer of one tab does. See {@link #isAnswered}. */
  public Live(
      Workspace workspace,
      Page page,
      ObservableValue<Boolean> wanted,
      Function<Project, Function<Progress, T>> request) {
    this.workspace = workspace;
    this.wanted = wanted;
    this.page = page;
    this.request = request;
    workspace.document().projectProperty().addListener((property, before, now) -> refresh());
    workspace.page().addListener((property, before, now) -> solveIfNeeded());
    wanted.addListener((property, before, now) -> solveIfNeeded());
    workspace.active().addListener((property, before, now) -> solveIfNeeded());
    solveIfNeeded();
  }

  public ReadOnlyObjectProperty<Outcome<T>> outcome() {
    return outcome.getReadOnlyProperty();
  }

  /** The answer, if it is the answer for the project as it is now. */
  public Optional<T> current() {
    return outcome.get() instanceof Outcome.Ready<T> ready
        ? Optional.of(ready.value())
        : Optional.empty();
  }

  /**
   * Whether the work has ended, with an answer or a reason why there is none. A second answer on
   * the page must wait for that, because its request would cancel this one.
   */
  public BooleanBinding isAnswered() {
    return Bindings.createBooleanBinding(
        () ->
            !(outcome.get() instanceof Outcome.Solving
                || outcome.get() instanceof Outcome.Cancelled),
        outcome);
  }

  /** Calls the listener with each answer, starting with the current one if there is one. */
  public void onReady(Consumer<T> listener) {
    outcome.addListener((property, before, now) -> current().ifPresent(listener));
    current().ifPresent(listener);
  }

  /**
   * Runs the action once the answer is in, dropping any other that is waiting. A drag that edited
   * on every move would cancel each answer before it could be shown.
   */
  public void whenIdle(Runnable action) {
    if (outcome.get() instanceof Outcome.Solving) {
      waiting = Optional.of(action);
    } else {
      action.run();
    }
  }

  public void refresh() {
    stale = true;
    improving = null;
    outcome.set(new Outcome.Solving<>());
    solveIfNeeded();
  }

  /**
   * Runs work that keeps finding better answers, showing each as it comes. However the work ends,
   * the listener then hears the last of them.
   */
  public void improve(BiConsumer<Progress, Consumer<T>> work, Consumer<Optional<T>> onEnd) {
    Services services = workspace.services();
    Object run = new Object();
    AtomicReference<Optional<T>> latest = new AtomicReference<>(Optional.empty());
    services
        .background()
        .submit(
            progress -> {
              work.accept(
                  progress,
                  better -> {
                    latest.set(Optional.of(better));
                    services
                        .background()
                        .inForeground(
                            () -> {
                              if (run.equals(improving)) {
                                outcome.set(new Outcome.Ready<>(better));
                              }
                            });
                  });
              return run;
            },
            state -> {
              improving = state instanceof Outcome.Solving ? run : null;
              if (state instanceof Outcome.Refused<Object> refused) {
                services
                    .dialogs()
                    .error(
                        "That could not be done", refused.refusal().problems().get(0).sentence());
              }
              if (!(state instanceof Outcome.Solving)) {
                // Once the worker has let go, so that a cancelled search has handed over its best.
                services
                    .background()
                    .afterwards(
                        () -> {
                          onEnd.accept(requireNonNull(latest.get()));
                          refresh();
                        });
              }
            });
  }

  private void solveIfNeeded() {
    if (workspace.isShowing(page)
        && wanted.getValue()
        && (stale || outcome.get() instanceof Outcome.Cancelled)) {
      stale = false;
      workspace
          .services()
          .background()
          .submit(request.apply(workspace.document().project()), this::accept);
    }
  }

  private void accept(Outcome<T> next) {
    // The project can change while this page's work goes on out of view.
    if (!stale) {
      outcome.set(next);
      if (!(next instanceof Outcome.Solving)) {
        Optional<Runnable> action = waiting.filter(any -> !(next instanceof Outcome.Cancelled));
        waiting = Optional.empty();
        action.ifPresent(Runnable::run);
      }
    }
  }
}
