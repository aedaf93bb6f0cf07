package org.sustain.benchmark;

import static org.sustain.benchmark.Measurement.format;
import static org.sustain.benchmark.Measurement.target;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.chart.ScatterChart;
import javafx.scene.chart.XYChart;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.sustain.acquisition.MixCloud;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Structure;
import org.sustain.charts.GanttChart;
import org.sustain.charts.MixChart;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.planning.Timetable;
import org.sustain.plot.Chart;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Range;
import org.sustain.progress.Progress;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.session.ScriptedDialogs;

// Heap: 1g
/**
 * Redraws Sustain's largest charts, and the same points in JavaFX's ScatterChart, each time with
 * another range across, through layout and all the way to pixels.
 */
public final class ChartsBenchmark {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 500;
  private static final int RUNS = 15;
  private static final int PEER_RUNS = 3;

  private ChartsBenchmark() {}

  public static void main(String[] arguments) {
    Logger toolkitLog = Logger.getLogger("javafx");
    toolkitLog.setLevel(Level.SEVERE);
    Platform.startup(() -> {});
    try {
      CompletableFuture.runAsync(ChartsBenchmark::gantt, Platform::runLater).join();
      CompletableFuture.runAsync(ChartsBenchmark::mixes, Platform::runLater).join();
    } finally {
      Platform.exit();
      Reference.reachabilityFence(toolkitLog);
    }
  }

  private static void gantt() {
    Timetable usual = timetable("plant-200");
    Timetable tenfold = timetable("plant-2000");
    GanttChart.Options all = new GanttChart.Options("", false);
    Chart<?> chart = GanttChart.of(usual, all);
    Measurement own = ours(chart).print(describe(usual));
    Measurement large = ours(GanttChart.of(tenfold, all));
    large.print(describe(tenfold), large.growthFrom(own));
    Measurement peer =
        stock(
            chart.x().extent(),
            new Range(0, usual.positions().size()),
            usual.schedule().shutdowns().stream()
                .flatMap(
                    stop ->
                        stop.jobs().stream()
                            .map(job -> new XYChart.Data<>(stop.time(), job.position()))));
    peer.print("  peer: ScatterChart, 200 positions", peer.against(own));
  }

  private static void mixes() {
    Sourcing sourcing = new Planner().sourcing(Sample.REPORT_SUPPLIERS.project(), Progress.NONE);
    MixCloud cloud = MixCloud.of(sourcing.problem(), Progress.NONE);
    MixCloud tenfold = MixCloud.of(withTenMoreChoices(sourcing.problem()), Progress.NONE);
    Chart<?> chart = MixChart.of(sourcing, cloud, MixChart.Scale.PERCENT);
    Measurement own = ours(chart).print(format("Mix chart, %,d points", cloud.size()));
    Measurement large = ours(MixChart.of(sourcing, tenfold, MixChart.Scale.PERCENT));
    large.print(format("Mix chart, %,d points", tenfold.size()), large.growthFrom(own));
    Measurement peer =
        stock(
            chart.x().extent(),
            chart.y().extent(),
            IntStream.range(0, cloud.size())
                .mapToObj(i -> new XYChart.Data<>(cloud.cost(i), cloud.availability(i))));
    peer.print(
        format("  peer: ScatterChart, %,d points", cloud.size()),
        peer.against(own) + target("30 or more", peer.seconds() >= 30 * own.seconds()));
  }

  private static Timetable timetable(String plant) {
    return new Planner()
        .timetable(Stopwatch.project(plant), Optional.empty(), Method.GHLSA, Progress.NONE);
  }

  private static String describe(Timetable timetable) {
    return format(
        "Gantt chart, %,d positions, %,d jobs",
        timetable.positions().size(), timetable.schedule().jobCount());
  }

  /** One more position in series, with ten cheap offers. */
  private static MixProblem withTenMoreChoices(MixProblem problem) {
    List<List<Option>> options = new ArrayList<>(problem.options());
    Option like = options.get(0).get(0);
    options.add(
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    new Option(like.bid(), like.timing(), like.orderAge(), 1e3 * i, 1e-4 * (9 - i)))
            .toList());
    return new MixProblem(
        new Structure.Group(2, List.of(problem.system(), new Structure.Leaf(options.size() - 1))),
        options);
  }

  private static <T> Measurement ours(Chart<T> chart) {
    ChartView<T> view = new ChartView<>(new ScriptedDialogs().immediateServices());
    DoubleConsumer show =
        end -> {
          NumberAxis across = new NumberAxis("", new Range(chart.x().extent().start(), end));
          view.show(
              new Chart<>(chart.title(), across, chart.y(), chart.layers(), chart.probes()), "");
        };
    return Stopwatch.measure(RUNS, redraw(view, chart.x().extent(), show));
  }

  private static Measurement stock(Range x, Range y, Stream<XYChart.Data<Number, Number>> points) {
    var across = new javafx.scene.chart.NumberAxis(x.start(), x.end(), x.end() / 10);
    var up = new javafx.scene.chart.NumberAxis(y.start(), y.end(), y.end() / 10);
    var chart = new ScatterChart<>(across, up);
    chart.setAnimated(false);
    chart.getData().add(new XYChart.Series<>(FXCollections.observableArrayList(points.toList())));
    return Stopwatch.measure(PEER_RUNS, redraw(chart, x, across::setUpperBound));
  }

  private static Supplier<Image> redraw(Region chart, Range across, DoubleConsumer endAt) {
    Scene scene = new Scene(chart, WIDTH, HEIGHT);
    WritableImage pixels = new WritableImage(WIDTH, HEIGHT);
    AtomicInteger count = new AtomicInteger();
    return () -> {
      endAt.accept(across.end() * (1 + count.incrementAndGet() % 2 * 0.02));
      return scene.snapshot(pixels);
    };
  }
}
