package org.sustain.charts.dated;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.charts.PositionFilter;
import org.sustain.charts.TimeAxis;
import org.sustain.operations.Operation;
import org.sustain.planning.DatedPlan;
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
import org.sustain.reports.Dates;
import org.sustain.reports.dated.EntryReasons;
import org.sustain.reports.dated.EntryWords;
import org.sustain.text.Words;

/**
 * A dated plan across its outages and blackouts. A fleet has a row for each unit, and one unit has
 * a row for each position.
 */
public final class DatedTimeline {
  /** An entry, on one of the rows. */
  private record Placed<E extends DatedPlan.Entry>(E entry, int row) {}

  private final DatedPlan plan;
  private final boolean fleet;
  private final List<String> labels = new ArrayList<>();
  private final List<Placed<DatedPlan.Stop>> stops = new ArrayList<>();
  private final List<Placed<DatedPlan.Job>> jobs = new ArrayList<>();
  private final List<Placed<DatedPlan.Buy>> orders = new ArrayList<>();

  /**
   * Lays the plan out.
   *
   * @param unit empty for all of them
   * @param filter only the units or positions whose names contain it have a row
   */
  public DatedTimeline(DatedPlan plan, Optional<String> unit, String filter) {
    this.plan = plan;
    fleet = plan.isFleet() && unit.isEmpty();
    if (fleet) {
      placeFleet(filter.strip().toLowerCase(Locale.ROOT));
    } else {
      placeUnit(unit.orElse(plan.following().setup().units().get(0)), filter);
    }
    // Row by row, so that marks which share a pixel are neighbours and are drawn only once.
    stops.sort(Comparator.comparingInt(Placed::row));
    jobs.sort(Comparator.comparingInt(Placed::row));
    orders.sort(Comparator.comparingInt(Placed::row));
  }

  public int rowCount() {
    return labels.size();
  }

  public Chart<DatedPlan.Entry> chart() {
    Operation operation = plan.following().setup().operation();
    List<Layer> layers = new ArrayList<>();
    bands(layers, "Blackout", operation.blackouts(), Ink.ORANGE_WASH);
    if (!fleet && !stops.isEmpty()) {
      layers.add(
          new Bands(
              "",
              stops.stream().map(at -> new Range(at.entry().time(), at.entry().end())).toList(),
              Ink.GRID,
              3));
    }
    bands(layers, "Outage", operation.outages(), Ink.ACCENT_WASH);
    List<Placed<DatedPlan.Buy>> late = only(orders, DatedPlan.Buy::late);
    List<Placed<DatedPlan.Buy>> timely = only(orders, order -> !order.late());
    if (!fleet) {
      bars(layers, "", timely, Ink.GREEN, 2);
      bars(layers, "", late, Ink.ORANGE, 4);
      if (!orders.isEmpty()) {
        layers.add(new Marks("Delivery", ends(orders), Ink.TEXT, Symbol.TICK, 4));
      }
    }
    marks(layers, "Order", timely, Ink.GREEN, Symbol.TRIANGLE, 3.4);
    marks(layers, "Late order", late, Ink.ORANGE, Symbol.TRIANGLE, 4.5);
    bars(layers, "Shutdown", stops, Ink.MUTED, 9);
    // A stop of a few hours is thinner than a pixel.
    marks(layers, "", stops, Ink.MUTED, Symbol.TICK, 4.5);
    if (!fleet) {
      List<Placed<DatedPlan.Job>> stopped = only(jobs, job -> job.stop().isPresent());
      marks(
          layers,
          "Maintain",
          only(stopped, job -> !job.replacement()),
          Ink.PURPLE,
          Symbol.RING,
          4.5);
      marks(
          layers,
          "Replace",
          only(stopped, DatedPlan.Job::replacement),
          Ink.ACCENT,
          Symbol.DIAMOND,
          4);
    }
    marks(
        layers,
        "Online job",
        only(jobs, job -> job.stop().isEmpty()),
        Ink.GOLD,
        Symbol.SQUARE,
        3.5);
    return new Chart<>(
        "Timeline",
        TimeAxis.of(plan.project(), true),
        new RowAxis(fleet ? "Unit" : "Position", List.copyOf(labels)),
        layers,
        probes());
  }

  /** The row of the entry or, in a fleet, of the stop that it is in. */
  public Optional<Integer> rowOf(DatedPlan.Entry entry) {
    return placesOf(entry).map(Placed::row).findFirst();
  }

  /** Marks a line of the plan as selected. */
  public List<Layer> highlight(DatedPlan.Entry entry) {
    double margin = plan.project().horizon() / 150;
    return placesOf(entry)
        .map(Placed::row)
        .distinct()
        .<Layer>map(
            row ->
                new Bars(
                    "",
                    Points.single(entry.time() - margin, row),
                    i -> entry.end() + margin,
                    Ink.ACCENT_WASH,
                    17))
        .toList();
  }

