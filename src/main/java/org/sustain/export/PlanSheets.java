package org.sustain.export;

import java.util.ArrayList;
import java.util.List;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.reports.BriefReport;
import org.sustain.reports.BriefReport.Item;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.brief.Brief;
import org.sustain.reports.brief.Cover;
import org.sustain.reports.brief.Digests;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** The tables of a plan's workbook: the answer first, and then what it rests on. */
final class PlanSheets {
  private static final int JOBS_NAMED = 60;
  private static final String SHUTDOWNS = "Shutdowns";

  private PlanSheets() {}

  static List<Table<?>> of(Brief brief) {
    Plan plan = brief.plan();
    List<Table<?>> sheets = new ArrayList<>(List.of(summary(brief)));
    sheets.addAll(plan.dated().map(PlanSheets::lists).orElseGet(() -> lists(new StepReport(plan))));
    sheets.add(Digests.buyList(plan));
    if (!plan.payments().isEmpty()) {
      sheets.add(SpendReport.byPeriod(plan.project(), Spending.of(plan, Spending.Period.MONTH)));
      sheets.add(SpendReport.bySupplier(plan));
    }
    sheets.add(Digests.outages(plan));
    brief
        .evidence()
        .ifPresent(
            found -> {
              sheets.add(found.alternatives().table());
              sheets.add(found.alternatives().costs());
              sheets.add(found.risks().table());
            });
    sheets.add(brief.premises().assumed().table());
    sheets.add(BriefReport.settings(plan.project()));
    SheetKind.of(plan.project()).forEach(kind -> sheets.add(kind.table(plan.project())));
    // That there are no shutdowns is an answer too.
    sheets.removeIf(sheet -> sheet.rows().isEmpty() && !sheet.title().equals(SHUTDOWNS));
    return sheets;
  }

  private static List<Table<?>> lists(DatedPlan dated) {
    DatedTables tables = new DatedTables(dated);
    return List.of(
        tables.toDo(),
        tables.buyList(),
        tables.lateOrders(),
        tables.shutdowns(JOBS_NAMED),
        tables.jobs(),
        tables.ledger(),
        DatedBudget.figures(dated),
        DatedBudget.byYear(dated),
        StrategyReport.table(dated.following()));
  }

  private static List<Table<?>> lists(StepReport steps) {
    List<Table<?>> sheets =
        new ArrayList<>(
            List.of(
                steps.toDo(),
                steps.ledger(),
                PlanReport.orders(steps),
                PlanReport.lateOrders(steps),
                PlanReport.shutdowns(steps, JOBS_NAMED)));
    steps.plan().sourcing().map(SourcingReport::table).ifPresent(sheets::add);
    steps
        .plan()
        .timetable()
        .map(found -> BriefReport.intervals(steps, found))
        .ifPresent(sheets::add);
    return sheets;
  }

  /** What the brief's first page says, and then every note and assumption. */
  private static Table<Item> summary(Brief brief) {
    Cover cover = new Cover(brief);
    List<Item> items = new ArrayList<>();
    items.add(new Item("Project", brief.plan().project().name()));
    items.add(new Item("Decision", (cover.decision() + " " + cover.approach()).strip()));
    cover
        .figures()
        .forEach(one -> items.add(new Item(one.name(), one.value() + " (" + one.range() + ")")));
    cover.basis().ifPresent(basis -> items.add(new Item("Basis", basis)));
    cover.verdicts().forEach(verdict -> items.add(new Item("Comparison", verdict.text())));
    cover.risks().forEach(risk -> items.add(new Item("Risk", risk.heading() + ". " + risk.text())));
    items.addAll(cover.requests());
    brief.notes().forEach(note -> items.add(new Item("Note", note)));
    brief.premises().model().forEach(line -> items.add(new Item("Assumption", line)));
    return new Table<>(
        "Summary",
        List.of(Column.words("Topic", Item::heading), Column.words("Statement", Item::text)),
        items);
  }
}
