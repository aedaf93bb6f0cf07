package org.sustain.charts;

import java.util.List;
import java.util.function.IntFunction;
import org.sustain.fitting.Backtest;
import org.sustain.plot.Bars;
import org.sustain.plot.Brush;
import org.sustain.plot.Chart;
import org.sustain.plot.Frame;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Surface;
import org.sustain.project.Units;
import org.sustain.reports.BacktestReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** What each policy cost, with its failures and the life that it used written beside the bar. */
public final class BacktestChart {
  private static final double THICKNESS = 24;

  /** Room at the right for the longest bar's caption. */
  private static final double WIDTH = 1.5;

  private BacktestChart() {}

  public static Chart<Void> of(Backtest test, Units units) {
    List<Backtest.Result> results = test.results();
    int best = results.indexOf(BacktestReport.best(test));
    Points ends = new Points(results.size(), i -> results.get(i).costRate(), i -> i);
    String rate = units.of(Units.Measure.MONEY_PER_TIME);
    return new Chart<>(
        "Back-test",
        new NumberAxis(
            Column.titled("Cost", rate), new Range(0, WIDTH * ends.allX().max().orElseThrow())),
        new RowAxis(
            "Policy",
            results.stream().map(result -> BacktestReport.name(result.strategy())).toList()),
        List.of(
            new Bars("", new Points(results.size(), i -> 0, i -> i), ends::x, Ink.FAINT, THICKNESS),
            new Bars("", Points.single(0, best), i -> ends.x(best), Ink.ACCENT, THICKNESS),
            new Captions(ends, i -> caption(results.get(i)))),
        List.of(
            new Probe<>(
                ends,
                60,
                i -> Reading.of(Figures.with(ends.x(i), rate), caption(results.get(i))))));
  }

  private static String caption(Backtest.Result result) {
    return Figures.count(result.failures(), "failure")
        + ", "
        + Figures.percent(result.lifeUsed())
        + " of life used";
  }

  private record Captions(Points ends, IntFunction<String> text) implements Layer {
    @Override
    public String label() {
      return "";
    }

    @Override
    public void draw(Frame frame, Brush brush) {
      for (int i = 0; i < ends.size(); i++) {
        brush.text(
            text.apply(i),
            frame.x(ends.x(i)) + 8,
            frame.y(ends.y(i)),
            0,
            new Surface.Type(12, false),
            Ink.TEXT);
      }
    }

    @Override
    public void drawKey(Brush brush, double x, double y) {
      // The captions are written beside the bars, so they have no entry in the legend.
    }
  }
}
