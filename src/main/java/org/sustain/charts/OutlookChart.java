package org.sustain.charts;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sustain.fitting.Outlook;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reports.FleetReport;
import org.sustain.text.Column;

/** Each unit in service on a row: when it is due, and how long it may last. */
public final class OutlookChart {
  /** The axis fits this many of the most urgent; the ends of later rows are in the table. */
  private static final int ROWS_MEASURED = 40;

  private OutlookChart() {}

  public static Chart<Void> of(FleetReport report) {
    List<Outlook> fleet = report.outlooks();
    Units units = report.units();
    Points lives = new Points(fleet.size(), i -> fleet.get(i).remaining(), i -> i);
    double end =
        Math.max(
            fleet.stream().limit(ROWS_MEASURED).mapToDouble(Outlook::high).max().orElseThrow(),
            Math.max(report.period(), lives.allX().max().orElseThrow()));
    return new Chart<>(
        "Units in service",
        new NumberAxis(
            Column.titled("Time from now", units.time()),
            Range.around(DoubleStream.of(0, end), 0.02)),
        new RowAxis("Units", fleet.stream().map(Outlook::unit).toList()),
        List.of(
            new Bars(
                "90% interval",
                new Points(fleet.size(), i -> fleet.get(i).low(), i -> i),
                i -> fleet.get(i).high(),
                Ink.ACCENT_WASH,
                8),
            new Line(
                "Chosen period",
                new Points(2, i -> report.period(), i -> i * (fleet.size() + 1.0) - 1),
                Ink.FAINT,
                Line.Style.DASHED),
            new Marks("Life left", lives, Ink.ACCENT, Symbol.DOT, 3.5),
            new Marks(
                "Trigger",
                new Points(fleet.size(), i -> fleet.get(i).toTrigger(), i -> i),
                Ink.ORANGE,
                Symbol.DIAMOND,
                3.5)),
        List.of(new Probe<>(lives, 40, i -> reading(fleet.get(i), report))));
  }

  private static Reading<Void> reading(Outlook unit, FleetReport report) {
    Units units = report.units();
    return Reading.of(
        unit.unit(),
        unit.isDue() ? "Due now" : "Due in " + units.time(unit.toTrigger()),
        "Life left: " + units.time(unit.remaining()),
        "Fails within "
            + units.time(report.period())
            + ": "
            + FleetReport.chance(unit.failureProbability()));
  }
}
