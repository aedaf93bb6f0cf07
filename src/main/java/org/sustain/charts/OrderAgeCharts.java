package org.sustain.charts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.acquisition.Option;
import org.sustain.planning.Sourcing;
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
import org.sustain.plot.Ribbon;
import org.sustain.plot.Symbol;
import org.sustain.project.Component;
import org.sustain.project.Units;
import org.sustain.reliability.Weibull;
import org.sustain.reports.OrderAgeReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** Why orders fall when they do: the report's Figures 28 to 33. */
public final class OrderAgeCharts {
  private static final int STEPS = 200;

  private OrderAgeCharts() {}

  /** One offer's reliability, and its chance of outlasting the lead time with β's band. */
  public static Chart<Void> offer(Sourcing sourcing, OrderAgeReport.Row row) {
    Units units = sourcing.project().units();
    Weibull baseline = row.component().life().weibull();
    Weibull life = baseline.adjusted(row.bid().beta());
    double margin = sourcing.ordering().margin(row.bid());
    double lead = row.bid().leadTime().mean();
    double level = sourcing.ordering().orderReliability();
    double early = row.earlyAge();
    double late = row.lateAge();
    double end =
        DoubleStream.of(
                Ages.lastWorthDrawing(life),
                Ages.lastWorthDrawing(baseline),
                1.05 * (early + lead),
                1.05 * late)
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    double[] ages = ages(end);

    Points plain = Points.along(ages, age -> age, baseline::survival);
    Points adjusted = Points.along(ages, age -> age, life::survival);
    Points conditional = outlasting(ages, life, lead, 0);
    String band = Figures.percent(sourcing.ordering().confidence()) + " range";
    List<Layer> layers = new ArrayList<>();
    if (Double.isFinite(early)) {
      layers.add(
          new Bands("Lead time", List.of(new Range(early, early + lead)), Ink.ORANGE_WASH, 1));
    }
    layers.addAll(
        List.of(
            new Line("Still working, from this supplier", adjusted, Ink.GREEN, Line.Style.BOLD),
            new Line("The usual part", plain, Ink.TEXT, Line.Style.DASHED),
            new Line("Outlasts the lead time", conditional, Ink.ACCENT, Line.Style.BOLD),
            new Ribbon(
                margin > 0 ? band : "",
                outlasting(ages, life, lead, margin),
                outlasting(ages, life, lead, -margin).ys(),
                Ink.ACCENT_WASH),
            new Line("", new Points(2, i -> i * end, i -> level), Ink.FAINT, Line.Style.THIN),
            new Labels(
                Points.single(end, level),
                i -> "Order reliability " + Figures.percent(level),
                Labels.Side.ABOVE_LEFT,
                false)));
    Stream.of(order("Early", early, level, Symbol.DIAMOND), order("Late", late, level, Symbol.RING))
        .filter(mark -> Double.isFinite(mark.points().x(0)))
        .forEach(layers::add);
    return chart(
        "Reliability of "
            + row.component().label()
            + " from "
            + sourcing.project().supplierLabel(row.bid().supplier()),
        units,
        end,
        layers,
        new Probe<>(
            conditional,
            400,
            i ->
                Reading.of(
                    Figures.percent(conditional.y(i)) + " outlast the lead time",
                    "of those still working at " + units.time(ages[i]),
                    Figures.percent(adjusted.y(i))
                        + " get that far (usually "
                        + Figures.percent(plain.y(i))
                        + ")")));
  }

  /** The chosen mix from new, with nothing replaced, against its longest lead time. */
  public static Chart<Void> system(Sourcing sourcing) {
    Units units = sourcing.project().units();
    List<Option> options = sourcing.chosenOptions();
    Map<String, Weibull> baselines =
        sourcing.project().components().stream()
            .collect(Collectors.toMap(Component::id, part -> part.life().weibull()));
    List<Weibull> lives =
        IntStream.range(0, options.size())
            .mapToObj(
                i ->
                    requireNonNull(baselines.get(sourcing.positions().get(i).component()))
                        .adjusted(options.get(i).bid().beta()))
            .toList();
    DoubleUnaryOperator survival =
        age -> sourcing.problem().chanceOfWorking(i -> lives.get(i).survival(age));
    double lead =
        options.stream().mapToDouble(option -> option.bid().leadTime().mean()).max().orElseThrow();
    double end = lives.stream().mapToDouble(Ages::lastWorthDrawing).max().orElseThrow();
    // A long series fails far sooner than any of its parts.
    while (survival.applyAsDouble(0.8 * end) < Ages.NEARLY_NONE) {
      end *= 0.8;
    }
    double[] ages = ages(end);
    Points working = Points.along(ages, age -> age, survival);
    Points later = Points.along(ages, age -> age, age -> survival.applyAsDouble(age + lead));
    Points conditional =
        new Points(
            ages.length, working.xs(), i -> working.y(i) > 0 ? later.y(i) / working.y(i) : 0);
    return chart(
        "Reliability of the system",
        units,
        end,
        List.of(
            new Line("System reliability", working, Ink.GREEN, Line.Style.THIN),
            new Line(
                "Outlasts the longest lead time, " + units.time(lead),
                conditional,
                Ink.ACCENT,
                Line.Style.BOLD)),
        new Probe<>(
            conditional,
            400,
            i ->
                Reading.of(
                    Figures.percent(conditional.y(i)) + " outlast the lead time",
                    "of systems still working at " + units.time(ages[i]),
                    Figures.percent(working.y(i)) + " get that far")));
  }

  /** R(t + L)/R(t), for the life with its β moved by this much. */
  private static Points outlasting(double[] ages, Weibull life, double lead, double shift) {
    return Points.along(
        ages,
        age -> age,
        age ->
            Math.exp(
                Math.exp(shift)
                    * (life.cumulativeHazard(age) - life.cumulativeHazard(age + lead))));
  }

  private static Marks order(String name, double age, double level, Symbol symbol) {
    return new Marks(
        name + " order, at " + Figures.number(age),
        Points.single(age, level),
        Ink.ORANGE,
        symbol,
        4.5);
  }

  private static Chart<Void> chart(
      String title, Units units, double end, List<Layer> layers, Probe<Void> probe) {
    return new Chart<>(
        title,
        new NumberAxis(
            Column.titled("Age", units.time()), new Range(0, end), NumberAxis.Notation.COMPACT),
        new NumberAxis("Chance", new Range(0, 1.04), NumberAxis.Notation.PERCENT),
        layers,
        List.of(probe));
  }

  private static double[] ages(double end) {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> end * i / STEPS).toArray();
  }
}
