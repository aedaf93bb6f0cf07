package org.sustain.cli;

import java.util.function.Function;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import picocli.CommandLine.Mixin;

/**
 * The flags that choose a plan's schedule and mix, which {@code plan} and {@code simulate} share.
 */
final class PlanFlags {
  @Mixin private ScheduleFlags scheduleFlags = new ScheduleFlags();
  @Mixin private MixFlags mixFlags = new MixFlags();

  Plan plan(Project project, Progress progress) {
    Planner planner = new Planner();
    // With no schedule at all there is nothing to optimise, and asking for one says why.
    Function<Project, Timetable> toOptimise =
        sourced ->
            planner
                .plan(sourced, Method.SAVED, progress)
                .timetable()
                .orElseGet(() -> planner.plannedTimetable(sourced, Method.SAVED, progress));
    Project asked =
        scheduleFlags.applyTo(
            mixFlags.applyTo(project, planner, progress), planner, toOptimise, progress);
    return planner.plan(asked, scheduleFlags.method(), progress);
  }
}
