package org.sustain.cli;

import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plan", description = "The whole plan: supplier mix, shutdowns and orders.")
final class PlanCommand extends ProjectCommand {
  @Mixin private ScheduleFlags scheduleFlags = new ScheduleFlags();
  @Mixin private MixFlags mixFlags = new MixFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Planner planner = new Planner();
    Project asked =
        scheduleFlags.applyTo(
            mixFlags.applyTo(project, planner, terminal),
            planner,
            sourced -> planner.plannedTimetable(sourced, Method.SAVED, terminal),
            terminal);
    Plan plan = planner.plan(asked, scheduleFlags.method(), terminal);
    if (wantsJson()) {
      terminal.json(Json.of(plan));
    } else {
      print(plan, terminal);
    }
  }

  static void print(Plan plan, Terminal terminal) {
    terminal.print(PlanReport.summary(plan));
    plan.sourcing().map(SourcingReport::table).ifPresent(terminal::print);
    plan.timetable().map(ScheduleReport::table).ifPresent(terminal::print);
    terminal.print(PlanReport.orders(plan));
  }
}
