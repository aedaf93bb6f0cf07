package org.sustain.export;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.Summary;
import org.sustain.storage.TableKind;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** The tables of a plan's workbook: the answer first, and then what it rests on. */
final class PlanSheets {
  private PlanSheets() {}

  static List<Table<?>> of(StepReport steps) {
    Plan plan = steps.plan();
    Project project = plan.project();
    List<Table<?>> sheets =
        new ArrayList<>(
            List.of(
                summary(plan),
                steps.toDo(),
                steps.ledger(),
                PlanReport.orders(steps),
                PlanReport.lateOrders(steps)));
    if (!plan.purchases().isEmpty()) {
      sheets.add(SpendReport.byPeriod(project, Spending.of(plan, Spending.Period.MONTH)));
      sheets.add(SpendReport.bySupplier(plan));
    }
    plan.sourcing().map(SourcingReport::table).ifPresent(sheets::add);
    plan.timetable()
        .map(timetable -> BriefReport.intervals(steps, timetable))
        .ifPresent(sheets::add);
    sheets.add(BriefReport.settings(project));
    TableKind.CATALOGUE.stream().map(kind -> kind.table(project)).forEach(sheets::add);
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private static Table<BriefReport.Item> summary(Plan plan) {
    Summary summary = PlanReport.summary(plan);
    List<BriefReport.Item> items = new ArrayList<>();
    items.add(new BriefReport.Item("Project", plan.project().name()));
    items.add(new BriefReport.Item("Plan", summary.headline()));
    items.addAll(BriefReport.decisions(plan));
    summary.notes().forEach(note -> items.add(new BriefReport.Item("Note", note)));
    BriefReport.assumptions(plan.project())
        .forEach(line -> items.add(new BriefReport.Item("Assumption", line)));
    return new Table<>(
        "Summary",
        List.of(
            Column.words("Topic", BriefReport.Item::heading),
            Column.words("Statement", BriefReport.Item::text)),
        items);
  }
}
