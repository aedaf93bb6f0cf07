package org.sustain.charts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sustain.logbook.Timeline;
import org.sustain.planning.Order;
import org.sustain.planning.Purchase;
import org.sustain.planning.Step;
import org.sustain.plot.Bands;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Marks;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Symbol;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.reports.Dates;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.text.Words;

/**
 * A row for each position, with its orders, lead times, deliveries and jobs, across the shutdowns.
 */
public final class TimelineChart {
  private final StepReport steps;
  private final Project project;
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final List<Layer> layers = new ArrayList<>();

  /** Only positions whose id or component contains the filter have a row. */
  public TimelineChart(StepReport steps, String filter) {
    this.steps = steps;
    this.project = steps.plan().project();
    PositionFilter wanted = new PositionFilter(project, filter);
    project
        .diagram()
        .positions()
        .filter(wanted)
        .forEach(position -> rows.put(position.id(), rows.size()));
  }

  public int rowCount() {
    return rows.size();
  }

  public Chart<Step> chart() {
    List<Purchase> purchases = byRow(steps.plan().purchases().stream(), Purchase::position);
    List<Step.Work> jobs =
        byRow(steps.stops().stream().flatMap(stop -> stop.jobs().stream()), Step.Work::position);
    Predicate<Purchase> late = bought -> bought instanceof Order order && order.late();
    layers.clear();
    add(
        Timeline.of(project).scheduleBlackouts(),
        blackout -> true,
        all ->
            new Bands(
                "Blackout",
                all.stream().map(blackout -> new Range(blackout.from(), blackout.to())).toList(),
                Ink.ORANGE_WASH,
                1));
    add(
        steps.stops(),
        stop -> true,
        all ->
            new Bands(
                "Shutdown",
                all.stream().map(stop -> new Range(stop.time(), stop.time())).toList(),
                Ink.SHADE,
                4));
    add(purchases, late.negate(), some -> leadTimes("Lead time", some, Ink.GREEN, 2));
    add(purchases, late, some -> leadTimes("Late order", some, Ink.ORANGE, 6));
    add(
        purchases,
        late.negate(),
        some -> new Marks("Order", ordered(some), Ink.GREEN, Symbol.TRIANGLE, 3.6));
    add(purchases, late, some -> new Marks("", ordered(some), Ink.ORANGE, Symbol.TRIANGLE, 4.5));
    add(
        purchases,
        any -> true,
        some -> new Marks("Delivery", delivered(some), Ink.TEXT, Symbol.TICK, 4));
    add(
        jobs,
        work -> !work.replacement(),
        some -> new Marks("Maintain", done(some), Ink.PURPLE, Symbol.RING, 4.5));
    add(
        jobs,
        Step.Work::replacement,
        some -> new Marks("Replace", done(some), Ink.ACCENT, Symbol.DIAMOND, 4));
    // Probe twice, with a short reach and then a long one, so that a near mark of any kind wins
    // over a distant job.
    List<Probe<Step>> probes =
        Stream.of(5.0, 14.0)
            .flatMap(
                reach ->
                    Stream.of(
                        new Probe<>(done(jobs), reach, i -> reading(jobs.get(i))),
                        new Probe<>(
                            ordered(purchases),
                            reach,
                            i -> reading(new Step.Buy(purchases.get(i)))),
                        new Probe<>(
                            delivered(purchases),
                            reach,
                            i -> reading(new Step.Delivery(purchases.get(i))))))
            .toList();
    return new Chart<>(
        "Timeline",
        TimeAxis.of(project, true),
        new RowAxis("Position", List.copyOf(rows.keySet())),
        layers,
        probes);
  }

  /** The row of an order or a job, unless it is filtered out. */
  public Optional<Integer> rowOf(Step step) {
    return (step instanceof Step.Work work
            ? Optional.of(work.position())
            : StepReport.purchase(step).map(Purchase::position))
        .map(position -> rows.get(position.id()));
  }

  /** Marks a line of the plan as selected, with the shutdown that it belongs to. */
  public List<Layer> highlight(Step step) {
    List<Layer> marks = new ArrayList<>();
    steps.stopFor(step).ifPresent(stop -> marks.add(GanttChart.highlight(stop.time())));
    StepReport.purchase(step)
        .filter(bought -> rows.containsKey(bought.position().id()))
        .ifPresent(
            bought -> {
              double until =
                  bought instanceof Order order
                      ? Math.max(order.neededAt(), bought.expectedAt())
                      : bought.expectedAt();
              marks.add(new Bars("", ordered(List.of(bought)), i -> until, Ink.ACCENT_WASH, 15));
            });
    return marks;
  }

  /** Row by row, so that marks which share a pixel are neighbours and are drawn only once. */
  private <R> List<R> byRow(Stream<R> items, Function<R, Position> position) {
    return items
        .filter(item -> rows.containsKey(position.apply(item).id()))
        .sorted(Comparator.comparingInt(item -> row(position.apply(item))))
        .toList();
  }

  private <R> void add(List<R> items, Predicate<R> wanted, Function<List<R>, Layer> layer) {
    List<R> some = items.stream().filter(wanted).toList();
    if (!some.isEmpty()) {
      layers.add(layer.apply(some));
    }
  }

  private Layer leadTimes(String label, List<Purchase> purchases, Ink ink, double thickness) {
    return new Bars(label, ordered(purchases), i -> purchases.get(i).expectedAt(), ink, thickness);
  }

  private Points ordered(List<Purchase> purchases) {
    return points(purchases, Purchase::orderTime, Purchase::position);
  }

  private Points delivered(List<Purchase> purchases) {
    return points(purchases, Purchase::expectedAt, Purchase::position);
  }

  private Points done(List<Step.Work> jobs) {
    return points(jobs, Step.Work::time, Step.Work::position);
  }

  /** Rows are looked up now, and not on every redraw. */
  private <R> Points points(
      List<R> items, ToDoubleFunction<R> time, Function<R, Position> position) {
    double[] times = items.stream().mapToDouble(time).toArray();
    int[] at = items.stream().map(position).mapToInt(this::row).toArray();
    return new Points(items.size(), i -> times[i], i -> at[i]);
  }

  private int row(Position position) {
    return requireNonNull(rows.get(position.id()));
  }

  private Reading<Step> reading(Step step) {

    return Reading.picking(
        step,
        steps.what(step),
        Words.capitalised(Dates.when(project, step.time())),
        new StepReasons(steps).why(step).get(0));
  }
}
