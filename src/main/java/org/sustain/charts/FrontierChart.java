package org.sustain.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.Bands;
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
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Figures;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;

/**
 * Reliability against sensitivity. Every iteration's frontier is a stretch of the one curve ψ² =
 * (R·ln R)², so one is drawn bold and the others are told apart by their numbered triggers.
 */
public final class FrontierChart {
  private static final double PEAK = Math.exp(-1);
  private static final int MOST_NUMBERED = 12;
  private static final int MILESTONES = 16;

  private FrontierChart() {}

  /** A click picks an age on this trigger's frontier, or another trigger by its mark. */
  public static Chart<Spot> of(Lifecycle life, Trigger trigger) {
    Units units = life.project().units();
    Frontier frontier = trigger.frontier();
    ProportionalHazards part = frontier.part();
    double[] ages = Ages.between(part, frontier.start(), frontier.peak(), 0.002);
    Points curve = at(part, ages);
    double allowed = frontier.capped(frontier.peak(), life.problem().stopping().riskCeiling());
    // Shade only this trigger's ages that are past the ceiling on risk. Shading more would make a
    // later trigger look too risky.
    double shadedBelow = allowed < frontier.peak() ? part.reliability(allowed) : 0;
    List<Trigger> others =
        life.triggers().stream()
            .filter(
                other ->
                    other.number() != trigger.number() && other.reliabilityBefore() >= shadedBelow)
            .toList();
    Points marks = marks(others);
    Points chosen = at(part, trigger.time());
    double lowest =
        Math.max(
            0,
            Math.min(
                0.2,
                life.triggers().stream().mapToDouble(Trigger::reliabilityBefore).min().orElseThrow()
                    - 0.05));

    List<Layer> layers = new ArrayList<>();
    if (allowed < frontier.peak()) {
      layers.add(
          new Bands(
              "Too risky for trigger " + trigger.number(),
              List.of(new Range(shadedBelow, lowest)),
              Ink.ORANGE_WASH,
              1));
    }
    layers.add(new Line("", stretch(1, PEAK), Ink.FAINT, Line.Style.THIN));
    layers.add(new Line("Frontier", curve, Ink.ACCENT, Line.Style.BOLD));
    layers.add(new Line("Too late", stretch(PEAK, lowest), Ink.FAINT, Line.Style.DASHED));
    layers.add(new Marks("Peak", along(PEAK), Ink.GREEN, Symbol.TRIANGLE, 5));
    layers.add(
        new Marks(others.isEmpty() ? "" : "Other triggers", marks, Ink.MUTED, Symbol.DOT, 3.5));
    layers.add(
        new Labels(
            marks,
            i -> i < MOST_NUMBERED ? Integer.toString(others.get(i).number()) : "",
            Labels.Side.BELOW_RIGHT,
            false));
    layers.add(
        new Marks(
            trigger.origin() == Trigger.Origin.PICKED ? "Your pick" : "Trigger " + trigger.number(),
            chosen,
            Ink.ORANGE,
            Symbol.RING,
            8));
    if (!frontier.isEmpty()) {
      layers.add(
          new Marks("Balanced", at(part, frontier.balance(1)), Ink.PURPLE, Symbol.DIAMOND, 3.5));
    }
    layers.add(new Labels(chosen, i -> units.time(trigger.time()), Labels.Side.ABOVE_LEFT, true));

    return new Chart<>(
        "Reliability–sensitivity frontier",
        new NumberAxis("Reliability index (R), falling with age", new Range(1.02, lowest)),
        new NumberAxis("Sensitivity (ψ²)", new Range(-0.006, 0.155)),
        layers,
        probes(trigger, ages, others, units));
  }

  /** The same curve with round ages along it. They move when a β does, and the curve does not. */
  public static Chart<Spot> ages(Lifecycle life, Trigger trigger) {
    Units units = life.project().units();
    Frontier frontier = trigger.frontier();
    double step =
        Figures.roundStep(
            Math.max(frontier.peak() - frontier.start(), trigger.interval()) / MILESTONES);
    double first = Math.floor(frontier.start() / step) + 1;
    double[] round =
        IntStream.range(0, MILESTONES)
            .mapToDouble(i -> (first + i) * step)
            .filter(age -> age <= frontier.peak() && frontier.part().reliability(age) < 0.98)
            .toArray();
    Points milestones = at(frontier.part(), round);
    double[] ages = Ages.between(frontier.part(), frontier.start(), frontier.peak(), 0.01);
    return new Chart<>(
        "Ages along the frontier",
        new NumberAxis("Reliability index (R)", new Range(1.02, 0.2)),
        new NumberAxis("Sensitivity (ψ²)", new Range(-0.015, 0.155)),
        List.of(
            new Line("Frontier", stretch(1, PEAK), Ink.ACCENT, Line.Style.BOLD),
            new Marks("Ages", milestones, Ink.TEXT, Symbol.SQUARE, 3),
            new Labels(milestones, i -> Figures.number(round[i]), Labels.Side.BELOW_RIGHT, false),
            new Marks("", at(frontier.part(), trigger.time()), Ink.ORANGE, Symbol.RING, 7)),
        List.of(
            new Probe<>(
                at(frontier.part(), ages),
                30,
                i ->
                    Reading.picking(
                        new Spot(trigger.number(), ages[i]), "Age " + units.time(ages[i])))));
  }

  /** Marks where the part is on the curve at this age. */
  public static List<Layer> cursor(TriggerChain chain, double age) {
    return List.of(new Marks("", at(chain.partAt(age), age), Ink.TEXT, Symbol.DOT, 4.5));
  }

  private static List<Probe<Spot>> probes(
      Trigger trigger, double[] ages, List<Trigger> others, Units units) {
    Frontier frontier = trigger.frontier();
    List<Probe<Spot>> probes = new ArrayList<>();
    probes.add(
        new Probe<>(
            at(frontier.part(), trigger.time()),
            9,
            i -> reading(trigger, trigger.time(), units, "Drag to move it")));
    probes.add(
        new Probe<>(
            marks(others),
            5,
            i ->
                Reading.picking(
                    new Spot(others.get(i).number(), others.get(i).time()),
                    "Trigger " + others.get(i).number() + " at " + units.time(others.get(i).time()),
                    "Click to see its frontier")));
    if (!frontier.isEmpty()) {
      probes.add(
          new Probe<>(
              at(frontier.part(), ages),
              30,
              i -> reading(trigger, ages[Math.max(1, i)], units, "Click to pick this age")));
    }
    return probes;
  }

  private static Points marks(List<Trigger> triggers) {
    return along(triggers.stream().mapToDouble(Trigger::reliabilityBefore).toArray());
  }

  private static Points stretch(double from, double to) {
    return along(
        IntStream.rangeClosed(0, 80).mapToDouble(i -> from + (to - from) * i / 80).toArray());
  }

  private static Points along(double... reliabilities) {
    return Points.along(reliabilities, r -> r, r -> r == 0 ? 0 : Math.pow(r * Math.log(r), 2));
  }

  private static Points at(ProportionalHazards part, double... ages) {
    return Points.along(ages, part::reliability, part::sensitivity);
  }

  private static Reading<Spot> reading(Trigger trigger, double age, Units units, String hint) {
    Frontier frontier = trigger.frontier();
    return Reading.picking(
        new Spot(trigger.number(), age),
        "Age " + units.time(age),
        "Reliability index " + TriggerReport.index(frontier.part().reliability(age)),
        "Chance of failing first "
            + Figures.percent(frontier.part().failureProbability(frontier.start(), age)),
        hint);
  }
}
