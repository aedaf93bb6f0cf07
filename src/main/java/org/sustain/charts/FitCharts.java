package org.sustain.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.ModelSurvival;
import org.sustain.fitting.ObservedSurvival;
import org.sustain.fitting.Residuals;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Ribbon;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** Three ways to see whether a fitted model follows its records. */
public final class FitCharts {
  private static final int MOST_STEPS = 2_000;
  private static final String BOUNDS = "95% bounds";

  /** Beyond this cumulative hazard, 99.95% have failed and the paper has nothing more to show. */
  private static final double LAST_LOAD = 7.6;

  private FitCharts() {}

  /** On this paper a plain Weibull life is a straight line. */
  public static Chart<Void> probability(Lives lives, Fit fit, Units units) {
    List<ModelSurvival.Point> model = ModelSurvival.of(lives, fit);
    List<ObservedSurvival.Step> steps = thinned(ObservedSurvival.of(lives));
    boolean intervals = lives.hasIntervals();
    // Plot an exact failure at the middle of its step, so that the last one is not at 100%, which
    // is off the paper. Plot an interval at the end of its step.
    ToDoubleFunction<ObservedSurvival.Step> failed =
        step -> 1 - (intervals ? step.after() : (step.before() + step.after()) / 2);
    Points recorded =
        Points.of(
            steps,
            step -> Math.log(step.age()),
            step -> Math.log(-Math.log1p(-failed.applyAsDouble(step))));
    Points curve =
        Points.of(model, point -> Math.log(point.age()), point -> Math.log(point.load()));
    Range heights = Range.around(steps.isEmpty() ? curve.allY() : recorded.allY(), 0.05);
    return new Chart<>(
        "Weibull probability plot",
        new PaperAxis(
            new NumberAxis(Column.titled("Age", units.time()), Range.around(curve.allX(), 0.02)),
            PaperAxis.Scale.AGE),
        new PaperAxis(
            new NumberAxis(
                "Share failed",
                new Range(
                    heights.start() - 0.5,
                    Math.min(Math.log(LAST_LOAD) + 0.2, heights.end() + 0.5))),
            PaperAxis.Scale.SHARE_FAILED),
        List.of(
            new Ribbon(
                BOUNDS,
                new Points(model.size(), curve::x, i -> Math.log(model.get(i).low())),
                i -> Math.log(model.get(i).high()),
                Ink.ACCENT_WASH),
            new Line("Model", curve, Ink.ACCENT, Line.Style.BOLD),
            new Marks("Recorded failures", finite(recorded), Ink.ORANGE, Symbol.DOT, 3)),
        List.of(
            new Probe<>(
                recorded,
                8,
                i ->
                    Reading.of(
                        Figures.percent(failed.applyAsDouble(steps.get(i))) + " had failed",
                        "by " + units.time(steps.get(i).age()))),
            new Probe<>(curve, 60, i -> reading(model.get(i), units))));
  }

