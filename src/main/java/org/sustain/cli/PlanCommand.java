package org.sustain.cli;

import java.nio.file.Path;
import java.util.Map;
import org.sustain.export.PlanFormat;
import org.sustain.planning.Plan;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plan", description = "The whole plan: supplier mix, shutdowns and orders.")
final class PlanCommand extends ProjectCommand {
  @Mixin private PlanFlags planFlags = new PlanFlags();
  @Mixin private OutFlags outFlags = new OutFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Project dated = outFlags.applyTo(project);
    Map<Path, PlanFormat> files = outFlags.files(dated, terminal);
    Plan plan = planFlags.plan(dated, terminal);
    files.forEach(
        (file, format) -> {
          format.write(plan, file);
          terminal.warn(Terminal.printable("Wrote " + file));
        });
    if (wantsJson()) {
      terminal.json(plan.dated().<Record>map(DatedPlanJson::of).orElseGet(() -> Json.of(plan)));
    } else if (files.isEmpty()) {
      print(plan, terminal);
    } else {
      terminal.print(PlanReport.summary(plan));
    }
  }

  static void print(Plan plan, Terminal terminal) {
    StepReport steps = new StepReport(plan);
    terminal.print(PlanReport.summary(plan));
    plan.sourcing().map(SourcingReport::table).ifPresent(terminal::print);
    plan.timetable().map(ScheduleReport::table).ifPresent(terminal::print);
    terminal.print(PlanReport.orders(steps));
    terminal.print(PlanReport.lateOrders(steps));
    terminal.print(SpendReport.bySupplier(plan));
  }
}
