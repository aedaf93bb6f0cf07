package org.sustain.cli;

import java.util.Optional;
import java.util.function.Function;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.Timetable;
import org.sustain.project.Project;
import picocli.CommandLine.Mixin;

/**
 * The flags that choose a plan's schedule and mix, which {@code plan} and {@code simulate} share.
 */
final class PlanFlags {
  @Mixin private ScheduleFlags scheduleFlags = new ScheduleFlags();
  @Mixin private MixFlags mixFlags = new MixFlags();

  Plan plan(Project project, Terminal terminal) {
    Planner planner = new Planner();
    return planner.plan(applyTo(project, planner, terminal), scheduleFlags.method(), terminal);
  }

  Plan planToTest(Project project, Terminal terminal) {
    Planner planner = new Planner();
    return planner.planToTest(
        applyTo(project, planner, terminal), scheduleFlags.method(), terminal);
  }

  private Project applyTo(Project project, Planner planner, Terminal terminal) {
    boolean operated = project.operations().isPresent();
    if (operated && mixFlags.areGiven() && !project.decisions().strategy().isEmpty()) {
      terminal.warn(
          "The project has a saved strategy, which names its own suppliers. The flags for the mix"
              + " change only the components that it leaves out.");
    }
    if (operated && scheduleFlags.setsGrouping()) {
      terminal.warn(
          "--delta does not group jobs in a project with operations. Set each line's window in the"
              + " strategy instead.");
    }
    // If the plan has no schedule, ask for one alone: the refusal then says which inputs are
    // missing.
    Function<Project, Timetable> toOptimise =
        sourced ->
            (operated
                    ? Optional.<Timetable>empty()
                    : planner.plan(sourced, Method.SAVED, terminal).timetable())
                .orElseGet(() -> planner.plannedTimetable(sourced, Method.SAVED, terminal));
    return scheduleFlags.applyTo(
        mixFlags.applyTo(project, planner, terminal), planner, toOptimise, terminal);
  }
}
