package org.sustain.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.planning.Spending;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.SpendReport;
import org.sustain.text.Column;

/** The plan's spend on parts in each period, stacked by supplier. */
public final class PeriodSpendChart {
  private static final List<Ink> INKS =
      List.of(Ink.ACCENT, Ink.GOLD, Ink.GREEN, Ink.PURPLE, Ink.SKY, Ink.FAINT);

  /**
   * Each bar has this many hover points along it, so that pointing anywhere on it shows its
   * read-out.
   */
  private static final int STOPS = 20;

  private PeriodSpendChart() {}

  public static Chart<Spending.Slice> of(Project project, Spending spending) {
    List<Spending.Slice> slices = spending.slices();
    List<SpendReport.Series> series = SpendReport.series(project, spending);
    double[] heights = new double[slices.size()];
    List<Layer> layers = new ArrayList<>();
    for (SpendReport.Series one : series) {
      List<Columns.Column> columns = new ArrayList<>();
      for (int i = 0; i < slices.size(); i++) {
        double bottom = heights[i];
        heights[i] += one.amount().applyAsDouble(slices.get(i));
        columns.add(
            new Columns.Column(slices.get(i).from(), slices.get(i).to(), bottom, heights[i]));
      }
      layers.add(new Columns(one.name(), columns, INKS.get(layers.size())));
    }
    double most = Arrays.stream(heights).max().orElse(0);
    Points along =
        new Points(
            slices.size() * STOPS,
            i -> (slices.get(i / STOPS).from() + slices.get(i / STOPS).to()) / 2,
            i -> heights[i / STOPS] * (i % STOPS + 1) / STOPS);
    return new Chart<>(
        "Spend by period",
        TimeAxis.of(project, true),
        new NumberAxis(
            Column.titled("Spend", project.units().currency()),
            new Range(0, most > 0 ? 1.05 * most : 1),
            NumberAxis.Notation.COMPACT),
        layers,
        List.of(
            new Probe<>(along, 60, i -> reading(slices.get(i / STOPS), series, project.units()))));
  }

  private static Reading<Spending.Slice> reading(
      Spending.Slice slice, List<SpendReport.Series> series, Units units) {
    return new Reading<>(
        Stream.concat(
                Stream.of(slice.label() + ": " + units.money(slice.total())),
                series.stream()
                    .filter(one -> one.amount().applyAsDouble(slice) > 0)
                    .map(one -> one.name() + " " + units.money(one.amount().applyAsDouble(slice))))
            .toList(),
        Optional.of(slice));
  }
}
