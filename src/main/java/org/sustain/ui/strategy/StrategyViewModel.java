package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.operations.Strategy;
import org.sustain.planning.Appraisals;
import org.sustain.planning.Following;
import org.sustain.planning.Reasons;
import org.sustain.progress.Progress;
import org.sustain.project.MissingInputs;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.reports.Summary;
import org.sustain.reports.search.Named;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The strategy in view: the best that is found, the one that the project follows, or any other. */
final class StrategyViewModel {
  private static final int BEST_FEW = 3;

  /** Which strategy the user wants to see. */
  private sealed interface Pick {}

  private enum Role implements Pick {
    BEST,
    PRESENT
  }

  private record Point(Strategy strategy) implements Pick {}

  private final Workspace workspace;
  private final Document document;
  private final Appraisals appraisals = new Appraisals();
  private final Searching search;
  private final Live<Shown> live;
  private final StrategyTableViewModel table;
  private final ObjectProperty<Optional<Shown>> shown =
      new SimpleObjectProperty<>(Optional.empty());
  private Pick pick = Role.BEST;

  StrategyViewModel(Workspace workspace) {
    this(workspace, Optimizer.Limit.Seconds::new);
  }

  /** The function gives the limit of a search that is to take so many seconds. */
  StrategyViewModel(Workspace workspace, DoubleFunction<Optimizer.Limit> limits) {
    this.workspace = workspace;
    document = workspace.document();
    search = new Searching(workspace, limits);
    table = new StrategyTableViewModel(document);
    // Before the answer's own listener, whose request reads the pick and what has been found.
    document.projectProperty().addListener((property, before, now) -> projectChanged(before, now));
    live = new Live<>(workspace, Page.STRATEGY, this::request);
    shown.addListener((property, before, now) -> now.ifPresent(table::show));
    search.found().addListener((property, before, now) -> foundChanged(now));
    live.outcome().addListener((property, before, now) -> publish());
    workspace.page().addListener((property, before, now) -> publish());
    publish();
  }

  Live<Shown> live() {
    return live;
  }

  /** Empty while there are no figures for the project as it is now. */
  ObservableValue<Optional<Shown>> shown() {
    return shown;
  }

  Searching search() {
    return search;
  }

  StrategyTableViewModel table() {
    return table;
  }

  /** For use only inside work given to the background. */
  Appraisals appraisals() {
    return appraisals;
  }

  ObservableValue<Boolean> hasOperations() {
    return document.projectProperty().map(now -> now.operations().isPresent());
  }

  Summary summary(Shown any) {
    return shown.get().orElse(any).summary(search.running().getValue());
  }

  void showBest() {
    show(Role.BEST);
  }

  void showPresent() {
    show(Role.PRESENT);
  }

  void show(Strategy strategy) {
    shown
        .get()
        .ifPresent(
            now ->
                show(now.best().equals(Optional.of(strategy)) ? Role.BEST : new Point(strategy)));
  }

  /** Shows the next dearer (+1) or cheaper (−1) strategy on the chart. */
  void step(int direction) {
    shown
        .get()
        .ifPresent(
            now -> {
              List<Strategy> stops = now.chart().stops();
              // Locks can move the strategy in view away from the point that was picked.
              Strategy from =
                  pick instanceof Point point && stops.contains(point.strategy())
                      ? point.strategy()
                      : now.viewed().strategy();
              show(
                  stops.get(
                      Math.max(0, Math.min(stops.size() - 1, stops.indexOf(from) + direction))));
            });
  }

  void searchAgain() {
    document.commitTyping();
    shown
        .get()
        .ifPresent(
            now -> {
              search.start(now.present());
              showBest();
            });
  }

  /** Makes the strategy in view the project's own, as one undo step. */
  void adopt() {
    document.commitTyping();
    shown.get().ifPresent(now -> adopt("adopt the strategy", now.inView()));
  }

