package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.planning.Plan;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.Refusal;
import org.sustain.reports.PlanReport;

/**
 * A plan with all that a review board is told about it.
 *
 * @param evidence empty for a plan that is too large to simulate
 * @param notes what needs attention, the gravest first
 */
public record Brief(Plan plan, Optional<Evidence> evidence, Premises premises, List<String> notes) {
  /** What simulating the plan shows. */
  public record Evidence(Expectation expected, Alternatives alternatives, Risks risks) {}

  private static final int STEPS = 4;

  /** Runs the simulations, which take some seconds. */
  public static Brief prepare(Plan plan, Progress progress) {
    List<String> notes = new ArrayList<>();
    Premises premises = Premises.of(plan, step(progress, 0, "Checking the assumed values"));
    Optional<Evidence> evidence = Optional.empty();
    try {
      Progress simulating = step(progress, 1, "Simulating the plan");
      Progress comparing = step(progress, 2, "Comparing the alternatives");
      Expectation expected;
      Alternatives alternatives;
      if (plan.dated().isPresent()) {
        expected = Expectation.of(plan.dated().get());
        alternatives = Alternatives.of(plan.dated().get(), expected, comparing);
      } else {
        StressTest test = StressTest.inSeconds(plan, simulating);
        notes.addAll(test.notes());
        expected = Expectation.of(test, StressTest.Policy.PLAN);
        alternatives = Alternatives.of(test, expected, comparing);
      }
      Risks risks = Risks.of(plan, expected, premises, step(progress, 3, "Trying the what-ifs"));
      evidence = Optional.of(new Evidence(expected, alternatives, risks));
    } catch (Refusal tooLarge) {
      notes.add(
          0,
          "The cost and availability could not be simulated. "
              + tooLarge.problems().get(0).sentence());
    }
    notes.addAll(PlanReport.summary(plan).notes());
    return new Brief(plan, evidence, premises, notes.stream().distinct().toList());
  }

  private static Progress step(Progress whole, int index, String name) {
    return (stage, done) -> whole.step(index, STEPS).report(name, done);
  }
}
