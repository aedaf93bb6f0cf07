package org.sustain.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.planning.Timetable;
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
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.Dates;
import org.sustain.reports.ScheduleReport;
import org.sustain.scheduling.Recount;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;

/**
 * A row for each position, with its jobs and their due times, and shutdowns as bands across them.
 */
public final class GanttChart {
  /** One job on the chart: its shutdown's index and time, and the row that it is drawn in. */
  public record Visit(int shutdown, double time, Shutdown.Job job, int row) {}

  /**
   * How to show a schedule.
   *
   * @param filter only positions whose id or component contains this have a row
   * @param dates whether time is shown in calendar dates, if the project has a calendar
   */
  public record Options(String filter, boolean dates) {}

  private GanttChart() {}

  public static Chart<Visit> of(Timetable timetable, Options options) {
    Project project = timetable.project();
    int[] rows = rows(timetable, options.filter());
    List<Visit> visits = visits(timetable.schedule().shutdowns(), rows);
    List<Layer> layers = new ArrayList<>();
    bands(
        layers,
        "Blackout",
        timetable.problem().blackouts().stream()
            .map(blackout -> new Range(blackout.from(), blackout.to())),
        Ink.ORANGE_WASH,
        1);
    bands(
        layers,
        "Shutdown",
        timetable.schedule().shutdowns().stream().map(stop -> at(stop.time())),
        Ink.SHADE,
        4);
    bands(
        layers,
        "Pinned",
        timetable.problem().pins().stream().map(pin -> at(pin.time())),
        Ink.TEXT,
        2);
    add(
        layers,
        visits,
        visit -> visit.time() < visit.job().due(),
        some -> shifts("Early", some, Ink.GREEN, 4));
    add(
        layers,
        visits,
        visit -> visit.time() > visit.job().due(),
        some -> shifts("Late", some, Ink.ORANGE, 7));
    layers.add(
        new Marks(
            "Due",
            Points.of(visits, visit -> visit.job().due(), Visit::row),
            Ink.MUTED,
            Symbol.TICK,
            6));
    add(
        layers,
        visits,
        visit -> !visit.job().replacement(),
        some -> new Marks("Maintain", done(some), Ink.PURPLE, Symbol.RING, 5));
    add(
        layers,
        visits,
        visit -> visit.job().replacement(),
        some -> new Marks("Replace", done(some), Ink.ACCENT, Symbol.DIAMOND, 4.5));
    List<Probe<Visit>> probes = new ArrayList<>();
    if (!timetable.breaches().isEmpty()) {
      Points broken =
          Points.of(timetable.breaches(), GanttChart::timeOf, breach -> rowOf(breach, rows));
      layers.add(new Marks("Broken limit", broken, Ink.ORANGE, Symbol.TRIANGLE, 6.5));
      probes.add(
          new Probe<>(
              broken,
              5,
              i ->
                  Reading.of(
                      "Broken limit",
                      ScheduleReport.reason(timetable, timetable.breaches().get(i)))));
    }
    probes.add(new Probe<>(done(visits), 18, i -> reading(timetable, visits.get(i))));
    List<String> labels =
        IntStream.range(0, rows.length)
            .filter(position -> rows[position] >= 0)
            .mapToObj(position -> timetable.positions().get(position).id())
            .toList();
    return new Chart<>(
        "Schedule",
        TimeAxis.of(project, options.dates()),
        new RowAxis("Position", labels),
        layers,
        probes);
  }

  /** Marks the shutdown at this time as selected. */
  public static Layer highlight(double time) {
    return new Bands("", List.of(at(time)), Ink.ACCENT_WASH, 16);
  }

  /** A blackout as it is being drawn. */
  public static Layer sketch(double from, double to) {
    return new Bands("", List.of(new Range(from, to)), Ink.ORANGE_WASH, 1);
  }

  /** Each position's row, or −1 if it is filtered out. */
  private static int[] rows(Timetable timetable, String filter) {
    PositionFilter wanted = new PositionFilter(timetable.project(), filter);
    PrimitiveIterator.OfInt next = IntStream.iterate(0, row -> row + 1).iterator();
    return timetable.positions().stream()
        .mapToInt(position -> wanted.test(position) ? next.nextInt() : -1)
        .toArray();
  }

  /** Row by row, so that marks which share a pixel are neighbours and are drawn only once. */
  private static List<Visit> visits(List<Shutdown> shutdowns, int[] rows) {
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < shutdowns.size(); i++) {
      for (Shutdown.Job job : shutdowns.get(i).jobs()) {
        if (rows[job.position()] >= 0) {
          visits.add(new Visit(i, shutdowns.get(i).time(), job, rows[job.position()]));
        }
      }
    }
    visits.sort(Comparator.comparingInt(Visit::row));
    return visits;
  }

  private static double timeOf(Recount.Breach breach) {
    if (breach instanceof Recount.Undone undone) {
      return Math.max(0, undone.due());
    }
    if (breach instanceof Recount.TooLate late) {
      return late.time();
    }
    return breach instanceof Recount.InBlackout inside
        ? inside.time()
        : ((Recount.OutsideHorizon) breach).time();
  }

  /** A breach by a whole shutdown is marked above the first row. */
  private static double rowOf(Recount.Breach breach, int[] rows) {
    if (breach instanceof Recount.Undone undone) {
      return rows[undone.position()];
    }
    return breach instanceof Recount.TooLate late ? rows[late.position()] : -0.45;
  }

  private static void bands(
      List<Layer> layers, String label, Stream<Range> spans, Ink ink, double width) {
    List<Range> all = spans.toList();
    if (!all.isEmpty()) {
      layers.add(new Bands(label, all, ink, width));
    }
  }

  private static void add(
      List<Layer> layers,
      List<Visit> visits,
      Predicate<Visit> wanted,
      Function<List<Visit>, Layer> layer) {
    List<Visit> some = visits.stream().filter(wanted).toList();
    if (!some.isEmpty()) {
      layers.add(layer.apply(some));
    }
  }

  private static Layer shifts(String label, List<Visit> visits, Ink ink, double thickness) {
    return new Bars(label, done(visits), i -> visits.get(i).job().due(), ink, thickness);
  }

  private static Points done(List<Visit> visits) {
    return Points.of(visits, Visit::time, Visit::row);
  }

  private static Range at(double time) {
    return new Range(time, time);
  }

  private static Reading<Visit> reading(Timetable timetable, Visit visit) {
    Units units = timetable.project().units();
    Shutdown.Job job = visit.job();
    double late = visit.time() - job.due();
    return Reading.picking(
        visit,
        (job.replacement() ? "Replace " : "Maintain ")
            + timetable.position(job).id()
            + " "
            + Dates.when(timetable.project(), visit.time()),
        late == 0 ? "On time" : units.time(Math.abs(late)) + (late > 0 ? " late" : " early"),
        "Shutdown "
            + (visit.shutdown() + 1)
            + ", with "
            + Figures.count(
                timetable.schedule().shutdowns().get(visit.shutdown()).jobs().size(), "job"));
  }
}
