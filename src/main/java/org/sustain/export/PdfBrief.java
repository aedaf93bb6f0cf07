package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.sustain.charts.MixChart;
import org.sustain.charts.TimelineChart;
import org.sustain.charts.dated.DatedTimeline;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.reports.BriefReport;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Table;

/** The plan for a manager to sign: decisions first, then charts, tables, inputs and assumptions. */
final class PdfBrief {
  private PdfBrief() {}

  static void write(Plan plan, OutputStream out) throws IOException {
    try (PdfPages pages = new PdfPages(plan.project().name(), out)) {
      BriefPages brief = new BriefPages(plan, pages);
      plan.dated()
          .ifPresentOrElse(dated -> fill(brief, dated), () -> fill(brief, new StepReport(plan)));
    } catch (com.lowagie.text.ExceptionConverter wrapped) {
      if (wrapped.getException() instanceof IOException failure) {
        throw failure;
      }
      throw wrapped;
    }
  }

  private static void fill(BriefPages brief, StepReport steps) {
    Plan plan = steps.plan();
    Table<Order> late = PlanReport.lateOrders(steps);
    brief.cover(BriefReport.decisions(plan), late, steps.toDo());
    TimelineChart timeline = new TimelineChart(steps, "");
    brief.timeline(timeline.chart(), timeline.rowCount(), "positions");
    brief.spend("Spend on parts");
    plan.sourcing()
        .map(sourcing -> MixChart.outline(sourcing, MixChart.Scale.PERCENT))
        .ifPresent(frontier -> brief.chart(frontier.title(), frontier));
    brief.lateOrders(late);
    brief.table(PlanReport.shutdowns(steps, BriefPages.MOST_NAMED));
    brief.table(PlanReport.orders(steps));
    plan.sourcing().map(SourcingReport::table).ifPresent(brief::table);
    plan.timetable()
        .map(timetable -> BriefReport.intervals(steps, timetable))
        .ifPresent(brief::table);
    brief.inputs();
    brief.assumptions(BriefReport.assumptions(plan.project()));
  }

  private static void fill(BriefPages brief, DatedPlan plan) {
    DatedTables tables = new DatedTables(plan);
    brief.cover(DatedBudget.decisions(plan), tables.lateOrders(), tables.toDo());
    DatedTimeline timeline = new DatedTimeline(plan, Optional.empty(), "");
    brief.timeline(timeline.chart(), timeline.rowCount(), "rows");
    brief.table(DatedBudget.figures(plan));
    brief.table(DatedBudget.byYear(plan));
    brief.spend("Parts ordered within the horizon");
    brief.table(StrategyReport.table(plan.following()));
    brief.lateOrders(tables.lateOrders());
    brief.table(tables.printedBuyList());
    brief.table(tables.shutdowns(BriefPages.MOST_NAMED));
    brief.table(tables.jobs());
    brief.inputs();
    brief.assumptions(DatedBudget.assumptions(plan));
  }
}
