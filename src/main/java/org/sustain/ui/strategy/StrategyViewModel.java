package org.sustain.ui.strategy;

import java.util.List;
import javafx.beans.value.ObservableValue;
import org.sustain.operations.Score;
import org.sustain.planning.Following;
import org.sustain.planning.Planner;
import org.sustain.planning.PosedOperation;
import org.sustain.progress.Progress;
import org.sustain.project.MissingInputs;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The strategy that the project follows, and how it fares. */
final class StrategyViewModel {
  private final ObservableValue<Project> project;
  private final Live<Simulated> live;
  private final StrategyTableViewModel table;

  StrategyViewModel(Workspace workspace) {
    project = workspace.document().projectProperty();
    table = new StrategyTableViewModel(workspace.document());
    live =
        new Live<>(
            workspace,
            Page.STRATEGY,
            now -> progress -> simulate(workspace.planner(), now, progress));
    live.onReady(table::show);
  }

  Live<Simulated> live() {
    return live;
  }

  StrategyTableViewModel table() {
    return table;
  }

  ObservableValue<Boolean> hasOperations() {
    return project.map(now -> now.operations().isPresent());
  }

  static Summary summary(Simulated shown) {
    PosedOperation posed = shown.following().posed();
    Score score = shown.forecast().score();
    return new Summary(
        ScoreWords.withSpend(posed, score),
        ScoreWords.basis(posed, score, shown.forecast().trial().runs()),
        shown.following().notes());
  }

  private static Simulated simulate(Planner planner, Project project, Progress progress) {
    if (project.operations().isEmpty()) {
      throw new MissingInputs(
          List.of(
              new Problem(
                  Focus.OPERATIONS.place(),
                  "This project has no operations, and a strategy needs them: the units, and the"
                      + " spares and crews that they share. Adding them takes one step, which Undo"
                      + " takes back.")));
    }
    Following following = planner.follow(project, progress);
    return new Simulated(following, planner.forecast(following, progress));
  }
}
