package org.sustain.example;

import java.nio.file.Path;
import java.time.Duration;
import org.sustain.api.Recommendation;
import org.sustain.api.Sustain;
import org.sustain.planning.Plan;
import org.sustain.project.Project;

/** Searches for a project's best strategy, and writes the plan that follows from it. */
public final class PlanFromJava {
  private PlanFromJava() {}

  public static void main(String[] args) {
    Project project = Sustain.open(Path.of(args[0]));
    Recommendation best = Sustain.search(project, Duration.ofSeconds(2));
    System.out.println(best.summary().headline());

    Plan plan = Sustain.plan(best.project());
    Sustain.write(plan, Path.of(args[1]));
  }
}
