package org.sustain.ui.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.reports.search.SearchReport;

/** A strategy that can be watched. The name tells the kept ones apart. */
record Contender(Kind kind, String name) {
  static final Contender PLAN = new Contender(Kind.PLAN, SearchReport.PRESENT);
  static final Contender PAGES = new Contender(Kind.PAGES, "The pages' own choices");
  static final Contender FAILURE = new Contender(Kind.FAILURE, SearchReport.RUN_TO_FAILURE);
  static final Contender BEST = new Contender(Kind.BEST, SearchReport.BEST);

  /** Where the strategy comes from. */
  enum Kind {
    PLAN,
    PAGES,
    FAILURE,
    BEST,
    KEPT
  }

  /** With no saved strategy, the pages' own choices are the plan, and are not offered twice. */
  static List<Contender> in(Project project, boolean hasBest) {
    List<Contender> all = new ArrayList<>(List.of(PLAN));
    if (hasBest) {
      all.add(BEST);
    }
    if (!project.decisions().strategy().isEmpty()) {
      all.add(PAGES);
    }
    all.add(FAILURE);
    project
        .decisions()
        .keptStrategies()
        .forEach(kept -> all.add(new Contender(Kind.KEPT, kept.name())));
    return all;
  }

  /** As a chooser lists it. */
  @Override
  public String toString() {
    return name;
  }

  /** Works the strategy out, and so is only for the background. */
  Strategy strategy(Following plan, Optional<Strategy> best, Planner planner, Progress progress) {
    Project project = plan.project();
    return switch (kind) {
      case PLAN -> plan.strategy();
      case PAGES ->
          planner
              .follow(project.withDecisions(project.decisions().withStrategy(Map.of())), progress)
              .strategy();
      case FAILURE -> plan.strategy().runToFailure();
      case BEST -> best.orElseThrow();
      case KEPT ->
          plan.restored(
              project.decisions().keptStrategies().stream()
                  .filter(kept -> kept.name().equals(name))
                  .findFirst()
                  .orElseThrow());
    };
  }
}
