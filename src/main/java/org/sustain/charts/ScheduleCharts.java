package org.sustain.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sustain.planning.Method;
import org.sustain.planning.Sweep;
import org.sustain.planning.Timetable;
import org.sustain.plot.Bands;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Labels;
import org.sustain.plot.Layer;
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
import org.sustain.reports.ComparisonReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SweepReport;
import org.sustain.scheduling.Shutdown;
import org.sustain.scheduling.Walkthrough;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** The Schedule page's charts other than the Gantt chart. */
public final class ScheduleCharts {
  private static final List<Ink> INKS =
      List.of(Ink.ACCENT, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.MUTED);
  private static final List<Symbol> SYMBOLS =
      List.of(Symbol.DOT, Symbol.SQUARE, Symbol.TRIANGLE, Symbol.DIAMOND, Symbol.RING);

  private ScheduleCharts() {}

  /** Each schedule's penalty in its four parts. A click picks the schedule's method. */
  public static Chart<Method> comparison(List<ComparisonReport.Row> rows, Units units) {
    List<String> names = List.of("Downtime", "Setup", "Earliness", "Tardiness");
    List<Ink> inks = List.of(Ink.FAINT, Ink.ACCENT, Ink.GREEN, Ink.ORANGE);
    List<double[]> parts =
        rows.stream()
            .map(row -> row.schedule().penalty())
            .map(p -> new double[] {p.downtime(), p.setup(), p.earliness(), p.tardiness()})
            .toList();
    ToDoubleBiFunction<Integer, Integer> upTo =
        (row, count) -> Arrays.stream(parts.get(row), 0, count).sum();
    Points totals = new Points(rows.size(), row -> upTo.applyAsDouble(row, 4), row -> row);
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int part = i;
      layers.add(
          new Bars(
              names.get(part),
              new Points(rows.size(), row -> upTo.applyAsDouble(row, part), row -> row),
              row -> upTo.applyAsDouble(row, part + 1),
              inks.get(part),
              16 - 2 * (part % 2)));
    }
    layers.add(
        new Labels(totals, row -> Figures.number(totals.x(row)), Labels.Side.BELOW_RIGHT, true));
    Points middles =
        new Points(
            4 * rows.size(),
            i -> upTo.applyAsDouble(i / 4, i % 4) + parts.get(i / 4)[i % 4] / 2,
            i -> Math.floorDiv(i, 4));
    return new Chart<>(
        "Penalties compared",
        new NumberAxis(
            Column.titled("Penalty", units.currency()),
            new Range(0, Math.max(1e-9, 1.18 * totals.allX().max().orElseThrow())),
            NumberAxis.Notation.COMPACT),
        new RowAxis(
            "Schedule", rows.stream().map(row -> ScheduleReport.name(row.method())).toList()),
        layers,
        List.of(
            new Probe<>(
                middles,
                120,
                i ->
                    Reading.picking(
                        rows.get(i / 4).method(),
                        names.get(i % 4) + ": " + units.money(parts.get(i / 4)[i % 4]),
                        "Click to see this schedule"))));
  }

  /** The waiting jobs as one step of GHLSA sees them: kept, discarded or out of reach. */
  public static Chart<Void> step(Timetable timetable, Walkthrough walkthrough, int index) {
    List<Shutdown.Job> jobs = walkthrough.candidates();
    Walkthrough.Construct reach = (Walkthrough.Construct) walkthrough.steps().get(0);
    Walkthrough.Step step = walkthrough.steps().get(index);
    int size =
        step instanceof Walkthrough.Split split
            ? split.size()
            : step instanceof Walkthrough.Try attempt ? attempt.size() : reach.size();
    int kept = step instanceof Walkthrough.Split split ? split.kept() : size;
    double time = step instanceof Walkthrough.Try attempt ? attempt.time() : reach.from();
    BiFunction<Integer, Integer, Points> dues =
        (from, to) -> new Points(to - from, i -> jobs.get(from + i).due(), i -> from + i);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Bands("Reach (δ)", List.of(new Range(reach.from(), reach.to())), Ink.GRID, 1),
                new Bands("Shutdown", List.of(new Range(time, time)), Ink.ACCENT, 2),
                new Bars("", dues.apply(0, kept), i -> time, Ink.ACCENT_WASH, 6),
                new Marks(
                    "Due, in the group", dues.apply(0, kept), Ink.ACCENT, Symbol.DIAMOND, 4.5)));
    if (kept < size) {
      double later = Math.max(time, jobs.get(kept).due());
      layers.add(new Bands("", List.of(new Range(later, later)), Ink.ORANGE, 2));
      layers.add(new Bars("", dues.apply(kept, size), i -> later, Ink.ORANGE_WASH, 6));
      layers.add(new Marks("Split off", dues.apply(kept, size), Ink.ORANGE, Symbol.SQUARE, 4));
    }
    layers.add(
        new Marks("Left for later", dues.apply(size, jobs.size()), Ink.FAINT, Symbol.RING, 4.5));
    Units units = timetable.project().units();
    Points all = dues.apply(0, jobs.size());
    return new Chart<>(
        "Grouping, step by step",
        new NumberAxis(
            Column.titled("Time in use", units.time()),
            Range.around(
                DoubleStream.concat(all.allX(), DoubleStream.of(reach.from(), reach.to())), 0.06)),
        new RowAxis("Position", jobs.stream().map(job -> timetable.position(job).id()).toList()),
        layers,
        List.of(
            new Probe<>(
                all,
                18,
                i ->
                    Reading.of(
                        timetable.position(jobs.get(i)).id(), "Due at " + units.time(all.x(i))))));
  }

  /** Percent deviation against the input, for five values of γ. A click picks a point. */
  public static Chart<Sweep.Point> study(Sweep study, Units units) {
    boolean byGamma = study.input() == Sweep.Input.GAMMA;
    ToDoubleFunction<Sweep.Point> x = byGamma ? Sweep.Point::gamma : Sweep.Point::value;
    List<Layer> layers = new ArrayList<>();
    List<Sweep.Point> drawn = new ArrayList<>();
    for (int series = 0; series < (byGamma ? 1 : INKS.size()); series++) {
      double gamma = Sweep.GAMMAS.get(2 * series + 1);
      List<Sweep.Point> points =
          study.points().stream()
              .filter(point -> byGamma || point.gamma() == gamma)
              .sorted(Comparator.comparingDouble(x))
              .toList();
      Points curve = Points.of(points, x, Sweep.Point::saving);
      layers.add(new Line("", curve, INKS.get(series), Line.Style.THIN));
      layers.add(
          new Marks(
              byGamma ? "At the best δ" : "γ = " + Figures.number(gamma),
              curve,
              INKS.get(series),
              SYMBOLS.get(series),
              3.5));
      drawn.addAll(points);
    }
    Points all = Points.of(drawn, x, Sweep.Point::saving);
    return new Chart<>(
        "Sensitivity study",
        new NumberAxis(
            SweepReport.title(study.input(), units),
            Range.around(all.allX(), 0.04),
            NumberAxis.Notation.COMPACT),
        new NumberAxis(
            "Saving over the baseline",
            Range.around(DoubleStream.concat(DoubleStream.of(0), all.allY()), 0.08),
            NumberAxis.Notation.PERCENT),
        layers,
        List.of(
            new Probe<>(
                all,
                14,
                i ->
                    Reading.picking(
                        drawn.get(i),
                        Figures.percent(drawn.get(i).saving(), 1)
                            + " with "
                            + Figures.count(drawn.get(i).shutdowns(), "shutdown"),
                        SweepReport.setting(drawn.get(i), units),
                        "Click to see this schedule"))));
  }
}
