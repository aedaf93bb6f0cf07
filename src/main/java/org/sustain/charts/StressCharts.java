package org.sustain.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sustain.planning.StressTest;
import org.sustain.plot.Axis;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Ribbon;
import org.sustain.plot.RowAxis;
import org.sustain.project.Units;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** The spread of a stress test's runs, and the positions behind its downtime. */
public final class StressCharts {
  private static final int BINS = 40;

  /**
   * The share of runs at each end that may fall off the chart, so that one freak does not squash
   * it.
   */
  private static final double TAIL = 0.002;

  private static final int POSITIONS = 10;
  private static final int PROBES_PER_BAR = 30;

  /** Equal steps over the recorded values. Those of a count are centred on whole numbers. */
  private record Bins(StressMeasure measure, double from, double step, int count) {
    static Bins over(List<Distribution> all, StressMeasure measure) {
      double low = all.stream().mapToDouble(runs -> runs.quantile(TAIL)).min().orElseThrow();
      double high = all.stream().mapToDouble(runs -> runs.quantile(1 - TAIL)).max().orElseThrow();
      double unit = measure == StressMeasure.AVAILABILITY ? 0.001 : 1;
      double least = isCount(measure) || high == 0 ? unit : high / 500;
      double step = Figures.roundStep(Math.max(least, (high - low) / BINS / 1.5));
      double from = Math.floor(low / step) * step - (isCount(measure) ? 0.5 : 0);
      return new Bins(measure, from, step, (int) ((high - from) / step) + 1);
    }

    static boolean isCount(StressMeasure measure) {
      return measure == StressMeasure.FAILURES || measure == StressMeasure.STOCKOUTS;
    }

    double edge(double index) {
      return measure.fromRecorded(from + index * step);
    }

    String name(int bin) {
      double inset = isCount(measure) ? 0.5 : 0;
      double low = Math.min(edge(bin), edge(bin + 1)) + inset;
      double high = Math.max(edge(bin), edge(bin + 1)) - inset;
      return low == high ? measure.text(low) : measure.text(low) + " to " + measure.text(high);
    }

    /** Up from the axis, along the top of each bar, and down again. */
    Points outline(double[] shares) {
      return new Points(
          2 * count + 2,
          i -> edge(Math.floorDiv(i, 2)),
          i -> i == 0 || i > 2 * count ? 0 : shares[(i - 1) / 2]);
    }
  }

  private StressCharts() {}

  /** The plan's runs as a filled histogram, and the other policies' as outlines. */
  public static Chart<Void> histogram(StressTest test, StressMeasure measure) {
    List<StressTest.Policy> policies = test.policies();
    List<Distribution> all =
        policies.stream().map(policy -> measure.recorded(test.under(policy))).toList();
    Bins bins = Bins.over(all, measure);
    List<double[]> shares =
        all.stream().map(runs -> runs.histogram(bins.from(), bins.step(), bins.count())).toList();
    Points own = bins.outline(shares.get(0));
    List<Layer> layers = new ArrayList<>();
    layers.add(new Ribbon("", new Points(own.size(), own::x, i -> 0), own::y, Ink.ACCENT_WASH));
    for (int i = 0; i < policies.size(); i++) {
      layers.add(line(test, policies.get(i), bins.outline(shares.get(i))));
    }
    double tallest = shares.stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    // Put hover points all the way up each bin, so that pointing anywhere on it shows its read-out.
    Points probes =
        new Points(
            bins.count() * PROBES_PER_BAR,
            i -> bins.edge(Math.floorDiv(i, PROBES_PER_BAR) + 0.5),
            i -> tallest * (i % PROBES_PER_BAR) / PROBES_PER_BAR);
    String title = measure.title(test.plan().project().units());
    return new Chart<>(
        measure.label() + " over " + Figures.count(test.trial().runs(), "run"),
        axis(title, bins),
        new NumberAxis("Share of runs", new Range(0, 1.06 * tallest), NumberAxis.Notation.PERCENT),
        layers,
        List.of(
            new Probe<>(probes, 40, i -> reading(title, bins, i / PROBES_PER_BAR, test, shares))));
  }

  /** The first few of these positions, each with the downtime that it causes under the plan. */
  public static Chart<Void> culprits(List<StressReport.Culprit> ranked, Units units) {
    List<StressReport.Culprit> rows = ranked.subList(0, Math.min(POSITIONS, ranked.size()));
    IntToDoubleFunction failed = i -> rows.get(i).share().failureDowntime();
    IntToDoubleFunction total = i -> rows.get(i).share().downtime();
    double most = total.applyAsDouble(0);
    Points probes =
        new Points(
            rows.size() * PROBES_PER_BAR,
            i ->
                total.applyAsDouble(i / PROBES_PER_BAR) * (i % PROBES_PER_BAR + 1) / PROBES_PER_BAR,
            i -> Math.floorDiv(i, PROBES_PER_BAR));
    return new Chart<>(
        "The positions that cause most downtime",
        new NumberAxis(
            Column.titled("System downtime in the plan's average run", units.time()),
            new Range(0, most > 0 ? 1.04 * most : 1)),
        new RowAxis("Position", rows.stream().map(row -> row.position().id()).toList()),
        List.of(
            new Bars("Failures", new Points(rows.size(), i -> 0, i -> i), failed, Ink.ORANGE, 12),
            new Bars(
                "Planned jobs", new Points(rows.size(), failed, i -> i), total, Ink.ACCENT, 7)),
        List.of(new Probe<>(probes, 20, i -> reading(rows.get(i / PROBES_PER_BAR), units))));
  }

  private static Axis axis(String title, Bins bins) {
    Range range = Range.around(DoubleStream.of(bins.edge(0), bins.edge(bins.count())), 0.02);
    return switch (bins.measure()) {
      case AVAILABILITY -> new NumberAxis(title, range, NumberAxis.Notation.PERCENT);
      case COST -> new NumberAxis(title, range, NumberAxis.Notation.COMPACT);
      // Wide enough that the ticks are whole numbers.
      case FAILURES, STOCKOUTS ->
          new NumberAxis(
              title + " in a run",
              new Range(range.start(), Math.max(range.end(), range.start() + 8)));
    };
  }

  private static Line line(StressTest test, StressTest.Policy policy, Points outline) {
    String name = StressReport.name(test, policy);
    return switch (policy) {
      case PLAN -> new Line(name, outline, Ink.ACCENT, Line.Style.BOLD);
      case BASELINE -> new Line(name, outline, Ink.GREEN, Line.Style.THIN);
      case RUN_TO_FAILURE -> new Line(name, outline, Ink.ORANGE, Line.Style.DASHED);
    };
  }

  private static Reading<Void> reading(
      String title, Bins bins, int bin, StressTest test, List<double[]> shares) {
    List<StressTest.Policy> policies = test.policies();
    List<String> lines = new ArrayList<>(List.of(title + ": " + bins.name(bin)));
    for (int i = 0; i < policies.size(); i++) {
      lines.add(
          StressReport.name(test, policies.get(i))
              + ": "
              + Figures.fixed(100 * shares.get(i)[bin], 1)
              + "% of runs");
    }
    return new Reading<>(lines, Optional.empty());
  }

  private static Reading<Void> reading(StressReport.Culprit row, Units units) {
    Experience.Share share = row.share();
    return Reading.of(
        row.position().id() + " stops the system for " + units.time(share.downtime()),
        "By failing: " + units.time(share.failureDowntime()),
        "By its planned jobs: " + units.time(share.plannedDowntime()),
        "It is itself failed for " + units.time(share.timeFailed()));
  }
}
