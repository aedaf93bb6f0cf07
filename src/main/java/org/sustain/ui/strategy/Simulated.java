package org.sustain.ui.strategy;

import org.sustain.planning.Following;
import org.sustain.planning.Forecast;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Table;

/** A strategy with how it fares, and its lines in words. Built off the JavaFX thread. */
record Simulated(Following following, Forecast forecast, Table<StrategyReport.Row> lines) {
  Simulated(Following following, Forecast forecast) {
    this(following, forecast, StrategyReport.table(following));
  }
}