  private Stream<Placed<?>> placesOf(DatedPlan.Entry entry) {
    DatedPlan.Entry shown =
        fleet && entry instanceof DatedPlan.Job job && job.stop().isPresent()
            ? plan.stops().get(job.stop().getAsInt() - 1)
            : entry;
    return Stream.of(stops, jobs, orders)
        .<Placed<?>>flatMap(List::stream)
        .filter(at -> at.entry().number() == shown.number() && at.entry().equals(shown));
  }

  private void placeFleet(String filter) {
    if (!plan.orders().isEmpty()) {
      int row = addRow("Orders");
      plan.orders().forEach(order -> orders.add(new Placed<>(order, row)));
    }
    Map<String, Integer> rows = new HashMap<>();
    plan.following().setup().units().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(filter))
        .forEach(name -> rows.put(name, addRow(name)));
    plan.stops().forEach(stop -> place(stops, stop, rows.get(stop.unit())));
    plan.jobs().stream()
        .filter(job -> job.stop().isEmpty())
        .forEach(job -> place(jobs, job, rows.get(job.unit())));
  }

  /** An order is on the row of each position that it serves; the rest share a row. */
  private void placeUnit(String unit, String filter) {
    int whole = addRow("Shutdowns");
    plan.stops().stream()
        .filter(stop -> stop.unit().equals(unit))
        .forEach(stop -> place(stops, stop, whole));
    List<DatedPlan.Buy> spares =
        plan.orders().stream().filter(order -> !plan.isFleet() && order.jobs().isEmpty()).toList();
    if (!spares.isEmpty()) {
      int shelf = addRow("For the shelf");
      spares.forEach(order -> place(orders, order, shelf));
    }
    Map<String, Integer> rows = new HashMap<>();
    plan.following().setup().positions().stream()
        .filter(new PositionFilter(plan.project(), filter))
        .forEach(position -> rows.put(position.id(), addRow(position.id())));
    for (DatedPlan.Job job : plan.jobs()) {
      if (job.unit().equals(unit)) {
        Integer row = rows.get(job.position().id());
        place(jobs, job, row);
        plan.orderFor(job).ifPresent(order -> place(orders, order, row));
      }
    }
  }

  private int addRow(String label) {
    labels.add(label);
    return labels.size() - 1;
  }

  /**
   * Probes with a short reach come first, so that a near mark of any kind wins over a distant job.
   */
  private List<Probe<DatedPlan.Entry>> probes() {
    EntryWords words = new EntryWords(plan);
    EntryReasons reasons = new EntryReasons(plan);
    Function<Placed<?>, Reading<DatedPlan.Entry>> reading =
        at ->
            Reading.picking(
                at.entry(),
                words.what(at.entry()),
                Words.capitalised(Dates.when(plan.project(), at.entry().time())),
                reasons.why(at.entry()).get(0));
    List<Probe<DatedPlan.Entry>> probes = new ArrayList<>();
    for (double reach : List.of(5.0, 14.0)) {
      probes.add(new Probe<>(starts(jobs), reach, i -> reading.apply(jobs.get(i))));
      probes.add(new Probe<>(starts(stops), reach, i -> reading.apply(stops.get(i))));
      probes.add(new Probe<>(starts(orders), reach, i -> reading.apply(orders.get(i))));
      probes.add(new Probe<>(ends(stops), reach, i -> reading.apply(stops.get(i))));
      if (!fleet) {
        probes.add(new Probe<>(ends(orders), reach, i -> reading.apply(orders.get(i))));
      }
    }
    return probes;
  }

  private void bands(List<Layer> layers, String label, List<Operation.Interval> spans, Ink ink) {
    List<Range> inHorizon =
        spans.stream()
            .filter(span -> span.from() < plan.project().horizon())
            .map(span -> new Range(span.from(), span.to()))
            .toList();
    if (!inHorizon.isEmpty()) {
      layers.add(new Bands(label, inHorizon, ink, 6));
    }
  }

  private static <E extends DatedPlan.Entry> void place(
      List<Placed<E>> all, E entry, @Nullable Integer row) {
    if (row != null) {
      all.add(new Placed<>(entry, row));
    }
  }

  private static <E extends DatedPlan.Entry> List<Placed<E>> only(
      List<Placed<E>> all, Predicate<E> wanted) {
    return all.stream().filter(at -> wanted.test(at.entry())).toList();
  }

  private static void bars(
      List<Layer> layers, String label, List<? extends Placed<?>> some, Ink ink, double thickness) {
    if (!some.isEmpty()) {
      layers.add(new Bars(label, starts(some), i -> some.get(i).entry().end(), ink, thickness));
    }
  }

  private static void marks(
      List<Layer> layers,
      String label,
      List<? extends Placed<?>> some,
      Ink ink,
      Symbol symbol,
      double radius) {
    if (!some.isEmpty()) {
      layers.add(new Marks(label, starts(some), ink, symbol, radius));
    }
  }

  private static Points starts(List<? extends Placed<?>> some) {
    return Points.of(some, at -> at.entry().time(), at -> at.row());
  }

  private static Points ends(List<? extends Placed<?>> some) {
    return Points.of(some, at -> at.entry().end(), at -> at.row());
  }
}
