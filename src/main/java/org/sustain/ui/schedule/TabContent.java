package org.sustain.ui.schedule;

import org.sustain.charts.GanttChart;
import org.sustain.planning.Method;
import org.sustain.planning.Sweep;
import org.sustain.plot.Chart;
import org.sustain.reports.ComparisonReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.text.Table;

/** What one tab of the page shows. Only the tab in view is worked out. */
sealed interface TabContent {
  /** The tabs, in order. */
  enum Tab {
    GANTT("Gantt chart"),
    COMPARE("Compare"),
    STEPS("Grouping, step by step"),
    STUDIES("Studies");

    final String title;

    Tab(String title) {
      this.title = title;
    }
  }

  record Gantt(Chart<GanttChart.Visit> chart, Table<ScheduleReport.Row> table)
      implements TabContent {}

  record Compare(
      Chart<Method> chart,
      Table<ComparisonReport.Row> penalties,
      Table<ComparisonReport.Row> effects)
      implements TabContent {}

  record Steps(Chart<Void> chart, Table<Integer> table, int shutdown, int step)
      implements TabContent {}

  record Studied(Sweep study, Chart<Sweep.Point> chart, Table<Double> table)
      implements TabContent {}
}
