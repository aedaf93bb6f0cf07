package org.sustain.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.charts.PeriodSpendChart;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Range;
import org.sustain.plot.Viewport;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.Dates;
import org.sustain.reports.PlanReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.Summary;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** The sections that every brief is made of. Whatever is cut short says so. */
final class BriefPages {
  static final int MOST_NAMED = 60;

  private static final int FIRST_STEPS = 6;
  private static final int FIRST_LATE = 5;
  private static final int MOST_NOTES = 5;
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 9;
  private static final int TIMELINE_ROWS = 56;
  private static final int MOST_TIMELINES = 4;
  private static final float ROW_HEIGHT = 10.5f;
  private static final float CHART_HEIGHT = 190;

  private final Plan plan;
  private final Project project;
  private final Summary summary;
  private final List<String> notes;
  private final PdfPages pages;

  BriefPages(Plan plan, PdfPages pages) {
    this.plan = plan;
    this.project = plan.project();
    this.summary = PlanReport.summary(plan);
    this.notes = summary.notes();
    this.pages = pages;
  }

  /** The page that is signed. */
  void cover(List<BriefReport.Item> decisions, Table<?> late, Table<?> toDo) {
    boolean operated = plan.dated().isPresent();
    pages.title(project.name());
    pages.aside(
        "Maintenance and ordering plan, "
            + (project.calendar().isSet() ? Dates.moment(project, 0) + " to " : "for the next ")
            + (operated
                ? Dates.lastMoment(project, 0, project.horizon())
                : Dates.moment(project, project.horizon())));
    pages.lead(summary.headline());
    pages.heading("Decisions to approve", 60);
    pages.items(decisions, Ink.TEXT);
    if (!notes.isEmpty()) {
      pages.heading("Needs attention", 30);
      list(notes.stream().limit(MOST_NOTES), Ink.ORANGE);
      if (notes.size() > MOST_NOTES) {
        pages.aside("There are more notes at the end.");
      }
    }
    table(head("Late orders, most urgent first", late, FIRST_LATE));
    if (operated) {
      continued(FIRST_LATE, late);
    }
    table(head("First steps", toDo, FIRST_STEPS));
    if (operated) {
      continued(FIRST_STEPS, toDo);
    }
    pages.heading("Approval", 70);
    pages.signatures("Prepared by", "Approved by");
    pages.newPage();
  }

  void timeline(Chart<?> chart, int rowCount, String rowsAre) {
    int shown = Math.min(rowCount, TIMELINE_ROWS * MOST_TIMELINES);
    for (int first = 0; first < shown; first += TIMELINE_ROWS) {
      int rows = Math.min(TIMELINE_ROWS, shown - first);
      float height = 70 + Math.max(6, rows) * ROW_HEIGHT;
      pages.heading(first == 0 ? chart.title() : chart.title() + ", continued", height);
      pages.chart(
          chart,
          Optional.of(new Viewport(chart.x().extent(), new Range(first + rows - 0.5, first - 0.5))),
          height);
    }
    cutShort(shown, rowCount, rowsAre);
  }

  void spend(String title) {
    Spending spending = Spending.of(plan, Spending.Period.suiting(project));
    if (!spending.suppliers().isEmpty()) {
      chart(title, PeriodSpendChart.of(project, spending));
      table(SpendReport.byPeriod(project, spending));
      table(SpendReport.bySupplier(plan));
    }
  }

  /** All of them, if the cover had no room for that. */
  void lateOrders(Table<?> late) {
    if (late.rows().size() > FIRST_LATE) {
      table(late);
    }
  }

  void inputs() {
    pages.heading("Inputs", 120);
    pages.text(
        project.description().isBlank()
            ? "The project does not say where its inputs come from."
            : project.description());
    table(BriefReport.settings(project));
    if (plan.dated().isPresent()) {
      table(SheetKind.OUTAGES.table(project));
      table(SheetKind.BLACKOUTS.table(project));
    }
    SheetKind.CATALOGUE.stream()
        .forEach(kind -> wide(kind.table(project), kind == SheetKind.COMPONENTS ? 1 : 2));
  }

  void assumptions(List<String> lines) {
    pages.heading("Assumptions", 80);
    list(lines.stream(), Ink.MUTED);
    if (notes.size() > MOST_NOTES) {
      pages.heading("More notes", 30);
      list(notes.stream().skip(MOST_NOTES).limit(MOST_ROWS), Ink.ORANGE);
      cutShort(MOST_NOTES + MOST_ROWS, notes.size(), "notes");
    }
  }

  private void continued(int shown, Table<?> table) {
    if (table.rows().size() > shown) {
      pages.aside(
          "These are the first %s of %s. The tables that follow have more."
              .formatted(Figures.number(shown), Figures.number(table.rows().size())));
    }
  }

  private void list(Stream<String> lines, Ink ink) {
    pages.items(lines.map(line -> new BriefReport.Item("•", line)).toList(), ink);
  }

  void chart(String title, Chart<?> chart) {
    pages.heading(title, CHART_HEIGHT);
    pages.chart(chart, Optional.empty(), CHART_HEIGHT);
  }

  <R> void table(Table<R> table) {
    if (!table.rows().isEmpty()) {
      pages.heading(table.title(), 60);
      pages.table(head(table.title(), table, MOST_ROWS));
      cutShort(MOST_ROWS, table.rows().size(), "rows");
    }
  }

  /** Leaves out empty columns, and sets the rest in parts that each start with the key columns. */
  private <R> void wide(Table<R> table, int keys) {
    List<Column<R>> used =
        table.columns().stream()
            .skip(keys)
            .filter(column -> table.rows().stream().anyMatch(row -> !column.text(row).isEmpty()))
            .toList();
    int parts = (used.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    for (int part = 0; part < parts; part++) {
      List<Column<R>> columns =
          new ArrayList<>(
              used.subList(used.size() * part / parts, used.size() * (part + 1) / parts));
      columns.addAll(0, table.columns().subList(0, keys));
      table(
          new Table<>(
              part == 0 ? table.title() : table.title() + ", continued", columns, table.rows()));
    }
  }

  private void cutShort(int shown, int all, String what) {
    if (all > shown) {
      pages.aside(
          "These are the first %s of %s %s. The workbook has them all."
              .formatted(Figures.number(shown), Figures.number(all), what));
    }
  }

  private static <R> Table<R> head(String title, Table<R> table, int rows) {
    return new Table<>(title, table.columns(), table.rows().stream().limit(rows).toList());
  }
}
