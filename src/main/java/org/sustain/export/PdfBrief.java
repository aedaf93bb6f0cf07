package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.sustain.charts.PeriodSpendChart;
import org.sustain.charts.TimelineChart;
import org.sustain.charts.dated.DatedTimeline;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Range;
import org.sustain.plot.Viewport;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReport;
import org.sustain.reports.brief.Brief;
import org.sustain.reports.brief.Cover;
import org.sustain.reports.brief.Digests;
import org.sustain.reports.brief.Premises;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/**
 * The plan for a review board: a first page to decide on, and a few pages of evidence. A long list
 * is cut, and says which sheet of the workbook has the rest.
 */
final class PdfBrief {
  static final String MORE_NOTES = "More that needs attention";

  private static final int SHORT_LIST = 14;
  private static final int LONG_LIST = 30;
  private static final int JOBS_NAMED = 3;
  private static final int TIMELINE_ROWS = 40;
  private static final float ROW_HEIGHT = 10.5f;
  private static final float CHART_HEIGHT = 150;

  private final Brief brief;
  private final Plan plan;
  private final Project project;
  private final PdfPages pages;

  private PdfBrief(Brief brief, PdfPages pages) {
    this.brief = brief;
    this.pages = pages;
    plan = brief.plan();
    project = plan.project();
  }

  static void write(Brief brief, boolean withInputs, OutputStream out) throws IOException {
    try (PdfPages pages = new PdfPages(brief.plan().project().name(), out)) {
      pages.wholePage(PdfCover.DECISION, type -> PdfCover.of(new Cover(brief), type));
      new PdfBrief(brief, pages).fill();
      if (withInputs) {
        PdfInputs.write(brief.plan().project(), pages);
      }
    } catch (com.lowagie.text.ExceptionConverter wrapped) {
      if (wrapped.getException() instanceof IOException failure) {
        throw failure;
      }
      throw wrapped;
    }
  }

  private void fill() {
    brief.evidence().ifPresent(this::evidence);
    plan.dated().ifPresentOrElse(this::details, () -> details(new StepReport(plan)));
    premises(brief.premises());
  }

  private void evidence(Brief.Evidence evidence) {
    pages.heading("The alternatives compared", 90);
    if (evidence.alternatives().all().size() > 1) {
      pages.text(evidence.alternatives().introduction());
      pages.table(evidence.alternatives().table());
    } else {
      pages.text("None was compared. " + evidence.alternatives().aboutToday());
    }
    evidence.alternatives().leftOut().forEach(pages::aside);
    part(evidence.alternatives().costs(), LONG_LIST);
    plan.dated().ifPresent(dated -> part(DatedBudget.byYear(dated), SHORT_LIST));
    pages.heading("What if things go otherwise", 120);
    pages.text(evidence.risks().introduction());
    pages.table(evidence.risks().table());
  }

  private void details(DatedPlan dated) {
    DatedTables tables = new DatedTables(dated);
    buyList(tables.buyList(), tables.lateOrders());
    DatedTimeline timeline = new DatedTimeline(dated, Optional.empty(), "");
    calendar(timeline.chart(), timeline.rowCount(), tables.shutdowns(JOBS_NAMED));
    section("What is done with each part", StrategyReport.table(dated.following()));
  }

  private void details(StepReport steps) {
    buyList(PlanReport.orders(steps), PlanReport.lateOrders(steps));
    TimelineChart timeline = new TimelineChart(steps, "");
    calendar(timeline.chart(), timeline.rowCount(), PlanReport.shutdowns(steps, JOBS_NAMED));
    plan.timetable()
        .ifPresent(
            found -> section("What is done with each part", BriefReport.intervals(steps, found)));
  }

  private void buyList(Table<?> orders, Table<?> late) {
    if (orders.rows().isEmpty()) {
      return;
    }
    pages.heading("The buy list", 110);
    pages.text(
        "The plan places %s, for %s in all. They are summed here by part, the largest first. The workbook's \"%s\" sheet has each with its dates. Parts that are ordered after a failure are extra."
            .formatted(
                Figures.count(orders.rows().size(), "order"),
                project.units().money(plan.partsCost()),
                orders.title()));
    pages.firstRows(Digests.buyList(plan), LONG_LIST);
    part("By supplier", SpendReport.bySupplier(plan), SHORT_LIST);
    pages.subheading("When it is ordered", CHART_HEIGHT);
    pages.chart(
        PeriodSpendChart.of(project, Spending.of(plan, Spending.Period.suiting(project))),
        Optional.empty(),
        CHART_HEIGHT);
    part("Orders that come late, the most urgent first", late, SHORT_LIST);
  }

  private void calendar(Chart<?> chart, int rowCount, Table<?> shutdowns) {
    int rows = Math.min(TIMELINE_ROWS, rowCount);
    float height = 70 + Math.max(6, rows) * ROW_HEIGHT;
    pages.heading("The calendar", height + 20);
    pages.text("The workbook's \"Plan\" sheet has every job and order, each with its time.");
    pages.chart(
        chart, Optional.of(new Viewport(chart.x().extent(), new Range(rows - 0.5, -0.5))), height);
    pages.cutShort(rows, rowCount, "Plan");
    part(Digests.outages(plan), SHORT_LIST);
    part(shutdowns, SHORT_LIST);
  }

  private void premises(Premises premises) {
    pages.heading("Which inputs are assumed", 90);
    pages.text(premises.origins() + " The workbook has every input.");
    if (!premises.assumed().effects().isEmpty()) {
      pages.firstRows(premises.assumed().table(), SHORT_LIST);
    }
    pages.text(
        project.description().isBlank()
            ? "The project does not say where its inputs come from."
            : "In the project's own words: " + project.description());
    pages.subheading("What the figures take for granted", 28f * premises.model().size());
    list(premises.model(), Ink.MUTED);
    List<String> notes = brief.notes().stream().skip(PdfCover.MOST_NOTES).toList();
    if (!notes.isEmpty()) {
      pages.heading(MORE_NOTES, 30);
      list(notes.stream().limit(LONG_LIST).toList(), Ink.ORANGE);
      pages.cutShort(LONG_LIST, notes.size(), "Summary");
    }
  }

  private void list(List<String> lines, Ink ink) {
    pages.items(lines.stream().map(line -> new BriefReport.Item("•", line)).toList(), ink);
  }

  private void section(String heading, Table<?> table) {
    pages.heading(heading, 60);
    pages.firstRows(table, LONG_LIST);
  }

  private void part(Table<?> table, int most) {
    part(table.title(), table, most);
  }

  private void part(String heading, Table<?> table, int most) {
    if (!table.rows().isEmpty()) {
      pages.subheading(heading, 20 + 13f * Math.min(SHORT_LIST, table.rows().size()));
      pages.firstRows(table, most);
    }
  }
}
