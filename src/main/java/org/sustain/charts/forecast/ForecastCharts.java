package org.sustain.charts.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sustain.operations.Account;
import org.sustain.operations.Cause;
import org.sustain.planning.Forecast;
import org.sustain.planning.StressTest.Policy;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** A strategy's spend by year, its downtime by cause and its fill rates, as rows of bars. */
public final class ForecastCharts {
  private static final int PROBES_PER_ROW = 30;
  private static final double THICKNESS = 12;

  private ForecastCharts() {}

  public static Chart<Void> years(ForecastReport report) {
    Units units = report.setup().project().units();
    List<Integer> years = report.years().rows();
    return byPolicy(
        report,
        "Spend by year",
        Column.titled("Spend in the average run", units.currency()),
        new RowAxis("When", years.stream().map(report::yearName).toList()),
        (forecast, row) -> forecast.years().get(row).spend(),
        amount -> ScoreWords.money(units, amount));
  }

  public static Chart<Void> downtime(ForecastReport report) {
    Units units = report.setup().project().units();
    List<Cause> causes = report.downtime().rows();
    return byPolicy(
        report,
        "Downtime by cause",
        Column.titled("Downtime in the average run", units.time()),
        new RowAxis("Cause", causes.stream().map(ForecastReport::name).toList()),
        (forecast, row) -> forecast.average().downtime(causes.get(row)),
        units::time);
  }

  public static Chart<Void> fillRates(List<ForecastReport.Spares> rows) {
    return new Chart<>(
        "Fill rate of each component",
        new NumberAxis(
            "Fill rate: how often a spare is on the shelf when one is needed",
            new Range(0, 1.02),
            NumberAxis.Notation.PERCENT),
        new RowAxis("Component", rows.stream().map(row -> row.component().label()).toList()),
        List.of(bars("", rows.size(), row -> rows.get(row).account().fillRate())),
        List.of(probe(rows.size(), 1, row -> reading(rows.get(row)))));
  }

  /** The strategy's figure is a bar, and each other policy's a mark on the same row. */
  private static Chart<Void> byPolicy(
      ForecastReport report,
      String title,
      String measure,
      RowAxis rows,
      ToDoubleBiFunction<Forecast, Integer> figure,
      DoubleFunction<String> format) {
    int count = rows.labels().size();
    List<Layer> layers = new ArrayList<>();
    double most = 0;
    for (Policy policy : report.test().policies()) {
      IntToDoubleFunction value = row -> figure.applyAsDouble(report.under(policy), row);
      most = Math.max(most, IntStream.range(0, count).mapToDouble(value).max().orElse(0));
      layers.add(layer(policy, count, value));
    }
    double end = most > 0 ? 1.04 * most : 1;
    IntFunction<Reading<Void>> reading =
        row -> {
          List<String> lines = new ArrayList<>(List.of(rows.labels().get(row)));
          for (Policy policy : report.test().policies()) {
            double value = figure.applyAsDouble(report.under(policy), row);
            lines.add(ForecastReport.name(policy) + ": " + format.apply(value));
          }
          return new Reading<>(lines, Optional.empty());
        };
    return new Chart<>(
        title,
        new NumberAxis(measure, new Range(0, end), NumberAxis.Notation.COMPACT),
        rows,
        layers,
        List.of(probe(count, end, reading)));
  }

  private static Layer layer(Policy policy, int count, IntToDoubleFunction value) {
    String name = ForecastReport.name(policy);
    Points points = new Points(count, value, row -> row);
    return switch (policy) {
      case PLAN -> bars(name, count, value);
      case BASELINE -> new Marks(name, points, Ink.GREEN, Symbol.DIAMOND, 5);
      case RUN_TO_FAILURE -> new Marks(name, points, Ink.ORANGE, Symbol.RING, 5);
    };
  }

  private static Bars bars(String name, int count, IntToDoubleFunction value) {
    return new Bars(name, new Points(count, row -> 0, row -> row), value, Ink.ACCENT, THICKNESS);
  }

  /** Hover points all along each row, so that pointing anywhere on it shows its read-out. */
  private static Probe<Void> probe(int rows, double end, IntFunction<Reading<Void>> reading) {
    return new Probe<>(
        new Points(
            rows * PROBES_PER_ROW,
            i -> end * (i % PROBES_PER_ROW + 0.5) / PROBES_PER_ROW,
            i -> Math.floorDiv(i, PROBES_PER_ROW)),
        24,
        i -> reading.apply(i / PROBES_PER_ROW));
  }

  private static Reading<Void> reading(ForecastReport.Spares row) {
    Account account = row.account();
    return Reading.of(
        row.component().label() + ", keeping " + Figures.count(row.stock(), "spare"),
        "Fill rate: " + ForecastReport.fillRate(account),
        "Parts used: " + Figures.number(account.used()));
  }
}
