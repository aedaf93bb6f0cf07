package org.sustain.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.plot.Bands;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Ribbon;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Symbol;
import org.sustain.project.Condition;
import org.sustain.project.Units;
import org.sustain.reliability.DegradationPath;
import org.sustain.reports.Effect;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** A condition's path, and the effects of all a component's conditions. */
public final class ConditionCharts {
  private static final int STEPS = 200;

  /** Beyond this an exponential path is off any useful scale. */
  private static final double LARGEST_READING = 1e100;

  private ConditionCharts() {}

  /** The reading against the time since it was restored, up to {@code end}, with its noise. */
  public static Chart<Void> path(Condition condition, double end, Units units) {
    DegradationPath path = condition.path().curve();
    double last =
        Math.max(
            end,
            condition.path().points().stream()
                .mapToDouble(DegradationPath.Point::time)
                .max()
                .orElse(0));
    // Closer together near 0, where a power path is steepest.
    double[] times =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> last * i * i / (STEPS * STEPS))
            .takeWhile(time -> Math.abs(path.drift(time)) < LARGEST_READING)
            .toArray();
    Points curve =
        Points.along(times, time -> time, time -> condition.nominal() + path.drift(time));
    double spread = 2 * condition.noise();
    List<Layer> layers = new ArrayList<>();
    if (spread > 0) {
      layers.add(
          new Ribbon(
              "95% of readings",
              new Points(curve.size(), curve::x, i -> curve.y(i) - spread),
              i -> curve.y(i) + spread,
              Ink.ACCENT_WASH));
    }
    layers.add(
        new Line(
            "Nominal",
            Points.along(new double[] {0, last}, time -> time, time -> condition.nominal()),
            Ink.FAINT,
            Line.Style.DASHED));
    layers.add(new Line("Path", curve, Ink.ACCENT, Line.Style.BOLD));
    layers.add(
        new Marks(
            "",
            Points.of(
                condition.path().points(),
                DegradationPath.Point::time,
                point -> condition.nominal() + point.drift()),
            Ink.ACCENT,
            Symbol.DOT,
            4));
    DoubleStream extremes =
        DoubleStream.concat(
            DoubleStream.of(condition.nominal()),
            curve.allY().flatMap(y -> DoubleStream.of(y - spread, y + spread)));
    return new Chart<>(
        "Degradation path of " + condition.id(),
        new NumberAxis(
            Column.titled(condition.restored() ? "Time since restored" : "Age", units.time()),
            new Range(0, last),
            NumberAxis.Notation.COMPACT),
        new NumberAxis(
            Column.titled(condition.id(), condition.unit()), Range.around(extremes, 0.08)),
        layers,
        List.of(
            new Probe<>(
                curve,
                80,
                i ->
                    Reading.of(
                        Figures.with(curve.y(i), condition.unit())
                            + " after "
                            + units.time(times[i]),
                        "Failure rate × "
                            + Figures.number(Math.exp(condition.beta() * path.drift(times[i])))))));
  }

  /** A forest plot of β with its 95% interval. A click picks a condition's index. */
  public static Chart<Integer> forest(List<Condition> conditions) {
    List<Effect> effects = conditions.stream().map(Effect::new).toList();
    Points estimates = new Points(effects.size(), i -> conditions.get(i).beta(), i -> i);
    DoubleStream extremes =
        DoubleStream.concat(
            DoubleStream.of(0),
            effects.stream()
                .flatMapToDouble(effect -> DoubleStream.of(effect.low(), effect.high())));
    return new Chart<>(
        "Effects of the conditions",
        new NumberAxis("Effect on failure rate (β); 0 is none", Range.around(extremes, 0.08)),
        new RowAxis("Condition", conditions.stream().map(Condition::id).toList()),
        List.of(
            new Bands("", List.of(new Range(0, 0)), Ink.MUTED, 1),
            new Bars(
                "95% interval",
                new Points(effects.size(), i -> effects.get(i).low(), i -> i),
                i -> effects.get(i).high(),
                Ink.ACCENT,
                2),
            new Marks("β", estimates, Ink.ACCENT, Symbol.SQUARE, 4)),
        List.of(
            new Probe<>(
                estimates,
                60,
                i -> Reading.picking(i, conditions.get(i).id(), effects.get(i).reading()))));
  }
}
