package org.sustain.benchmark;

import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.chart.ScatterChart;
import javafx.scene.chart.XYChart;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixCloud;
import org.sustain.charts.MixChart;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Chart;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Range;
import org.sustain.progress.Progress;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.session.ScriptedDialogs;

// Heap: 1g
/**
 * Redraws the report's 46,656 mixes in Sustain's chart and in JavaFX's own, each time with another
 * range on the cost axis, through layout and all the way to pixels. It needs a display.
 */
public final class AcquisitionChartBenchmark {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 500;
  private static final int ROUNDS = 5;

  private AcquisitionChartBenchmark() {}

  public static void main(String[] arguments) {
    if (GraphicsEnvironment.isHeadless()) {
      Stopwatch.report("Skipped: there is no display.");
      return;
    }
    Platform.startup(() -> {});
    try {
      CompletableFuture.runAsync(AcquisitionChartBenchmark::compare, Platform::runLater).join();
    } finally {
      Platform.exit();
    }
  }

  private static void compare() {
    Planner planner = new Planner();
    Sourcing sourcing = planner.sourcing(Sample.REPORT_SUPPLIERS.project(), Progress.NONE);
    MixCloud cloud = planner.cloud(sourcing, Progress.NONE);
    Chart<Mix> chart = MixChart.of(sourcing, cloud);
    Range costs = chart.x().extent();
    Range heights = chart.y().extent();

    ChartView<Mix> ours = new ChartView<>(new ScriptedDialogs().immediateServices());
    Supplier<Image> drawOurs =
        redraw(
            ours,
            extra ->
                ours.show(
                    new Chart<>(
                        chart.title(),
                        new NumberAxis("Cost", new Range(costs.start(), costs.end() + extra)),
                        chart.y(),
                        chart.layers(),
                        chart.probes()),
                    ""));

    var across = new javafx.scene.chart.NumberAxis(costs.start(), costs.end(), 5e5);
    var stock =
        new ScatterChart<>(
            across, new javafx.scene.chart.NumberAxis(heights.start(), heights.end(), 0.02));
    stock.setAnimated(false);
    stock
        .getData()
        .add(
            new XYChart.Series<>(
                FXCollections.observableArrayList(
                    IntStream.range(0, cloud.size())
                        .mapToObj(
                            i ->
                                new XYChart.Data<Number, Number>(
                                    cloud.cost(i), cloud.availability(i)))
                        .toList())));
    Supplier<Image> drawStock = redraw(stock, extra -> across.setUpperBound(costs.end() + extra));

    // Taking turns gives both the same load on the machine. Each gets a warm-up of its own.
    DescriptiveStatistics owns = new DescriptiveStatistics();
    DescriptiveStatistics peers = new DescriptiveStatistics();
    for (int round = 0; round < ROUNDS; round++) {
      peers.addValue(Stopwatch.median(1, drawStock));
      owns.addValue(Stopwatch.median(15, drawOurs));
    }
    double own = owns.getPercentile(50);
    double peer = peers.getPercentile(50);

    Stopwatch.report(
        "%,d points: Sustain %.1f ms, ScatterChart %.0f ms, %.0f times as long",
        cloud.size(), 1000 * own, 1000 * peer, peer / own);
  }

  private static Supplier<Image> redraw(Region chart, DoubleConsumer widen) {
    Scene scene = new Scene(chart, WIDTH, HEIGHT);
    WritableImage pixels = new WritableImage(WIDTH, HEIGHT);
    AtomicInteger count = new AtomicInteger();
    return () -> {
      widen.accept(count.incrementAndGet() % 2 * 1e5);
      return scene.snapshot(pixels);
    };
  }
}
