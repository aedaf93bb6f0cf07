package org.sustain.cli;

import java.util.Optional;
import org.sustain.planning.Planner;
import org.sustain.planning.Timetable;
import org.sustain.project.Project;
import org.sustain.reports.ScheduleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "schedule",
    description =
        "Which jobs to group into each shutdown. Suppliers affect lives only if a mix is saved in"
            + " the project.")
final class ScheduleCommand extends ProjectCommand {
  @Mixin private ScheduleFlags flags = new ScheduleFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Planner planner = new Planner();
    boolean mixSaved = !project.decisions().mix().isEmpty();
    Timetable timetable =
        mixSaved
            ? planner.plannedTimetable(flags.applyTo(project), flags.method(), terminal)
            : planner.timetable(flags.applyTo(project), Optional.empty(), flags.method(), terminal);
    if (wantsJson()) {
      terminal.json(Json.of(timetable, flags.method()));
      return;
    }
    terminal.print(ScheduleReport.summary(timetable));
    if (!mixSaved
        && project.components().stream().anyMatch(component -> !component.offers().isEmpty())) {
      terminal.paragraph(
          "Note: No supplier mix is saved, so lives have no supplier effect here. The plan command"
              + " and the window use the frontier's knee.");
    }
    terminal.print(ScheduleReport.penalties(timetable));
    terminal.print(ScheduleReport.table(timetable));
  }
}
