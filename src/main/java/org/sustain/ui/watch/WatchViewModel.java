package org.sustain.ui.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.watch.WatchChart;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.Planner;
import org.sustain.planning.RecordedRun;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Figures;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Which two strategies are watched, and in which run. Nothing is played until it is wanted. */
final class WatchViewModel {
  private final Workspace workspace;
  private final ObservableValue<Optional<Strategy>> best;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final Playback playback = new Playback();
  private final Aside<List<RecordedRun>> runs;
  private final ObjectProperty<List<Contender>> offered = new SimpleObjectProperty<>(List.of());
  private int run = 1;
  private Contender left = Contender.PLAN;

  /** Empty until the user or a lesson has chosen. */
  private Optional<Contender> right = Optional.empty();

  /** The best strategy is the search's, if it has one for the project as it is now. */
  WatchViewModel(Workspace workspace, ObservableValue<Optional<Strategy>> best) {
    this.workspace = workspace;
    this.best = best;
    if (workspace.lessonView().isPresent()) {
      // A lesson sets its slider's strategy against the first one that it keeps.
      right =
          Optional.of(
              workspace.document().project().decisions().keptStrategies().stream()
                  .findFirst()
                  .map(kept -> new Contender(Contender.Kind.KEPT, kept.name()))
                  .orElse(Contender.FAILURE));
    }
    runs = new Aside<>(workspace, Page.STRATEGY, this::request);
    runs.outcome()
        .addListener(
            (property, before, now) -> {
              if (!sides().isEmpty()) {
                playback.load(sides());
              }
            });
    wanted.addListener((property, before, now) -> restart());
    workspace.document().projectProperty().addListener((property, before, now) -> offer());
    best.addListener(
        (property, before, now) -> {
          offer();
          if (left.equals(Contender.BEST) || right.orElse(Contender.BEST).equals(Contender.BEST)) {
            restart();
          }
        });
    offer();
  }

  BooleanProperty wanted() {
    return wanted;
  }

  Playback playback() {
    return playback;
  }

  ObservableValue<Outcome<List<RecordedRun>>> outcome() {
    return runs.outcome();
  }

  /** The left run and the right; neither while they are being worked out. */
  List<RecordedRun> sides() {
    return runs.outcome().get() instanceof Outcome.Ready<List<RecordedRun>> ready
        ? ready.value()
        : List.of();
  }

  ObservableValue<List<Contender>> offered() {
    return offered;
  }

  /**
   * The strategy on the left (0) or right (1). The right shows the best found until the user picks,
   * and the plan stands in for one that is gone.
   */
  Contender contender(int side) {
    Contender chosen =
        side == 0
            ? left
            : right.orElse(best.getValue().isPresent() ? Contender.BEST : Contender.FAILURE);
    return contenders().contains(chosen) ? chosen : Contender.PLAN;
  }

  /** Choosing either side keeps the other as it is shown. */
  void choose(int side, Contender contender) {
    if (side == 0) {
      left = contender;
      right = right.or(() -> Optional.of(contender(1)));
    } else {
      right = Optional.of(contender);
    }
    restart();
  }

  int run() {
    return run;
  }

  /** To the next (+1) or the last (−1) run, which has other luck. */
  void takeRun(int direction) {
    run = Math.max(1, run + direction);
    restart();
  }

  /** What is left out of the picture, or empty text. */
  String limits() {
    return sides().stream()
        .findFirst()
        .map(
            recording -> {
              OperationSetup setup = recording.setup();
              Units units = setup.project().units();
              String cut =
                  recording.length() < setup.period()
                      ? "A whole run is too long to watch: these are its first %s of %s. "
                          .formatted(Figures.number(recording.length()), units.time(setup.period()))
                      : "";
              String hidden =
                  setup.units().size() > WatchChart.MOST_UNITS
                      ? "The first %s of %s units are drawn; the totals are for all."
                          .formatted(WatchChart.MOST_UNITS, Figures.number(setup.units().size()))
                      : "";
              return (cut + hidden).strip();
            })
        .orElse("");
  }

  private List<Contender> contenders() {
    return Contender.in(workspace.document().project(), best.getValue().isPresent());
  }

  private void offer() {
    offered.set(contenders());
  }

  private void restart() {
    playback.pause();
    runs.restart();
  }

  private Function<Progress, List<RecordedRun>> request(Project project) {
    if (!wanted.get()) {
      return progress -> List.of();
    }
    List<Contender> both = List.of(contender(0), contender(1));
    Optional<Strategy> found = best.getValue();
    int number = run;
    Planner planner = workspace.planner();
    return progress -> {
      Following plan = planner.follow(project, progress);
      return RecordedRun.of(
          plan,
          both.stream().map(each -> each.strategy(plan, found, planner, progress)).toList(),
          number,
          progress);
    };
  }
}
