package org.sustain.charts;

import java.util.List;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixCloud;
import org.sustain.acquisition.MixFrontier;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Chart;
import org.sustain.plot.Cloud;
import org.sustain.plot.Ink;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Symbol;
import org.sustain.reports.SourcingReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** Cost against availability for every mix. A click picks one, favouring the frontier. */
public final class MixChart {
  private MixChart() {}

  public static Chart<Mix> of(Sourcing sourcing, MixCloud cloud) {
    MixFrontier frontier = sourcing.frontier();
    Points all = new Points(cloud.size(), cloud::cost, cloud::availability);
    Points best = new Points(frontier.size(), frontier::cost, frontier::availability);
    int knee = frontier.knee();
    Points chosen = Points.single(sourcing.chosen().cost(), sourcing.chosen().availability());
    List<Points> shown = List.of(all, best, chosen);
    return new Chart<>(
        "Cost and availability of supplier mixes",
        new NumberAxis(
            Column.titled("Cost", sourcing.project().units().currency()),
            Range.around(shown.stream().flatMapToDouble(Points::allX), 0.04),
            NumberAxis.Notation.COMPACT),
        new NumberAxis(
            "Availability",
            Range.around(shown.stream().flatMapToDouble(Points::allY), 0.06).within(0, 1),
            NumberAxis.Notation.PERCENT),
        List.of(
            new Cloud(
                (cloud.isComplete() ? "All " : "A random sample of ")
                    + Figures.count(cloud.size(), "mix", "mixes"),
                all,
                Ink.FAINT),
            new Line("", best, Ink.ACCENT, Line.Style.THIN),
            new Marks("Frontier", best, Ink.ACCENT, Symbol.DOT, frontier.size() > 200 ? 2 : 3.5),
            new Marks("Chosen", chosen, Ink.ORANGE, Symbol.RING, 9),
            new Marks(
                "Knee",
                Points.single(frontier.cost(knee), frontier.availability(knee)),
                Ink.GREEN,
                Symbol.DIAMOND,
                4)),
        List.of(
            new Probe<>(
                best,
                12,
                i -> reading(sourcing, frontier.mix(i), "On the frontier. Click to pick")),
            new Probe<>(all, 12, i -> reading(sourcing, cloud.mix(i), "Click to pick"))));
  }

  private static Reading<Mix> reading(Sourcing sourcing, Mix mix, String hint) {
    return Reading.picking(
        mix,
        SourcingReport.availability(mix.availability())
            + " for "
            + sourcing.project().units().money(mix.cost()),
        SourcingReport.shares(sourcing, mix),
        hint);
  }
}
