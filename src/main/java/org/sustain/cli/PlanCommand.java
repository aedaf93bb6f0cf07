package org.sustain.cli;

import java.nio.file.Path;
import java.util.Map;
import org.sustain.export.PlanFormat;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plan", description = "The whole plan: supplier mix, shutdowns and orders.")
final class PlanCommand extends ProjectCommand {
  private static final int FIRST_STEPS = 10;
  private static final int MOST_ROWS = 50;
  private static final int MOST_NAMED = 6;

  @Mixin private PlanFlags planFlags = new PlanFlags();
  @Mixin private OutFlags outFlags = new OutFlags();

  @Override
  void answer(Project project, Terminal terminal) {
    Project dated = outFlags.applyTo(project);
    Map<Path, PlanFormat> files = outFlags.files(dated, terminal);
    Plan plan = planFlags.plan(dated, terminal);
    outFlags.write(plan, files, terminal);
    if (wantsJson()) {
      terminal.json(plan.dated().<Record>map(DatedPlanJson::of).orElseGet(() -> Json.of(plan)));
    } else if (files.isEmpty()) {
      print(plan, terminal);
    } else {
      terminal.print(PlanReport.summary(plan, terminal));
    }
  }

  static void print(Plan plan, Terminal terminal) {
    terminal.print(PlanReport.summary(plan, terminal));
    if (plan.dated().isPresent()) {
      print(plan, plan.dated().get(), terminal);
      return;
    }
    StepReport steps = new StepReport(plan);
    plan.sourcing().map(SourcingReport::table).ifPresent(terminal::print);
    plan.timetable().map(ScheduleReport::table).ifPresent(terminal::print);
    terminal.print(PlanReport.orders(steps));
    terminal.print(PlanReport.lateOrders(steps));
    terminal.print(SpendReport.bySupplier(plan));
  }

  private static void print(Plan plan, DatedPlan dated, Terminal terminal) {
    DatedTables tables = new DatedTables(dated);
    printFirst(FIRST_STEPS, tables.toDo(), terminal);
    printFirst(MOST_ROWS, tables.lateOrders(), terminal);
    printFirst(MOST_ROWS, tables.buyList(), terminal);
    printFirst(MOST_ROWS, tables.shutdowns(MOST_NAMED), terminal);
    printFirst(MOST_ROWS, tables.jobs(), terminal);
    if (!dated.orders().isEmpty()) {
      Spending spending = Spending.of(plan, Spending.Period.suiting(plan.project()));
      terminal.print(SpendReport.byPeriod(plan.project(), spending));
      terminal.print(SpendReport.bySupplier(plan));
    }
    terminal.print(DatedBudget.figures(dated));
    printFirst(MOST_ROWS, StrategyReport.table(dated.following()), terminal);
  }

  private static <R> void printFirst(int most, Table<R> table, Terminal terminal) {
    terminal.print(
        new Table<>(table.title(), table.columns(), table.rows().stream().limit(most).toList()));
    if (table.rows().size() > most) {
      terminal.paragraph(
          "These are the first %s of %s. --out plan.xlsx writes them all."
              .formatted(Figures.number(most), Figures.number(table.rows().size())));
    }
  }
}
