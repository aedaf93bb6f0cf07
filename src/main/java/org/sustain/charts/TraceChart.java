package org.sustain.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Traces;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.project.Condition;
import org.sustain.project.Units;
import org.sustain.reports.FitReport;
import org.sustain.reports.PathReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** The fitted paths of one reading, over the units' own traces. */
public final class TraceChart {
  private static final int MOST_UNITS = 40;
  private static final int MOST_POINTS = 20_000;
  private static final int STEPS = 120;
  private static final List<Ink> RUNNERS_UP = List.of(Ink.GREEN, Ink.PURPLE, Ink.MUTED);

  private TraceChart() {}

  /**
   * The chart.
   *
   * @param typical the path of a unit with the median life, where that is the one to plan with
   */
  public static Chart<Void> of(
      Traces traces, List<PathFit> ranked, Optional<Condition> typical, Units units) {
    int[] starts = IntStream.range(0, traces.size()).filter(traces::startsUnit).toArray();
    int stride = (starts.length + MOST_UNITS - 1) / MOST_UNITS;
    Points drawn = drawn(traces, starts, stride);
    double oldest = IntStream.range(0, traces.size()).mapToDouble(traces::age).max().orElseThrow();
    double[] ages = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> oldest * i / STEPS).toArray();
    List<Layer> layers = new ArrayList<>();
    List<Probe<Void>> probes = new ArrayList<>();
    layers.add(
        new Line(
            stride == 1 ? "Units" : "One unit in " + stride, drawn, Ink.SHADE, Line.Style.THIN));
    for (int rank = ranked.size() - 1; rank >= 0; rank--) {
      Points curve = Points.along(ages, age -> age, ranked.get(rank)::reading);
      String name = PathReport.name(ranked.get(rank));
      layers.add(
          rank == 0
              ? new Line(name + " (best)", curve, Ink.ACCENT, Line.Style.BOLD)
              : new Line(
                  name,
                  curve,
                  RUNNERS_UP.get(rank - 1),
                  rank == 1 ? Line.Style.THIN : Line.Style.DASHED));
      probes.add(0, probe(name, curve, units));
    }
    typical.ifPresent(
        condition -> {
          Points curve =
              Points.along(
                  ages,
                  age -> age,
                  age -> condition.nominal() + condition.path().curve().drift(age));
          layers.add(new Line("Typical unit", curve, Ink.ORANGE, Line.Style.BOLD));
          probes.add(probe("Typical unit", curve, units));
        });
    return new Chart<>(
        "Wear of " + FitReport.title(traces.column()),
        new NumberAxis(Column.titled("Age", units.time()), new Range(0, 1.02 * oldest)),
        new NumberAxis(
            "Reading of " + FitReport.title(traces.column()), Range.around(drawn.allY(), 0.05)),
        layers,
        probes);
  }

  private static Probe<Void> probe(String name, Points curve, Units units) {
    return new Probe<>(
        curve,
        14,
        i ->
            Reading.of(
                name + ": " + Figures.grouped(Figures.rounded(curve.y(i), 5)),
                "at " + units.time(curve.x(i))));
  }

  /** The traces of every nth unit, as one line with a break between units. */
  private static Points drawn(Traces traces, int[] starts, int stride) {
    IntStream.Builder chosen = IntStream.builder();
    int step = 1 + traces.size() / stride / MOST_POINTS;
    for (int unit = 0; unit < starts.length; unit += stride) {
      chosen.add(-1);
      int end = unit + 1 < starts.length ? starts[unit + 1] : traces.size();
      IntStream.iterate(starts[unit], point -> point < end, point -> point + step).forEach(chosen);
    }
    int[] points = chosen.build().toArray();
    return new Points(
        points.length,
        i -> points[i] < 0 ? Double.NaN : traces.age(points[i]),
        i -> points[i] < 0 ? Double.NaN : traces.value(points[i]));
  }
}
