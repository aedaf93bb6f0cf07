package org.sustain.ui.acquisition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.charts.MixChart;
import org.sustain.plot.Drag;
import org.sustain.plot.Frame;
import org.sustain.plot.Ink;
import org.sustain.plot.Labels;
import org.sustain.plot.Layer;
import org.sustain.plot.LimitLine;
import org.sustain.plot.Marks;
import org.sustain.plot.Pointer;
import org.sustain.plot.Points;
import org.sustain.plot.Symbol;
import org.sustain.project.MixRules;
import org.sustain.reports.SourcingReport;
import org.sustain.text.Figures;

/** The budget or availability line in the user's hand. The project changes only on letting go. */
final class LimitDrag implements Drag<Mix> {
  private final Shown shown;
  private final LimitLine held;
  private final RulesViewModel rules;
  private final Consumer<List<Layer>> overlay;

  private LimitDrag(
      Shown shown, LimitLine held, RulesViewModel rules, Consumer<List<Layer>> overlay) {
    this.shown = shown;
    this.held = held;
    this.rules = rules;
    this.overlay = overlay;
  }

  static Optional<Drag<Mix>> at(
      Pointer<Mix> pointer, Shown shown, RulesViewModel rules, Consumer<List<Layer>> overlay) {
    return lines(shown)
        .filter(line -> line.isUnder(pointer))
        .findFirst()
        .map(line -> new LimitDrag(shown, line, rules, overlay));
  }

  /** The tags of the limits that are not set. They invite a drag, and are no part of the chart. */
  static List<Layer> parked(Shown shown) {
    return lines(shown).filter(line -> line.value().isEmpty()).map(Layer.class::cast).toList();
  }

  @Override
  public void moveTo(Pointer<Mix> pointer) {
    OptionalDouble value = value(pointer);
    MixFrontier frontier = shown.sourcing().frontier();
    List<Layer> marks = new ArrayList<>();
    marks.add(
        held.upright()
            ? MixChart.budgetLine(value, shown.project().units())
            : MixChart.targetLine(value, shown.scale()));
    value.ifPresent(
        limit ->
            (held.upright()
                    ? frontier.bestWithin(limit).stream().map(frontier::cheapestAlike).findFirst()
                    : frontier.cheapestReaching(limit))
                .ifPresent(
                    index -> {
                      Points point =
                          Points.single(
                              frontier.cost(index),
                              shown.scale().height(frontier.availability(index)));
                      String text =
                          SourcingReport.availability(frontier.availability(index))
                              + " for "
                              + shown.project().units().money(frontier.cost(index));
                      marks.add(new Marks("", point, Ink.TEXT, Symbol.RING, 6));
                      marks.add(new Labels(point, i -> text, Labels.Side.ABOVE_LEFT, true));
                    }));
    overlay.accept(marks);
  }

  @Override
  public void drop(Pointer<Mix> pointer) {
    overlay.accept(parked(shown));
    rules.setLimit(held.upright() ? MixRules.BUDGET : MixRules.AVAILABILITY, value(pointer));
  }

  /** The roundest value within a pixel of the pointer. */
  private OptionalDouble value(Pointer<Mix> pointer) {
    if (held.parksAt(pointer)) {
      return OptionalDouble.empty();
    }
    double pointed =
        held.upright() ? Math.max(0, pointer.x()) : shown.scale().availability(pointer.y());
    return IntStream.rangeClosed(1, 17)
        .mapToDouble(digits -> Figures.rounded(pointed, digits))
        .filter(value -> pixelsOff(pointer, value, pointed) <= 1)
        .findFirst();
  }

  private double pixelsOff(Pointer<Mix> pointer, double value, double pointed) {
    Frame frame = pointer.frame();
    return Math.abs(
        held.upright()
            ? frame.x(value) - frame.x(pointed)
            : frame.y(shown.scale().height(value)) - frame.y(shown.scale().height(pointed)));
  }

  private static Stream<LimitLine> lines(Shown shown) {
    MixRules rules = shown.project().decisions().rules();
    return Stream.of(
        MixChart.budgetLine(rules.budget(), shown.project().units()),
        MixChart.targetLine(rules.availability(), shown.scale()));
  }
}
