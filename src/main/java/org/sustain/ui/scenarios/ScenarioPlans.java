package org.sustain.ui.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.planning.Planner;
import org.sustain.planning.ScenarioFigures;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.reports.ScenarioReport;

/** Plans the project and its scenarios, each scenario only once. For the solver's thread alone. */
final class ScenarioPlans {
  private final Planner planner;
  private final Map<Project, ScenarioFigures> known = new HashMap<>();

  ScenarioPlans(Planner planner) {
    this.planner = planner;
  }

  /** The project as it is now, and then its scenarios in order. */
  List<ScenarioReport.Planned> of(Project project, Progress progress) {
    int count = project.scenarios().size() + 1;
    List<ScenarioReport.Planned> all = new ArrayList<>();
    Set<Project> wanted = new HashSet<>();
    for (int i = 0; i < count; i++) {
      Project model = i == 0 ? project : project.scenarios().get(i - 1).asOfToday(project);
      Project unnamed = Scenario.of("", model).model().withHistoryOf(project);
      // A scenario has a planner of its own, so that the project's answers stay remembered.
      Planner own = i == 0 ? planner : new Planner();
      Progress step = progress.step(i, count);
      all.add(
          new ScenarioReport.Planned(
              model,
              i > 0,
              known.computeIfAbsent(unnamed, asked -> ScenarioFigures.of(asked, own, step))));
      wanted.add(unnamed);
    }
    known.keySet().retainAll(wanted);
    return all;
  }
}