  public static Chart<Void> survival(Lives lives, Fit fit, Units units) {
    List<ModelSurvival.Point> model = new ArrayList<>(List.of(new ModelSurvival.Point(0, 0, 0, 0)));
    model.addAll(ModelSurvival.of(lives, fit));
    List<ObservedSurvival.Step> steps = thinned(ObservedSurvival.of(lives));
    double last = steps.get(steps.size() - 1).after();
    List<ObservedSurvival.Step> corners =
        new ArrayList<>(List.of(new ObservedSurvival.Step(0, 1, 1)));
    corners.addAll(steps);
    corners.add(new ObservedSurvival.Step(lives.oldest(), last, last));
    Points stairs =
        new Points(
            2 * corners.size(),
            i -> corners.get(i / 2).age(),
            i -> i % 2 == 0 ? corners.get(i / 2).before() : corners.get(i / 2).after());
    Points curve = Points.of(model, ModelSurvival.Point::age, point -> Math.exp(-point.load()));
    Points lower = Points.of(model, ModelSurvival.Point::age, point -> Math.exp(-point.high()));
    double lowest = Math.min(last, lower.y(model.size() - 1));
    return new Chart<>(
        "Survival",
        new NumberAxis(Column.titled("Age", units.time()), new Range(0, 1.02 * lives.oldest())),
        new NumberAxis(
            "Share still working",
            Range.around(DoubleStream.of(lowest, 1), 0.04),
            NumberAxis.Notation.PERCENT),
        List.of(
            new Ribbon(BOUNDS, lower, i -> Math.exp(-model.get(i).low()), Ink.ACCENT_WASH),
            new Line("Model", curve, Ink.ACCENT, Line.Style.BOLD),
            new Line(
                lives.hasIntervals() ? "Records (Turnbull)" : "Records (Kaplan–Meier)",
                stairs,
                Ink.ORANGE,
                Line.Style.THIN)),
        List.of(
            new Probe<>(
                stairs,
                8,
                i ->
                    Reading.of(
                        Figures.percent(stairs.y(i)) + " were still working",
                        "at " + units.time(stairs.x(i)))),
            new Probe<>(curve, 60, i -> reading(model.get(i), units))));
  }

  public static Chart<Void> residuals(Residuals residuals) {
    List<Residuals.Tally> tallies = residuals.tallies();
    Points gaps = Points.of(tallies, Residuals.Tally::expected, Residuals.Tally::gap);
    double end = 1.03 * Math.max((double) residuals.failures(), gaps.allX().max().orElse(1));
    double limit = residuals.toleratedGap();
    double reach = 1.25 * Math.max(limit, Math.abs(residuals.widestGap()));
    return new Chart<>(
        "Cox–Snell residuals",
        new NumberAxis(
            "Failures the model expects, from the least exposure to the most", new Range(0, end)),
        new NumberAxis("Recorded less expected", new Range(-reach, reach)),
        List.of(
            new Line(
                "Limits of chance",
                new Points(2, i -> i * end, i -> limit),
                Ink.MUTED,
                Line.Style.DASHED),
            new Line("", new Points(2, i -> i * end, i -> -limit), Ink.MUTED, Line.Style.DASHED),
            new Line(
                "A perfect model",
                new Points(2, i -> i * end, i -> 0),
                Ink.ACCENT,
                Line.Style.BOLD),
            new Marks("Records", gaps, Ink.ORANGE, Symbol.DOT, 3)),
        List.of(
            new Probe<>(
                gaps,
                40,
                i ->
                    Reading.of(
                        Figures.number(tallies.get(i).recorded()) + " failures recorded",
                        "where the model expects " + Figures.number(tallies.get(i).expected())))));
  }

  private static Reading<Void> reading(ModelSurvival.Point point, Units units) {
    DoubleFunction<String> failed = load -> Figures.fixed(-100 * Math.expm1(-load), 1) + "%";
    return Reading.of(
        "The model: " + failed.apply(point.load()) + " fail",
        "by " + units.time(point.age()),
        "95% bounds: " + failed.apply(point.low()) + " to " + failed.apply(point.high()));
  }

  private static Points finite(Points points) {
    int[] kept =
        IntStream.range(0, points.size()).filter(i -> Double.isFinite(points.y(i))).toArray();
    return new Points(kept.length, i -> points.x(kept[i]), i -> points.y(kept[i]));
  }

  /** The early steps are far apart on Weibull paper, so they are thinned least. */
  private static List<ObservedSurvival.Step> thinned(List<ObservedSurvival.Step> steps) {
    return steps.size() <= MOST_STEPS
        ? steps
        : IntStream.rangeClosed(0, MOST_STEPS)
            .map(i -> (int) ((steps.size() - 1) * Math.pow((double) i / MOST_STEPS, 2)))
            .distinct()
            .mapToObj(steps::get)
            .toList();
  }
}
