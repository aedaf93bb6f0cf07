package org.sustain.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Timetable;
import org.sustain.project.Decisions;
import org.sustain.project.MixRules;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.reports.ComparisonReport;
import org.sustain.reports.ScheduleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "schedule",
    description =
        "Which jobs to group into each shutdown. Suppliers affect lives only if the project has a"
            + " decision on its mix or schedule.")
final class ScheduleCommand extends ProjectCommand {
  @Mixin private ScheduleFlags flags = new ScheduleFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Planner planner = new Planner();
    Decisions decided = project.decisions();
    boolean sourced =
        !decided.mix().isEmpty()
            || !decided.rules().equals(MixRules.NONE)
            || !decided.schedule().equals(ScheduleDecisions.NONE);
    BiFunction<Project, Method, Timetable> schedule =
        (asked, method) ->
            sourced
                ? planner.plannedTimetable(asked, method, terminal)
                : planner.timetable(asked, Optional.empty(), method, terminal);
    Timetable timetable =
        schedule.apply(
            flags.applyTo(project, planner, asked -> schedule.apply(asked, Method.SAVED), terminal),
            flags.method());
    if (wantsJson()) {
      terminal.json(Json.of(timetable, flags.describe(timetable), terminal));
      return;
    }
    terminal.print(ScheduleReport.summary(timetable));
    if (!sourced
        && project.components().stream().anyMatch(component -> !component.offers().isEmpty())) {
      terminal.paragraph(
          "Note: No supplier mix is saved, so lives have no supplier effect here. The plan command"
              + " and the window use the frontier's knee.");
    }
    List<ComparisonReport.Row> rows = ComparisonReport.rows(timetable, terminal);
    terminal.print(ComparisonReport.table(rows, project.units()));
    terminal.print(ComparisonReport.effects(rows));
    terminal.print(ScheduleReport.table(timetable));
  }
}
