package org.sustain.charts.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Cause;
import org.sustain.operations.Journal;
import org.sustain.planning.Happening;
import org.sustain.planning.Happening.Outgoing;
import org.sustain.planning.Happening.Standstill;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.RecordedRun;
import org.sustain.planning.TimeSeries;
import org.sustain.reports.watch.Commentary;

/** Sorts two runs into lanes, and chooses as many of them as a height has room for. */
final class Lanes {
  static final int MOST_UNITS = 60;

  /** The running totals have the first lanes. */
  static final int TOTALS = 2;

  private static final double LEAST_ROW = 10;
  private static final double USUAL_ROW = 15;
  private static final double ROOMY_ROW = 18;
  private static final double TALLEST_ROW = 70;
  private static final double TALLEST_TOTAL = 28;
  private static final double GAP = 6;

  /** More shelves than this would bury the units. */
  private static final int MOST_SHELVES = 7;

  /** A lane, with a track for each side. Its top is measured from the top of the plot. */
  record Lane(String label, boolean bold, List<Track> tracks, double top, double height) {}

  private final List<RecordedRun> sides;
  private final OperationSetup setup;
  private final List<Lane> lanes = new ArrayList<>();
  private double top;

  private Lanes(List<RecordedRun> sides) {
    this.sides = sides;
    setup = sides.get(0).setup();
  }

  static List<Lane> of(List<RecordedRun> sides, double height) {
    return new Lanes(sides).fit(height);
  }

  /** Units come first. Shelves get the room that is left, the quietest sharing the last lane. */
  private List<Lane> fit(double height) {
    int units = Math.min(MOST_UNITS, setup.units().size());
    int fixed = TOTALS + 1;
    double room = height - 3 * GAP;
    int fewestShelves = Math.min(2, setup.components().size());
    List<Integer> busy = units == 1 ? busyPositions() : List.of();
    List<Integer> positions =
        (1 + busy.size()) * LEAST_ROW + (fewestShelves + fixed) * USUAL_ROW <= room
            ? busy
            : List.of();
    int rows = units + positions.size();
    int mostShelves = Math.min(MOST_SHELVES, setup.components().size());
    int shelves =
        (int) Math.max(fewestShelves, Math.min(mostShelves, room / ROOMY_ROW - rows - fixed));
    double row = Math.max(USUAL_ROW, Math.min(TALLEST_ROW, room / (rows + shelves + fixed)));
    double left = room - (shelves + 1) * row - TOTALS * Math.min(row, TALLEST_TOTAL);
    double unitRow = Math.max(1, Math.min(TALLEST_ROW, left / rows));

    add(
        "This run's cost",
        true,
        Math.min(row, TALLEST_TOTAL),
        side -> total(side, RecordedRun::cost, new Commentary(side)::cost));
    add(
        "Its downtime",
        true,
        Math.min(row, TALLEST_TOTAL),
        side -> total(side, RecordedRun::downtime, new Commentary(side)::downtime));
    top += GAP;
    for (int index = 0; index < units; index++) {
      int unit = index;
      add(
          setup.units().size() == 1 ? "The unit" : setup.units().get(unit),
          !positions.isEmpty(),
          unitRow,
          side -> unit(side, unit, positions.isEmpty()));
    }
    for (int position : positions) {
      add(setup.positions().get(position).id(), false, unitRow, side -> position(side, position));
    }
    top += GAP;
    addShelves(shelves, row);
    top += GAP;
    int crews = setup.operation().crews();
    OptionalInt available =
        crews == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(crews);
    double most = sides.stream().mapToDouble(side -> side.crews().peak()).max().orElseThrow();
    add(
        "Crews at work",
        false,
        row,
        side -> new Track.Crews(side.crews(), available, Math.max(1, most)));
    return List.copyOf(lanes);
  }

