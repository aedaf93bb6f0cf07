package org.sustain.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Labels;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Figures;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;

/** Reliability against sensitivity for one trigger. A click picks an age on the frontier. */
public final class FrontierChart {
  private static final int STEPS = 400;
  private static final double REACH = 60;

  private FrontierChart() {}

  public static Chart<Double> of(Trigger trigger, Units units) {
    Frontier frontier = trigger.frontier();
    ProportionalHazards part = frontier.part();
    double[] ages = ages(frontier);
    Points curve = at(part, ages);
    Points dominated =
        at(
            part,
            IntStream.rangeClosed(0, 100)
                .mapToDouble(
                    i -> frontier.peak() + i * 0.004 * (frontier.peak() - frontier.start()))
                .toArray());
    double[] milestones = milestones(frontier);
    Points chosen = at(part, trigger.time());
    double highest = part.reliability(frontier.start());
    double span = highest - part.reliability(frontier.peak());
    double top = part.sensitivity(frontier.peak());
    double bottom = part.sensitivity(frontier.start());
    return new Chart<>(
        "Reliability–sensitivity frontier",
        new NumberAxis(
            "Reliability index (R), which falls as the part ages",
            new Range(highest + 0.03 * span, highest - 1.22 * span)),
        new NumberAxis(
            "Sensitivity (ψ²)",
            new Range(bottom - 0.06 * (top - bottom), top + 0.12 * (top - bottom))),
        List.of(
            new Line("Frontier", curve, Ink.ACCENT, Line.Style.BOLD),
            new Line("Too late", dominated, Ink.FAINT, Line.Style.DASHED),
            new Marks("", at(part, milestones), Ink.ACCENT, Symbol.DOT, 3.5),
            new Labels(
                at(part, milestones),
                i -> (i == 0 ? "age " : "") + Figures.grouped(milestones[i]),
                Labels.Side.BELOW_RIGHT,
                false),
            new Marks("Peak sensitivity", at(part, frontier.peak()), Ink.GREEN, Symbol.TRIANGLE, 5),
            new Marks(
                trigger.origin() == Trigger.Origin.PICKED ? "Your pick" : "Trigger",
                chosen,
                Ink.ORANGE,
                Symbol.RING,
                8),
            new Labels(chosen, i -> units.time(trigger.time()), Labels.Side.ABOVE_LEFT, true)),
        List.of(new Probe<>(curve, REACH, i -> reading(frontier, ages[Math.max(1, i)], units))));
  }

  /** Ages along the frontier, close enough in reliability to pick from however abrupt the wear. */
  public static double[] ages(Frontier frontier) {
    ProportionalHazards part = frontier.part();
    double step = (part.reliability(frontier.start()) - part.reliability(frontier.peak())) / STEPS;
    DoubleStream.Builder ages = DoubleStream.builder().add(frontier.start());
    subdivide(part, frontier.start(), frontier.peak(), step, 0, ages);
    return ages.build().distinct().toArray();
  }

  private static void subdivide(
      ProportionalHazards part,
      double from,
      double to,
      double step,
      int depth,
      DoubleStream.Builder ages) {
    if (depth < 5
        || (depth < 24 && Math.abs(part.reliability(from) - part.reliability(to)) > step)) {
      double middle = (from + to) / 2;
      subdivide(part, from, middle, step, depth + 1, ages);
      subdivide(part, middle, to, step, depth + 1, ages);
    } else {
      ages.add(to);
    }
  }

  /** Round ages to mark along the curve, leaving out those that huddle at its start. */
  private static double[] milestones(Frontier frontier) {
    ProportionalHazards part = frontier.part();
    double highest = part.reliability(frontier.start());
    double clear = highest - 0.04 * (highest - part.reliability(frontier.peak()));
    BigDecimal step =
        new BigDecimal(
            NumberAxis.roundStep((frontier.peak() - frontier.start()) / 14), new MathContext(1));
    long first = (long) Math.ceil(frontier.start() / step.doubleValue());
    return LongStream.range(first, first + 16)
        .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .filter(age -> frontier.contains(age) && part.reliability(age) < clear)
        .toArray();
  }

  private static Points at(ProportionalHazards part, double... ages) {
    return Points.along(ages, part::reliability, part::sensitivity);
  }

  private static Reading<Double> reading(Frontier frontier, double age, Units units) {
    ProportionalHazards part = frontier.part();
    return Reading.picking(
        age,
        "Age " + units.time(age),
        "Reliability index " + TriggerReport.index(part.reliability(age)),
        "Chance of failing first "
            + Figures.percent(part.failureProbability(frontier.start(), age)),
        "Click to pick this age");
  }
}