  /** Makes only the first three of these changes, as one undo step. */
  void adoptBestFew(List<Reasons.Saving> steps) {
    document.commitTyping();
    shown
        .get()
        .filter(now -> !steps.isEmpty())
        .ifPresent(
            now ->
                adopt(
                    "adopt the best changes",
                    now.present()
                        .with(
                            steps.get(Math.min(BEST_FEW, steps.size()) - 1).reached().strategy())));
  }

  private void adopt(String label, Following strategy) {
    document.edit(label, strategy::savedIn);
    workspace
        .services()
        .status()
        .set("Adopted: the plan now follows this strategy. Undo takes it back.");
  }

  private void show(Pick next) {
    if (!next.equals(pick)) {
      pick = next;
      live.refresh();
    }
  }

  private void projectChanged(Project before, Project now) {
    shown.set(Optional.empty());
    if (search.follow(now)) {
      pick = Role.BEST;
    } else if (!now.decisions().strategy().equals(before.decisions().strategy())) {
      pick = Role.PRESENT;
    }
  }

  private void foundChanged(Optional<Searching.Found> found) {
    if (current().isEmpty() && live.current().isPresent()) {
      // The project has just changed, and the answer is about to follow it.
      return;
    }
    if (found.filter(each -> !each.finding().confirmed()).isPresent()) {
      publish();
    } else {
      live.refresh();
    }
  }

  private Optional<Shown> current() {
    return live.current().filter(answer -> answer.project().equals(document.project()));
  }

  /** Joins the exact figures to the search's latest, which need no simulation of their own. */
  private void publish() {
    shown.set(current().map(this::withLatest));
    // A lesson is about the strategy on its slider, so there a search waits to be asked for.
    if (workspace.page().get() == Page.STRATEGY && workspace.lessonView().isEmpty()) {
      current().ifPresent(answer -> search.startOnce(answer.present()));
    }
  }

  private Shown withLatest(Shown exact) {
    Optional<Searching.Found> found = search.found().getValue();
    Optional<Candidate> rough =
        found
            .map(Searching.Found::finding)
            .filter(finding -> pick == Role.BEST && !finding.confirmed())
            .map(Finding::best)
            .map(
                best ->
                    new Candidate(
                        exact.present().holdingLocks(best.strategy()),
                        best.score(),
                        best.change(),
                        best.spends(),
                        best.average()));
    return new Shown(
        exact.project(),
        exact.present(),
        exact.now(),
        exact.kept(),
        found,
        rough.orElse(exact.viewed()),
        exact.sinceToday(),
        rough.isPresent());
  }

  private Function<Progress, Shown> request(Project project) {
    Optional<Searching.Found> found =
        search.found().getValue().filter(each -> each.finding().confirmed());
    Optional<Strategy> wanted =
        pick instanceof Point point
            ? Optional.of(point.strategy())
            : found.filter(each -> pick == Role.BEST).map(each -> each.finding().best().strategy());
    return progress -> {
      Following present = follow(project, progress);
      found
          .filter(each -> each.search().setup().operation().equals(present.setup().operation()))
          .ifPresent(each -> appraisals.remember(present.setup(), each.finding()));
      Strategy viewed = wanted.map(present::holdingLocks).orElse(present.strategy());
      List<Candidate> both =
          appraisals.against(present, List.of(present.strategy(), viewed), progress);
      List<Named> kept =
          project.decisions().keptStrategies().stream()
              .map(
                  each ->
                      new Named(
                          each.name(),
                          appraisals.alone(present.with(present.restored(each)), progress)))
              .toList();
      Optional<Candidate> sinceToday = appraisals.sinceToday(present, viewed, progress);
      return new Shown(project, present, both.get(0), kept, found, both.get(1), sinceToday, false);
    };
  }

  private Following follow(Project project, Progress progress) {
    if (project.operations().isEmpty()) {
      throw new MissingInputs(
          List.of(
              new Problem(
                  Focus.OPERATIONS.place(),
                  "This project has no operations, and a strategy needs them: the units, and the"
                      + " spares and crews that they share. Adding them takes one step, which Undo"
                      + " takes back.")));
    }
    return workspace.planner().follow(project, progress);
  }
}
