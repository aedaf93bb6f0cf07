package org.sustain.ui.strategy;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sustain.operations.Score;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.scheduling.Optimizer;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The Strategy page's view models, with a solver and a search that run only when told to. */
final class Desk {
  final Deque<Runnable> solver = new ArrayDeque<>();
  final Deque<Runnable> searcher = new ArrayDeque<>();
  final Workspace workspace;
  final Document document;
  final StrategyViewModel model;
  final AimViewModel aim;

  Desk(Project project) {
    Services services =
        Services.on(
            solver::add,
            searcher::add,
            Runnable::run,
            Runnable::run,
            new ScriptedDialogs(),
            fault -> {
              throw new AssertionError(fault);
            });
    workspace = new Workspace(services, project);
    document = workspace.document();
    model = new StrategyViewModel(workspace, seconds -> new Optimizer.Limit.Steps(4_000));
    aim = new AimViewModel(document, model.shown());
    workspace.page().set(Page.STRATEGY);
  }

  void solve() {
    while (!solver.isEmpty()) {
      solver.remove().run();
    }
  }

  /** Lets the page answer, and the search run to its end. */
  Shown searched() {
    solve();
    while (!searcher.isEmpty()) {
      searcher.remove().run();
      solve();
    }
    return shown();
  }

  Shown shown() {
    solve();
    return model.shown().getValue().orElseThrow();
  }

  <T> T answer(Inquiry<T> inquiry) {
    inquiry.wanted().set(true);
    solve();
    return inquiry.current().orElseThrow();
  }

  /** The figures that the project's plan has, from a planner that knows nothing of this page. */
  Score planned() {
    return new Planner()
        .plan(document.project(), Method.SAVED, Progress.NONE)
        .dated()
        .orElseThrow()
        .forecast()
        .score();
  }

  Caution caution(String containing) {
    return Caution.about(workspace, model, aim).stream()
        .filter(each -> each.text().contains(containing))
        .findFirst()
        .orElseThrow();
  }
}
