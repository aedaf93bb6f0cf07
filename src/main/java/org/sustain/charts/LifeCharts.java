package org.sustain.charts;

import static org.sustain.charts.LifeSamples.curve;
import static org.sustain.charts.LifeSamples.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.charts.LifeSamples.Sample;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.Bands;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Range;
import org.sustain.plot.Ribbon;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Figures;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.Uncertainty;

/** Views of one life against the part's age. They share that axis, and so can share a cursor. */
public final class LifeCharts {
  /**
   * The label of the reliability index. It is not called just "Reliability", because it rises after
   * maintenance and a chance of survival cannot.
   */
  static final String INDEX = "Reliability index";

  private final Lifecycle life;
  private final Units units;
  private final List<Sample> samples;
  private final NumberAxis ageAxis;
  private final LifeSamples sampled;

  public LifeCharts(Lifecycle life) {
    this.life = life;
    this.units = life.project().units();
    this.sampled = new LifeSamples(life);
    this.samples = sampled.samples();
    this.ageAxis = sampled.ageAxis();
  }

  /** A line at this age, for any chart of this class. */
  public static List<Layer> cursor(double age) {
    return List.of(new Bands("", List.of(new Range(age, age)), Ink.MUTED, 1));
  }

  /**
   * The reliability index, which falls with wear and jumps at each maintenance, under the baseline
   * life. It also shows the unused part of each trigger's frontier.
   */
  public Chart<Spot> reliability(int selected) {
    List<Layer> layers = new ArrayList<>(List.of(baseline()));
    for (Trigger trigger : life.triggers()) {
      if (trigger.time() < trigger.frontier().peak()) {
        Points rest =
            curve(
                sample(
                    trigger.number(),
                    trigger.frontier().part(),
                    trigger.time(),
                    trigger.frontier().peak()),
                ProportionalHazards::reliability);
        layers.add(
            new Line(
                layers.size() == 1 ? "If left longer" : "",
                rest,
                trigger.number() == selected ? Ink.ORANGE : Ink.FAINT,
                Line.Style.THIN));
      }
    }
    layers.add(
        new Line(
            INDEX, curve(samples, ProportionalHazards::reliability), Ink.ACCENT, Line.Style.BOLD));
    layers.add(
        new Marks(
            "",
            marks(
                life.triggers().stream().filter(trigger -> trigger.number() == selected).toList()),
            Ink.ORANGE,
            Symbol.RING,
            6));
    OptionalDouble present = presentInterval();
    present.ifPresent(
        age ->
            layers.add(
                new Bands(
                    "Your interval today: " + units.time(age),
                    List.of(new Range(age, age)),
                    Ink.GREEN,
                    2)));
    NumberAxis ages =
        present.orElse(0) > ageAxis.extent().end()
            ? new NumberAxis(
                ageAxis.title(),
                new Range(0, 1.05 * present.orElseThrow()),
                NumberAxis.Notation.COMPACT)
            : ageAxis;
    return reliabilityChart("Reliability index over the life", ages, layers, samples);
  }

  /** The age at which the planner's own files have the part worked on. */
  private OptionalDouble presentInterval() {
    return life.project()
        .decisions()
        .howYouWorkToday()
        .map(today -> today.strategy().get(life.component().id()))
        .map(line -> line.replaceAt().isPresent() ? line.replaceAt() : line.maintainEvery())
        .orElse(OptionalDouble.empty());
  }

  /** The reliability index inside its band of uncertainty, with each trigger's interval. */
  public Chart<Spot> reliability(Uncertainty uncertainty) {
    List<Uncertainty.Interval> band = uncertainty.reliability();
    List<Uncertainty.Interval> ranges = uncertainty.triggers();
    return reliabilityChart(
        "Uncertainty of reliability",
        ageAxis,
        List.of(
            new Ribbon(
                "90% of parts",
                Points.of(band, Uncertainty.Interval::age, Uncertainty.Interval::low),
                i -> band.get(i).high(),
                Ink.ACCENT_WASH),
            new Line(
                INDEX,
                curve(samples, ProportionalHazards::reliability),
                Ink.ACCENT,
                Line.Style.BOLD),
            new Bars(
                "When the trigger really falls",
                new Points(
                    ranges.size(),
                    i -> ranges.get(i).low(),
                    i -> life.triggers().get(i).reliabilityBefore()),
                i -> ranges.get(i).high(),
                Ink.ORANGE,
                2),
            new Marks("", marks(life.triggers()), Ink.ORANGE, Symbol.DOT, 4)),
        samples);
  }

