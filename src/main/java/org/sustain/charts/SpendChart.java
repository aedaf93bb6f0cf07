package org.sustain.charts;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.project.Units;
import org.sustain.reports.MixBreakdown;
import org.sustain.text.Column;

/** The chosen mix's cost as a bar for each supplier, split into its three parts. */
public final class SpendChart {
  private SpendChart() {}

  public static Chart<Void> of(List<MixBreakdown.Spend> rows, Units units) {
    double thickness = rows.size() > 6 ? 11 : 24;
    IntToDoubleFunction bought = i -> rows.get(i).purchase();
    IntToDoubleFunction held = i -> rows.get(i).purchase() + rows.get(i).holding();
    IntToDoubleFunction total = i -> rows.get(i).total();
    double most = rows.stream().mapToDouble(MixBreakdown.Spend::total).max().orElse(0);
    // Put hover points all along each bar, so that pointing anywhere on it shows its read-out.
    int stops = 40;
    Points along =
        new Points(
            rows.size() * stops,
            i -> total.applyAsDouble(i / stops) * (i % stops + 1) / stops,
            i -> Math.floorDiv(i, stops));
    return new Chart<>(
        "Spend by supplier",
        new NumberAxis(
            Column.titled("Cost", units.currency()),
            new Range(0, most > 0 ? 1.04 * most : 1),
            NumberAxis.Notation.COMPACT),
        new RowAxis("Supplier", rows.stream().map(MixBreakdown.Spend::supplier).toList()),
        List.of(
            new Bars(
                "Purchase", new Points(rows.size(), i -> 0, i -> i), bought, Ink.ACCENT, thickness),
            new Bars(
                "Holding",
                new Points(rows.size(), bought, i -> i),
                held,
                Ink.GOLD,
                0.6 * thickness),
            new Bars(
                "Stock-out", new Points(rows.size(), held, i -> i), total, Ink.ORANGE, thickness)),
        List.of(new Probe<>(along, 20, i -> reading(rows.get(i / stops), units))));
  }

  private static Reading<Void> reading(MixBreakdown.Spend spend, Units units) {
    return Reading.of(
        spend.supplier() + ": " + units.money(spend.total()),
        "Purchase " + units.money(spend.purchase()),
        "Holding " + units.money(spend.holding()),
        "Stock-out " + units.money(spend.stockout()));
  }
}
