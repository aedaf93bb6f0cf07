package org.sustain.ui.strategy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.StrategySearch;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.reports.search.SearchNotes;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Finding;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/**
 * The search for the best strategy, and what it has found for the model as it is now. It has a
 * thread of its own, and goes on while the user looks at other pages.
 */
final class Searching {
  /** Enough to go back to an earlier aim, or to undo an edit, without searching again. */
  private static final int MOST_REMEMBERED = 4;

  /** How long a search takes. */
  enum Length {
    QUICK("10 seconds", 10),
    USUAL("30 seconds", 30),
    LONG("2 minutes", 120),
    LONGEST("10 minutes", 600);

    final String title;
    final double seconds;

    Length(String title, double seconds) {
      this.title = title;
      this.seconds = seconds;
    }
  }

  /**
   * What a search has found.
   *
   * @param began the strategy that the project followed when the model was first searched
   */
  record Found(Project model, Strategy began, StrategySearch search, Finding finding) {}

  private final Background background;
  private final DoubleFunction<Optimizer.Limit> limits;
  private final ObjectProperty<Length> length = new SimpleObjectProperty<>(Length.USUAL);
  private final ObjectProperty<Optional<Found>> found =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Problem>> obstacle =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final BooleanProperty stopped = new SimpleBooleanProperty();
  private final Deque<Found> remembered = new ArrayDeque<>();
  private Project model;
  private boolean begun;
  private long seed;
  private AtomicBoolean stopping = new AtomicBoolean();

  /** The function gives the limit of a search that is to take so many seconds. */
  Searching(Workspace workspace, DoubleFunction<Optimizer.Limit> limits) {
    this.limits = limits;
    background = workspace.services().searches();
    model = modelOf(workspace.document().project());
  }

  /** The project without what leaves a search's strategies and their figures as they are. */
  static Project modelOf(Project project) {
    return project
        .withName("")
        .withDescription("")
        .withRecords(List.of())
        .withScenarios(List.of())
        .withDecisions(project.decisions().withStrategy(Map.of()).withKeptStrategies(List.of()));
  }

  ObjectProperty<Length> length() {
    return length;
  }

  ObservableValue<Optional<Found>> found() {
    return found;
  }

  /** Why there can be no search, if there cannot. */
  ObservableValue<Optional<Problem>> obstacle() {
    return obstacle;
  }

  ObservableValue<Boolean> running() {
    return running;
  }

  /** Whether the user has stopped the search, which goes on running while it checks its best. */
  ObservableValue<Boolean> stopped() {
    return stopped;
  }

  ObservableValue<Number> fraction() {
    return background.fraction();
  }

  /** The limit of the shorter searches behind a what-if. */
  Optimizer.Limit briefLimit() {
    return limits.apply(length.get().seconds / 5);
  }

  /** Drops what was found if the model is no longer the one that was searched, and says so. */
  boolean follow(Project project) {
    Project next = modelOf(project);
    if (next.equals(model)) {
      return false;
    }
    model = next;
    if (running.get()) {
      background.cancel();
    }
    obstacle.set(Optional.empty());
    found.set(earlier());
    begun = found.get().isPresent();
    return true;
  }

  /** Starts the model's first search, unless it has had one. */
  void startOnce(Following present) {
    if (!begun) {
      start(present);
    }
  }

  /** Searches on from the best strategy found or, with none, from the present one. */
  void start(Following present) {
    Following from = found.get().map(earlier -> resumed(present, earlier)).orElse(present);
    Strategy began = found.get().map(Found::began).orElse(present.strategy());
    Project searched = model;
    Optimizer.Limit limit = limits.apply(length.get().seconds);
    long luck = ++seed;
    AtomicBoolean stop = new AtomicBoolean();
    stopping = stop;
    stopped.set(false);
    background.submit(
        progress -> {
          StrategySearch search = StrategySearch.of(from);
          Function<Finding, Found> whole = finding -> new Found(searched, began, search, finding);
          return whole.apply(
              search.searchUntil(
                  stop::get,
                  limit,
                  luck,
                  progress,
                  better -> background.inForeground(() -> offer(stop, whole.apply(better)))));
        },
        this::accept);
  }

  /** Ends the search early. The best so far is then checked, and kept. */
  void stop() {
    stopping.set(true);
    stopped.set(true);
  }

  /** Where downtime is too cheap, the availability to keep is the present one. */
  private static Following resumed(Following present, Found earlier) {
    boolean holdsAvailability =
        new SearchNotes(earlier.search(), earlier.finding()).cheapDowntime().isPresent();
    return holdsAvailability
        ? present
        : present.with(present.holdingLocks(earlier.finding().best().strategy()));
  }

  /** The last search of this model that ran to its end. */
  private Optional<Found> earlier() {
    return remembered.stream().filter(each -> each.model().equals(model)).findFirst();
  }

  private void offer(AtomicBoolean search, Found better) {
    if (search.equals(stopping) && running.get()) {
      found.set(Optional.of(better));
    }
  }

  private void accept(Outcome<Found> outcome) {
    // A search that a lesson broke off starts again with the project.
    begun = !(outcome instanceof Outcome.Cancelled) || earlier().isPresent();
    if (outcome instanceof Outcome.Solving) {
      obstacle.set(Optional.empty());
    } else if (outcome instanceof Outcome.Ready<Found> ready) {
      remembered.addFirst(ready.value());
      if (remembered.size() > MOST_REMEMBERED) {
        remembered.removeLast();
      }
      found.set(Optional.of(ready.value()));
    } else {
      found.set(earlier());
      if (outcome instanceof Outcome.Refused<Found> refused) {
        obstacle.set(Optional.of(refused.refusal().problems().get(0)));
      } else if (outcome instanceof Outcome.Failed<Found> failed) {
        obstacle.set(Optional.of(new Problem(Place.PROJECT, failed.message())));
      }
    }
    running.set(outcome instanceof Outcome.Solving);
  }
}
