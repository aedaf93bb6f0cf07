package org.sustain.ui.stress;

import org.sustain.charts.forecast.ForecastCharts;
import org.sustain.operations.Cause;
import org.sustain.planning.StressTest;
import org.sustain.plot.Chart;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.text.Table;

/** What more the page shows for a project with operations, built off the JavaFX thread. */
record OperationsContent(
    Table<StressTest.Policy> differences,
    Pictured<Integer> years,
    Pictured<Cause> downtime,
    Pictured<ForecastReport.Spares> spares,
    String crews) {

  /** A chart, and the table of its figures. */
  record Pictured<R>(Chart<Void> chart, Table<R> table) {}

  static OperationsContent of(ForecastReport report) {
    Table<ForecastReport.Spares> spares = report.spares();
    return new OperationsContent(
        report.differences(),
        new Pictured<>(ForecastCharts.years(report), report.years()),
        new Pictured<>(ForecastCharts.downtime(report), report.downtime()),
        new Pictured<>(ForecastCharts.fillRates(spares.rows()), spares),
        report.crews());
  }
}
