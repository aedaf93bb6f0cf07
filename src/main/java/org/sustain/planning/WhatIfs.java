package org.sustain.planning;

import org.sustain.operations.Line;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Judge;
import org.sustain.text.Internal;

/** Answers what-ifs about one strategy of one project. Use it from one thread at a time. */
@Internal
public final class WhatIfs {
  private final Planner planner = new Planner();
  private final Project project;
  private final Following following;
  private final StressTest.Trial trial;
  private final Memo<Optimizer.Limit, Strategy> searched = new Memo<>();

  /** About the strategy that is being followed, which the user's project need not have saved. */
  public WhatIfs(Project users, Following following) {
    this(users, following, following.usualTrial());
  }

  /** With other runs than the usual: fewer give a quicker answer with a wider margin. */
  public WhatIfs(Project users, Following following, StressTest.Trial trial) {
    this.trial = trial;
    this.following = following;
    project = following.savedIn(users);
  }

  /** How the strategy fares after the change, and how that differs from now. */
  public Candidate asItStands(WhatIf question, Progress progress) {
    StrategySearch changed = changed(question, progress);
    // A lost supplier is replaced by the cheapest that is left, and nothing else is touched.
    Strategy strategy = changed.following().strategy();
    for (int item = 0; item < strategy.lines().size(); item++) {
      Line line = strategy.lines().get(item);
      String supplier = changed.setup().supplier(item, line);
      if (excludes(changed.setup().project(), supplier) && !excludes(project, supplier)) {
        int cheapest = changed.problem().freedoms().get(item).sources().get(0);
        strategy = strategy.with(item, line.withSource(cheapest));
      }
    }
    return paired(changed, strategy, following.strategy(), progress);
  }

  /**
   * The best strategy after the change, and how it differs from the best without it. Both get the
   * same search, so that a gain is the change's and not the searching's.
   */
  public Candidate searchedAgain(WhatIf question, Optimizer.Limit limit, Progress progress) {
    Strategy without =
        searched.solve(
            limit,
            same ->
                StrategySearch.of(planner.follow(project, progress))
                    .best(limit, progress.step(0, 2))
                    .best()
                    .strategy());
    StrategySearch changed = changed(question, progress);
    Strategy with = changed.best(limit, progress.step(1, 2)).best().strategy();
    return paired(changed, with, without, (stage, done) -> progress.report(stage, 1));
  }

  private static boolean excludes(Project project, String supplier) {
    return project.decisions().rules().excluded().contains(supplier);
  }

  private StrategySearch changed(WhatIf question, Progress progress) {
    return StrategySearch.of(planner.follow(question.change().apply(project), progress));
  }

  private Candidate paired(
      StrategySearch changed, Strategy after, Strategy before, Progress progress) {
    try (Judge there = Judge.of(changed.setup().model());
        Judge here = Judge.of(following.setup().model())) {
      return RunLimits.guarded(
          changed.setup(),
          () -> there.compare(after, here, before, trial.runs(), trial.seed(), progress));
    }
  }
}
