package org.sustain.export;

import java.util.ArrayList;
import java.util.List;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.Summary;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** The tables of a plan's workbook: the answer first, and then what it rests on. */
final class PlanSheets {
  private PlanSheets() {}

  static List<Table<?>> of(Plan plan) {
    List<Table<?>> sheets =
        plan.dated().map(dated -> answers(plan, dated)).orElseGet(() -> answers(plan));
    sheets.add(BriefReport.settings(plan.project()));
    SheetKind.of(plan.project()).forEach(kind -> sheets.add(kind.table(plan.project())));
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private static List<Table<?>> answers(Plan plan, DatedPlan dated) {
    DatedTables tables = new DatedTables(dated);
    List<Table<?>> sheets =
        new ArrayList<>(
            List.of(
                summary(plan, DatedBudget.decisions(dated), DatedBudget.assumptions(dated)),
                tables.toDo(),
                tables.buyList(),
                tables.lateOrders(),
                tables.shutdowns(BriefPages.MOST_NAMED),
                tables.jobs(),
                tables.ledger(),
                DatedBudget.figures(dated),
                DatedBudget.byYear(dated)));
    if (!dated.orders().isEmpty()) {
      sheets.addAll(spend(plan));
    }
    sheets.add(StrategyReport.table(dated.following()));
    return sheets;
  }

  private static List<Table<?>> answers(Plan plan) {
    StepReport steps = new StepReport(plan);
    Project project = plan.project();
    List<Table<?>> sheets =
        new ArrayList<>(
            List.of(
                summary(plan, BriefReport.decisions(plan), BriefReport.assumptions(project)),
                steps.toDo(),
                steps.ledger(),
                PlanReport.orders(steps),
                PlanReport.lateOrders(steps)));
    if (!plan.purchases().isEmpty()) {
      sheets.addAll(spend(plan));
    }
    plan.sourcing().map(SourcingReport::table).ifPresent(sheets::add);
    plan.timetable()
        .map(timetable -> BriefReport.intervals(steps, timetable))
        .ifPresent(sheets::add);
    return sheets;
  }

  private static List<Table<?>> spend(Plan plan) {
    return List.of(
        SpendReport.byPeriod(plan.project(), Spending.of(plan, Spending.Period.MONTH)),
        SpendReport.bySupplier(plan));
  }

  private static Table<BriefReport.Item> summary(
      Plan plan, List<BriefReport.Item> decisions, List<String> assumptions) {
    Summary summary = PlanReport.summary(plan);
    List<BriefReport.Item> items = new ArrayList<>();
    items.add(new BriefReport.Item("Project", plan.project().name()));
    items.add(new BriefReport.Item("Plan", summary.headline()));
    items.addAll(decisions);
    summary.notes().forEach(note -> items.add(new BriefReport.Item("Note", note)));
    assumptions.forEach(line -> items.add(new BriefReport.Item("Assumption", line)));
    return new Table<>(
        "Summary",
        List.of(
            Column.words("Topic", BriefReport.Item::heading),
            Column.words("Statement", BriefReport.Item::text)),
        items);
  }
}
