package org.sustain.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.project.Units;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;

/** The ages at which one life is drawn, and the axis that its charts share. */
final class LifeSamples {
  static final double REACH = 400;

  /** A sampled age, with the part as it is then. */
  record Sample(Spot spot, ProportionalHazards part) {
    double age() {
      return spot.age();
    }
  }

  private final Units units;
  private final List<Sample> samples;
  private final NumberAxis ageAxis;

  LifeSamples(Lifecycle life) {

    this.units = life.project().units();
    TriggerChain chain = life.chain();
    double planned =
        life.triggers().stream()
            .mapToDouble(trigger -> Math.max(trigger.time(), trigger.frontier().peak()))
            .max()
            .orElse(0);
    double end =
        chain.replacement().isPresent() ? planned : Math.max(1.2 * planned, 2 * chain.life().run());
    samples = new ArrayList<>(sample(life.triggers()));
    if (chain.replacement().isEmpty()) {
      double last =
          life.triggers().isEmpty() ? 0 : life.triggers().get(life.triggers().size() - 1).time();
      samples.addAll(sample(life.triggers().size(), chain.partAt(end), last, end));
    }
    // A round end, so that the axis holds still while a trigger is dragged.
    double step = Figures.roundStep(end / 8);
    ageAxis =
        new NumberAxis(
            Column.titled("Age", units.time()),
            new Range(0, step * Math.ceil(end / step)),
            NumberAxis.Notation.COMPACT);
  }

  List<Sample> samples() {
    return samples;
  }

  NumberAxis ageAxis() {
    return ageAxis;
  }

  Probe<Spot> probe(List<Sample> at, Points points, IntFunction<String> text) {
    return new Probe<>(
        points,
        REACH,
        i ->
            Reading.picking(at.get(i).spot(), "Age " + units.time(at.get(i).age()), text.apply(i)));
  }

  static Points curve(List<Sample> at, ToDoubleBiFunction<ProportionalHazards, Double> value) {
    double[] values =
        at.stream()
            .mapToDouble(sample -> value.applyAsDouble(sample.part(), sample.age()))
            .toArray();
    return new Points(values.length, i -> at.get(i).age(), i -> values[i]);
  }

  static List<Sample> sample(List<Trigger> triggers) {
    return triggers.stream()
        .flatMap(
            trigger ->
                sample(
                    trigger.number(),
                    trigger.frontier().part(),
                    trigger.frontier().start(),
                    trigger.time())
                    .stream())
        .toList();
  }

  static List<Sample> sample(int number, ProportionalHazards part, double from, double to) {
    return Arrays.stream(Ages.between(part, from, to, 0.01))
        .mapToObj(age -> new Sample(new Spot(number, age), part))
        .toList();
  }
}