  private void addShelves(int count, double row) {
    List<Integer> items = byTrouble();
    for (int lane = 0; lane < count; lane++) {
      List<Integer> own = items.subList(lane, lane + 1 < count ? lane + 1 : items.size());
      double most =
          Math.max(
              2, sides.stream().mapToDouble(side -> covered(side, own).peak()).max().orElseThrow());
      String name =
          own.size() == 1 ? setup.components().get(own.get(0)).label() : own.size() + " others";
      add(
          "Shelf: " + name,
          false,
          row,
          side ->
              new Track.Shelf(
                  TimeSeries.sum(
                      own.stream().map(item -> side.shelves().get(item).stock()).toList()),
                  covered(side, own),
                  most));
    }
  }

  /** The positions at which anything happens, on either side. */
  private List<Integer> busyPositions() {
    return sides.stream()
        .flatMap(
            side ->
                Stream.concat(
                    side.all(Outgoing.class).map(Outgoing::position),
                    side.all(Happening.Work.class).map(work -> work.job().position())))
        .distinct()
        .sorted()
        .toList();
  }

  /** The components, first those that kept units waiting longest on either side. */
  private List<Integer> byTrouble() {
    double[] waited = new double[setup.components().size()];
    for (RecordedRun side : sides) {
      side.all(Standstill.class)
          .filter(stop -> stop.cause() == Cause.WAITING_FOR_PART)
          .forEach(
              stop ->
                  waited[setup.operation().positions().get(stop.position())] +=
                      Math.min(side.length(), stop.end()) - stop.time());
    }
    return IntStream.range(0, waited.length)
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -waited[item]))
        .toList();
  }

  private static TimeSeries covered(RecordedRun side, List<Integer> items) {
    return TimeSeries.sum(
        items.stream()
            .map(side.shelves()::get)
            .flatMap(shelf -> Stream.of(shelf.stock(), shelf.onOrder()))
            .toList());
  }

  private Track total(
      RecordedRun side, Function<RecordedRun, TimeSeries> level, DoubleFunction<String> words) {
    return new Track.Total(
        level.apply(side), level.apply(sides.get(1 - sides.indexOf(side))), words);
  }

  private static Track unit(RecordedRun side, int unit, boolean marksFailures) {
    return new Track.Uptime(
        side.all(Standstill.class)
            .filter(stop -> stop.unit() == unit)
            .map(stop -> new Track.Bar(stop, stop.end(), Track.Look.of(stop.cause())))
            .toList(),
        failures(side, out -> marksFailures && out.unit() == unit),
        "Running");
  }

  private static Track position(RecordedRun side, int position) {
    List<Track.Bar> bars = new ArrayList<>();
    for (Happening happening : side.happenings()) {
      if (happening instanceof Outgoing out && out.position() == position) {
        bars.add(new Track.Bar(out, Double.POSITIVE_INFINITY, Track.Look.OUT));
      } else if (happening instanceof Happening.Work work && work.job().position() == position) {
        int last = bars.size() - 1;
        if (last >= 0 && bars.get(last).look() == Track.Look.OUT) {
          bars.set(last, new Track.Bar(bars.get(last).start(), work.time(), Track.Look.OUT));
        }
        boolean repair = work.job().reason() == Journal.Reason.FAILURE;
        bars.add(
            new Track.Bar(work, work.job().end(), repair ? Track.Look.REPAIR : Track.Look.PLANNED));
      }
    }
    return new Track.Uptime(bars, failures(side, out -> out.position() == position), "");
  }

  private static List<Happening> failures(RecordedRun side, Predicate<Outgoing> own) {
    return side.all(Outgoing.class)
        .filter(own.and(Outgoing::broken))
        .map(Happening.class::cast)
        .toList();
  }

  private void add(String label, boolean bold, double height, Function<RecordedRun, Track> track) {
    lanes.add(new Lane(label, bold, sides.stream().map(track).toList(), top, height));
    top += height;
  }
}
