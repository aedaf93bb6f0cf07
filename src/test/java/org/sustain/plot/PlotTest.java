package org.sustain.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Frame FRAME =
      new Frame(new Box(50, 20, 400, 200), new Viewport(new Range(0, 100), new Range(0, 10)));
  private static final Chart<String> CHART =
      new Chart<>(
          "Test",
          new NumberAxis("x", new Range(0, 100)),
          new NumberAxis("y", new Range(0, 10)),
          List.of(),
          List.of(
              new Probe<>(Points.single(50, 5), 12, i -> Reading.picking("favoured")),
              new Probe<>(
                  Points.of(List.of(52.0, 80.0), x -> x, x -> 5),
                  12,
                  i -> Reading.picking("other " + i))));

  @Test
  void ticksAreRoundAndShareTheirDecimals() {
    assertThat(labels(new Range(0.853, 0.981), NumberAxis.Notation.PERCENT))
        .containsExactly("86%", "88%", "90%", "92%", "94%", "96%", "98%");
    assertThat(labels(new Range(14.8e6, 17.4e6), NumberAxis.Notation.COMPACT))
        .containsExactly("15.0M", "15.5M", "16.0M", "16.5M", "17.0M");
    assertThat(labels(new Range(1.02, 0.35), NumberAxis.Notation.PLAIN))
        .containsExactly("0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1.0");
  }

  @Property(seed = "11")
  void ticksLieInRangeWithDistinctLabelsAtAnyScale(
      @ForAll @IntRange(min = -12, max = 14) int decade,
      @ForAll @IntRange(min = 0, max = 8) int zoom) {
    Range range =
        new Range(
            1.37 * Math.pow(10, decade), 1.37 * Math.pow(10, decade) * (1 + Math.pow(10, -zoom)));

    List<Axis.Tick> ticks = new NumberAxis("", range).ticks(range, 8);

    assertThat(ticks)
        .hasSizeBetween(2, 9)
        .allMatch(tick -> Math.abs(range.shareOf(tick.value()) - 0.5) < 0.501);
    assertThat(ticks).extracting(Axis.Tick::label).doesNotHaveDuplicates();
  }

  @Test
  void zoomKeepsThePointUnderThePointerAndPanStopsAtTheEdge() {
    Frame zoomed = new Frame(FRAME.area(), CHART.zoom(FRAME, 4, FRAME.x(30), FRAME.y(7)));

    assertThat(zoomed.x(30)).isCloseTo(FRAME.x(30), within(1e-9));
    assertThat(zoomed.y(7)).isCloseTo(FRAME.y(7), within(1e-9));
    assertThat(CHART.pan(zoomed, 5000, 0).x()).isEqualTo(new Range(0, 25));
    assertThat(CHART.zoom(zoomed, 0.01, 100, 100)).isEqualTo(FRAME.view());
  }

  @Test
  void theFirstProbeInReachWins() {
    assertThat(pick(52, 5)).hasValue("favoured");
    assertThat(pick(79, 5)).hasValue("other 1");
    assertThat(pick(20, 5)).isEmpty();
  }

  @Test
  void rowsThatDoNotFitAreCountedInTheTitle() {
    RowAxis rows =
        new RowAxis("Position", IntStream.range(0, 2000).mapToObj(i -> "p" + i).toList());

    assertThat(rows.title(rows.home(300))).isEqualTo("Position 1–20 of 2,000");
  }

  @Test
  void aSingleValueStillGetsARange() {
    assertThat(Range.around(DoubleStream.of(100, 100, Double.NaN), 0.1))
        .isEqualTo(new Range(95, 105));
  }

  private static Optional<String> pick(double x, double y) {
    return CHART.hit(FRAME, FRAME.x(x), FRAME.y(y)).flatMap(hit -> hit.reading().pick());
  }

  private static List<String> labels(Range range, NumberAxis.Notation notation) {
    return new NumberAxis("", range, notation)
        .ticks(range, 8).stream().map(Axis.Tick::label).toList();
  }
}
