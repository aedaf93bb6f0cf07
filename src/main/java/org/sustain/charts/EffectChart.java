package org.sustain.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.Bands;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Range;
import org.sustain.plot.Symbol;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Internal;
import org.sustain.triggers.Trigger;

/** A life's triggers against age, over a ghost of where they were before an effect (β) changed. */
@Internal
public final class EffectChart {
  /** How far past the earlier life the axis reaches, so that it holds still as triggers move. */
  private static final double ROOM = 1.4;

  private EffectChart() {}

  /**
   * The chart. A line drops to the age of the trigger with this number, both as it is now and as it
   * was before.
   */
  public static Chart<Spot> of(Lifecycle life, Lifecycle before, int number) {
    LifeSamples now = new LifeSamples(life);
    LifeSamples earlier = new LifeSamples(before);
    Points curve = LifeSamples.curve(now.samples(), ProportionalHazards::reliability);
    Points ghost = LifeSamples.curve(earlier.samples(), ProportionalHazards::reliability);
    List<Layer> layers = new ArrayList<>();
    if (!life.problem().equals(before.problem())) {
      layers.add(new Line("Before", ghost, Ink.FAINT, Line.Style.THIN));
      layers.add(new Marks("", marks(before.triggers()), Ink.FAINT, Symbol.RING, 4.5));
      numbered(before, number).ifPresent(old -> layers.add(upright(old, Ink.FAINT)));
    }
    numbered(life, number).ifPresent(trigger -> layers.add(upright(trigger, Ink.ORANGE)));
    layers.add(new Line(LifeCharts.INDEX, curve, Ink.ACCENT, Line.Style.BOLD));
    layers.add(new Marks("Triggers", marks(life.triggers()), Ink.ORANGE, Symbol.DOT, 4.5));

    double was = earlier.ageAxis().extent().end();
    double end =
        Math.max(
            Math.max(was, now.ageAxis().extent().end()),
            Math.min(ROOM * was, life.component().life().scale()));
    double lowest = Math.min(curve.allY().min().orElse(0), ghost.allY().min().orElse(0));
    return new Chart<>(
        "How the triggers move",
        new NumberAxis(now.ageAxis().title(), new Range(0, end), NumberAxis.Notation.COMPACT),
        new NumberAxis(
            "Reliability index (R)",
            new Range(Math.max(0, Math.floor(10 * lowest - 1) / 10), 1.03)),
        layers,
        List.of(
            now.probe(
                now.samples(),
                curve,
                i -> "Reliability index " + TriggerReport.index(curve.y(i)))));
  }

  private static Optional<Trigger> numbered(Lifecycle life, int number) {
    return life.triggers().stream().skip(number - 1L).findFirst();
  }

  private static Layer upright(Trigger trigger, Ink ink) {
    return new Bands("", List.of(new Range(trigger.time(), trigger.time())), ink, 1);
  }

  private static Points marks(List<Trigger> triggers) {
    return Points.of(triggers, Trigger::time, Trigger::reliabilityBefore);
  }
}