  /** A part in service against the plan for a part on its paths. */
  public Chart<Spot> reliability(Outlook outlook) {
    double far =
        Math.max(
            ageAxis.extent().end(),
            1.1
                * outlook.triggers().stream()
                    .mapToDouble(Trigger::time)
                    .max()
                    .orElse(outlook.age()));
    List<Sample> ahead =
        outlook.triggers().isEmpty()
            ? sample(0, outlook.today(), outlook.age(), far)
            : sample(outlook.triggers());
    Points today = Points.single(outlook.age(), outlook.today().reliability(outlook.age()));
    return reliabilityChart(
        "A part in service",
        new NumberAxis(ageAxis.title(), new Range(0, far), NumberAxis.Notation.COMPACT),
        List.of(
            new Line(
                "As planned from new",
                curve(samples, ProportionalHazards::reliability),
                Ink.FAINT,
                Line.Style.DASHED),
            new Line(
                "From today",
                curve(ahead, ProportionalHazards::reliability),
                Ink.ACCENT,
                Line.Style.BOLD),
            new Marks("Today", today, Ink.ORANGE, Symbol.RING, 7)),
        ahead);
  }

  public Chart<Spot> sensitivity() {
    Points points = curve(samples, ProportionalHazards::sensitivity);
    return simple("Sensitivity", "Sensitivity (ψ²)", points, points.allY());
  }

  /**
   * dψ²/dt. Its spikes just after maintenance are infinite for some paths, and run off the chart.
   */
  public Chart<Spot> slope() {
    double step = ageAxis.extent().end() / 500;
    Points points =
        curve(
            samples, (part, age) -> (part.sensitivity(age + step) - part.sensitivity(age)) / step);
    DoubleStream settled =
        IntStream.range(0, points.size())
            .filter(
                i ->
                    life.triggers().stream()
                        .noneMatch(
                            trigger ->
                                trigger.number() > 1
                                    && points.x(i) >= trigger.frontier().start()
                                    && points.x(i)
                                        < trigger.frontier().start() + trigger.interval() / 5))
            .mapToDouble(i -> 1.5 * points.y(i));
    return simple(
        "Slope of sensitivity", "Change " + units.of(Units.Measure.PER_TIME), points, settled);
  }

  /** The two losses over one frontier; they cross at the balanced age. */
  public Chart<Spot> losses(Trigger trigger) {
    Frontier frontier = trigger.frontier();
    List<Sample> ages =
        sample(trigger.number(), frontier.part(), frontier.start(), frontier.peak());
    Points reliability = curve(ages, (part, age) -> frontier.reliabilityLoss(age));
    Points sensitivity = curve(ages, (part, age) -> frontier.sensitivityLoss(age));
    return new Chart<>(
        "What is given up at each age, for trigger " + trigger.number(),
        new NumberAxis(
            ageAxis.title(), Range.around(reliability.allX(), 0), NumberAxis.Notation.COMPACT),
        new NumberAxis("Share given up", new Range(0, 1.02), NumberAxis.Notation.PERCENT),
        List.of(
            new Bands("Trigger", List.of(new Range(trigger.time(), trigger.time())), Ink.ORANGE, 2),
            new Line("Reliability lost by waiting", reliability, Ink.ACCENT, Line.Style.BOLD),
            new Line("Sensitivity still to gain", sensitivity, Ink.GREEN, Line.Style.DASHED)),
        frontier.isEmpty()
            ? List.of()
            : List.of(
                sampled.probe(
                    ages,
                    reliability,
                    i ->
                        "Given up: "
                            + Figures.percent(reliability.y(i))
                            + " of reliability, "
                            + Figures.percent(sensitivity.y(i))
                            + " of sensitivity")));
  }

  private Layer baseline() {
    double[] ages =
        IntStream.rangeClosed(0, 100).mapToDouble(i -> ageAxis.extent().end() * i / 100).toArray();
    return new Line(
        "With no wear",
        Points.along(ages, age -> age, life.chain().part().baseline()::survival),
        Ink.MUTED,
        Line.Style.DASHED);
  }

  private Chart<Spot> reliabilityChart(
      String title, NumberAxis ages, List<Layer> layers, List<Sample> probed) {
    Points points = curve(probed, ProportionalHazards::reliability);
    double lowest = Math.min(0.3, Math.floor(10 * points.allY().min().orElse(0)) / 10);
    return new Chart<>(
        title,
        ages,
        new NumberAxis("Reliability index (R)", new Range(lowest, 1.03)),
        layers,
        List.of(
            sampled.probe(
                probed, points, i -> "Reliability index " + TriggerReport.index(points.y(i)))));
  }

  private Chart<Spot> simple(String title, String measure, Points points, DoubleStream inView) {
    return new Chart<>(
        title,
        ageAxis,
        new NumberAxis(
            measure, Range.around(DoubleStream.concat(DoubleStream.of(0), inView), 0.05)),
        List.of(new Line(title, points, Ink.ACCENT, Line.Style.BOLD)),
        List.of(sampled.probe(samples, points, i -> title + " " + Figures.number(points.y(i)))));
  }

  private static Points marks(List<Trigger> triggers) {
    return Points.of(triggers, Trigger::time, Trigger::reliabilityBefore);
  }
}
