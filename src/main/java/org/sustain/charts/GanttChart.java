package org.sustain.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sustain.planning.Timetable;
import org.sustain.plot.Bands;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Symbol;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** A row for each position, with its jobs and their due times. A click picks a shutdown's index. */
public final class GanttChart {
  private record Visit(int shutdown, double time, Shutdown.Job job) {}

  private GanttChart() {}

  public static Chart<Integer> of(Timetable timetable) {
    Project project = timetable.project();
    List<Visit> visits = visits(timetable.schedule().shutdowns());
    List<Layer> layers = new ArrayList<>();
    List<Range> blackouts =
        project.scheduling().blackouts().stream()
            .map(blackout -> new Range(blackout.from(), blackout.to()))
            .toList();
    if (!blackouts.isEmpty()) {
      layers.add(new Bands("Blackout", blackouts, Ink.ORANGE_WASH, 1));
    }
    layers.add(
        new Bands(
            "Shutdown",
            timetable.schedule().shutdowns().stream().map(GanttChart::span).toList(),
            Ink.SHADE,
            4));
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
            Points.of(visits, visit -> visit.job().due(), visit -> visit.job().position()),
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
    return new Chart<>(
        "Schedule",
        new NumberAxis(
            Column.titled("Time in use", project.units().time()), new Range(0, project.horizon())),
        new RowAxis("Position", timetable.positions().stream().map(Position::id).toList()),
        layers,
        List.of(new Probe<>(done(visits), 18, i -> reading(timetable, visits.get(i)))));
  }

  /** Marks one shutdown as selected. */
  public static Layer highlight(Shutdown shutdown) {
    return new Bands("", List.of(span(shutdown)), Ink.ACCENT_WASH, 16);
  }

  /** Row by row, so that marks which share a pixel are neighbours and are drawn only once. */
  private static List<Visit> visits(List<Shutdown> shutdowns) {
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < shutdowns.size(); i++) {
      for (Shutdown.Job job : shutdowns.get(i).jobs()) {
        visits.add(new Visit(i, shutdowns.get(i).time(), job));
      }
    }
    visits.sort(Comparator.comparingInt(visit -> visit.job().position()));
    return visits;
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
    return Points.of(visits, Visit::time, visit -> visit.job().position());
  }

  private static Range span(Shutdown shutdown) {
    return new Range(shutdown.time(), shutdown.time());
  }

  private static Reading<Integer> reading(Timetable timetable, Visit visit) {
    Units units = timetable.project().units();
    Shutdown.Job job = visit.job();
    double late = visit.time() - job.due();
    return Reading.picking(
        visit.shutdown(),
        (job.replacement() ? "Replace " : "Maintain ")
            + timetable.position(job).id()
            + " at "
            + units.time(visit.time()),
        late == 0 ? "On time" : units.time(Math.abs(late)) + (late > 0 ? " late" : " early"),
        "Shutdown "
            + (visit.shutdown() + 1)
            + ", with "
            + Figures.count(
                timetable.schedule().shutdowns().get(visit.shutdown()).jobs().size(), "job"));
  }
}
