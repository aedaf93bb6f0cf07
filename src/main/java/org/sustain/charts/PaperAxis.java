package org.sustain.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.plot.Axis;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Range;
import org.sustain.text.Figures;

/** An axis of Weibull paper. Its values are logarithms, and its ticks are what they stand for. */
record PaperAxis(NumberAxis logs, Scale scale) implements Axis {
  private static final double[] HIGH_SHARES = {0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999};

  enum Scale {
    /** ln t. */
    AGE,
    /** ln(−ln(1 − F)). */
    SHARE_FAILED
  }

  @Override
  public Range extent() {
    return logs.extent();
  }

  @Override
  public Range home(double pixels) {
    return logs.home(pixels);
  }

  @Override
  public Range zoom(Range shown, double factor, double about) {
    return logs.zoom(shown, factor, about);
  }

  @Override
  public String title(Range shown) {
    return logs.title(shown);
  }

  /** The roundest values first, each kept if there is room between those already placed. */
  @Override
  public List<Tick> ticks(Range shown, int most) {
    double room = (shown.end() - shown.start()) / Math.max(2, most);
    List<Tick> ticks = new ArrayList<>();
    for (double value : candidates(shown)) {
      double at = scale == Scale.AGE ? Math.log(value) : Math.log(-Math.log1p(-value));
      if (at >= shown.start()
          && at <= shown.end()
          && ticks.stream().allMatch(tick -> Math.abs(tick.value() - at) > room)) {
        ticks.add(
            new Tick(
                at,
                Figures.grouped(Figures.rounded(scale == Scale.AGE ? value : 100 * value, 6))
                    + (scale == Scale.AGE ? "" : "%")));
      }
    }
    ticks.sort(Comparator.comparingDouble(Tick::value));
    return ticks;
  }

  private double[] candidates(Range shown) {
    int lowest = (int) Math.floor(shown.start() / Math.log(10));
    int highest = (int) Math.ceil(shown.end() / Math.log(10));
    DoubleStream round =
        DoubleStream.of(1, 5, 2, 3, 7, 1.5, 4, 2.5, 6, 8)
            .flatMap(
                digit ->
                    IntStream.rangeClosed(lowest, highest)
                        .mapToDouble(power -> digit * Math.pow(10, power)));
    return (scale == Scale.AGE
            ? round
            : DoubleStream.concat(DoubleStream.of(HIGH_SHARES), round.filter(share -> share < 1)))
        .toArray();
  }
}
