package org.sustain.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Line;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.project.Units;
import org.sustain.reliability.Weibull;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** The three views of a Weibull life. */
public enum WeibullChart {
  RELIABILITY("Reliability", "Share still working"),
  HAZARD("Hazard", "Failure rate"),
  DENSITY("Density", "When parts fail");

  private static final int STEPS = 200;

  private final String title;
  private final String meaning;

  WeibullChart(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  public Chart<Void> of(Weibull life, Units units) {
    double end = Ages.lastWorthDrawing(life);
    double[] ages = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> end * i / STEPS).toArray();
    Points curve = Points.along(ages, age -> age, age -> value(life, age));
    double top =
        this == RELIABILITY
            ? 1
            : curve.allY().skip(life.shape() < 1 ? 4 : 0).filter(Double::isFinite).max().orElse(1);
    String perTime = units.of(Units.Measure.PER_TIME);
    return new Chart<>(
        title,
        new NumberAxis(
            Column.titled("Age", units.time()), new Range(0, end), NumberAxis.Notation.COMPACT),
        this == RELIABILITY
            ? new NumberAxis(meaning, new Range(0, 1.04), NumberAxis.Notation.PERCENT)
            : new NumberAxis("Failures " + perTime, new Range(0, 1.08 * top)),
        List.of(new Line(title, curve, Ink.ACCENT, Line.Style.BOLD)),
        List.of(
            new Probe<>(
                curve,
                80,
                i ->
                    Reading.of(
                        this == RELIABILITY
                            ? Figures.percent(curve.y(i)) + " still working"
                            : Figures.number(curve.y(i)) + " " + perTime,
                        "at " + units.time(ages[i])))));
  }

  /** What the chart shows, in plain words. */
  public String meaning() {
    return meaning;
  }

  private double value(Weibull life, double age) {
    return switch (this) {
      case RELIABILITY -> life.survival(age);
      case HAZARD -> life.hazard(age);
      case DENSITY -> life.hazard(age) * life.survival(age);
    };
  }
}
