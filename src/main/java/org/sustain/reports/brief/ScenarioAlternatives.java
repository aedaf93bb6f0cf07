package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.operations.Score;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;

/** A project's scenarios, each planned and simulated as the project itself is. */
final class ScenarioAlternatives {
  private ScenarioAlternatives() {}

  static List<Alternative> of(Expectation expected, List<String> leftOut, Progress progress) {
    Project project = expected.project();
    List<Scenario> scenarios =
        Alternatives.first(project.scenarios(), "scenarios", "Plan", leftOut);
    List<Alternative> all = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      all.add(of(scenario, expected, progress.step(all.size(), scenarios.size())));
    }
    return all;
  }

  private static Alternative of(Scenario scenario, Expectation expected, Progress progress) {
    Project model = scenario.asOfToday(expected.project());
    if (!isLikeForLike(model, expected)) {
      return without(scenario, "A scenario whose period, units or method cannot be compared");
    }
    try {
      Score score = simulated(model, progress);
      Score change = PlainChange.between(expected.score(), score);
      return new Alternative(
          Alternative.Kind.SCENARIO,
          scenario.name(),
          "A scenario, with inputs of its own",
          Optional.of(new Alternative.Result(score, change, Map.of())));
    } catch (Refusal refusal) {
      return without(
          scenario, "A scenario that cannot be planned. " + refusal.problems().get(0).sentence());
    }
  }

  private static boolean isLikeForLike(Project model, Expectation expected) {
    double period =
        model
            .operations()
            .map(rules -> rules.period().orElse(model.horizon()))
            .orElse(model.horizon());
    return model.operations().isPresent() == expected.project().operations().isPresent()
        && model.units().equals(expected.project().units())
        && period == expected.period();
  }

  private static Score simulated(Project model, Progress progress) {
    Planner planner = new Planner();
    if (model.operations().isPresent()) {
      return planner
          .forecast(planner.follow(model, progress.step(0, 2)), progress.step(1, 2))
          .score();
    }
    Plan plan = planner.plan(model, Method.SAVED, progress.step(0, 2));
    StressTest test = StressTest.inSeconds(plan, progress.step(1, 2));
    return Expectation.of(test, StressTest.Policy.PLAN).score();
  }

  private static Alternative without(Scenario scenario, String why) {
    return new Alternative(Alternative.Kind.SCENARIO, scenario.name(), why, Optional.empty());
  }
}
