package org.sustain.charts.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.charts.TimeAxis;
import org.sustain.planning.Happening;
import org.sustain.planning.RecordedRun;
import org.sustain.plot.Axis;
import org.sustain.plot.Bars;
import org.sustain.plot.Box;
import org.sustain.plot.Brush;
import org.sustain.plot.Chart;
import org.sustain.plot.Frame;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Marks;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Surface;
import org.sustain.plot.Symbol;
import org.sustain.reports.watch.Commentary;

/**
 * Two runs side by side, with one column of names and one legend. Its axes count pixels, as it is
 * laid out for one size: make it once for that size, and ask it for a chart at each time.
 */
public final class WatchChart {
  /** Only this many units have a lane. */
  public static final int MOST_UNITS = Lanes.MOST_UNITS;

  /** What {@link org.sustain.plot.ChartPainter} takes around the plot. */
  private static final double MARGIN_LEFT = 40;

  private static final double MARGINS_ACROSS = 64;
  private static final double MARGINS_DOWN = 82;
  private static final double GUTTER = 14;
  private static final double REACH = 8;
  private static final double LETTER_WIDTH = 7;

  private final List<RecordedRun> sides;
  private final List<Lanes.Lane> lanes;
  private final List<Layer> keys;
  private final Axis times;
  private final double width;
  private final double height;
  private final double namesWidth;
  private final double statusWidth;
  private final double timeWidth;

  /** Lays out two runs for a view of this size. */
  public WatchChart(List<RecordedRun> sides, double viewWidth, double viewHeight) {
    this.sides = sides;
    width = Math.max(300, viewWidth - MARGINS_ACROSS);
    height = Math.max(100, viewHeight - MARGINS_DOWN);
    lanes = Lanes.of(sides, height);
    keys = keys(lanes);
    times = TimeAxis.of(sides.get(0).setup().project(), true);
    int letters = lanes.stream().mapToInt(lane -> lane.label().length()).max().orElseThrow();
    namesWidth = Math.max(108, Math.min(letters * LETTER_WIDTH, width / 6));
    statusWidth = width > 800 ? 108 : 70;
    timeWidth = (width - namesWidth - GUTTER) / 2 - statusWidth;
  }

  public List<RecordedRun> sides() {
    return sides;
  }

  /** How far from the view's left edge a side begins. */
  public double indent(int side) {
    return MARGIN_LEFT + left(side);
  }

  /** The side, 0 or 1, that this place on the horizontal axis is in. */
  public int sideAt(double x) {
    return x < left(1) - GUTTER ? 0 : 1;
  }

  /** Whether this place on the horizontal axis is on a timeline, and not among the words. */
  public boolean isOnTimeline(double x) {
    double along = x - left(sideAt(x));
    return along >= -REACH && along <= timeWidth + REACH;
  }

  /** The time in view that is nearest to this place, on one side's timeline. */
  public double timeAt(Playhead playhead, int side, double x) {
    return playhead.from()
        + playhead.width() * Math.max(0, Math.min(1, (x - left(side)) / timeWidth));
  }

  /** The runs as far as they have been played. A click on a failure or a stop picks its time. */
  public Chart<Double> at(Playhead playhead) {
    List<Layer> layers = new ArrayList<>(keys);
    layers.add(new Drawing(playhead));
    String title =
        "Run %d of both strategies, with the same luck, up to %s"
            .formatted(sides.get(0).run(), new Commentary(sides.get(0)).moment(playhead.now()));
    return new Chart<>(
        "Run " + sides.get(0).run() + " of two strategies",
        new FixedAxis(new Range(0, width), title, most -> ticks(playhead, most)),
        new FixedAxis(new Range(height, 0), "", most -> List.of()),
        layers,
        List.of(probe(playhead)));
  }

  private double left(int side) {
    return namesWidth + side * (timeWidth + statusWidth + GUTTER);
  }

  private double x(Playhead playhead, int side, double time) {
    return left(side) + timeWidth * Math.max(0, time - playhead.from()) / playhead.width();
  }

  private List<Axis.Tick> ticks(Playhead playhead, int most) {
    List<Axis.Tick> own =
        times.ticks(
            new Range(playhead.from(), playhead.to()), (int) Math.round(most * timeWidth / width));
    return IntStream.range(0, sides.size())
        .boxed()
        .flatMap(
            side ->
                own.stream()
                    .map(tick -> new Axis.Tick(x(playhead, side, tick.value()), tick.label())))
        .toList();
  }

  private Probe<Double> probe(Playhead playhead) {
    record Seen(int side, double y, Happening happening) {}

    List<Seen> seen = new ArrayList<>();
    for (Lanes.Lane lane : lanes) {
      for (int index = 0; index < sides.size(); index++) {
        int side = index;
        if (lane.tracks().get(side) instanceof Track.Uptime track) {
          Stream.concat(
                  track.failuresIn(playhead).stream(),
                  track.barsIn(playhead).stream().map(Track.Bar::start))
              .forEach(
                  happening -> seen.add(new Seen(side, lane.top() + lane.height() / 2, happening)));
        }
      }
    }
    return new Probe<>(
        Points.of(seen, each -> x(playhead, each.side(), each.happening().time()), Seen::y),
        REACH,
        i -> {
          Happening happening = seen.get(i).happening();
          Commentary words = new Commentary(sides.get(seen.get(i).side()));
          return Reading.picking(
              happening.time(), words.moment(happening.time()), words.sentence(happening));
        });
  }

  /** The legend, which names only the kinds of stop that these runs have. */
  private static List<Layer> keys(List<Lanes.Lane> lanes) {
    Points none = new Points(0, i -> 0, i -> 0);
    List<Layer> keys =
        new ArrayList<>(List.of(new Marks("Failure", none, Ink.TEXT, Symbol.TRIANGLE, 3.5)));
    lanes.stream()
        .flatMap(lane -> lane.tracks().stream())
        .flatMap(
            track -> track instanceof Track.Uptime uptime ? uptime.bars().stream() : Stream.empty())
        .map(Track.Bar::look)
        .distinct()
        .sorted()
        .forEach(look -> keys.add(new Bars(look.key, none, i -> 0, look.ink, 14 * look.thickness)));
    keys.add(new Marks("In stock", none, Ink.SKY, Symbol.SQUARE, 5));
    keys.add(new Marks("Ordered", none, Ink.ACCENT_WASH, Symbol.SQUARE, 5));
    return keys;
  }

  /** An axis that does not zoom, because the playhead says what is in view. */
  private record FixedAxis(Range extent, String title, IntFunction<List<Axis.Tick>> ticks)
      implements Axis {
    @Override
    public Range home(double pixels) {
      return extent;
    }

    @Override
    public Range zoom(Range shown, double factor, double about) {
      return extent;
    }

    @Override
    public List<Tick> ticks(Range shown, int most) {
      return ticks.apply(most);
    }

    @Override
    public String title(Range shown) {
      return title;
    }
  }

  private final class Drawing implements Layer {
    private final Playhead playhead;

    Drawing(Playhead playhead) {
      this.playhead = playhead;
    }

    @Override
    public String label() {
      return "";
    }

    @Override
    public void draw(Frame frame, Brush brush) {
      double namedTo = Double.NEGATIVE_INFINITY;
      for (Lanes.Lane lane : lanes) {
        double top = frame.y(lane.top());
        double tall = frame.y(lane.top() + lane.height()) - top;
        // Where lanes are too low for a name each, every second or third has one.
        if (tall >= LanePainter.LEAST_FOR_TEXT || top >= namedTo) {
          Surface.Type type =
              LanePainter.type(Math.max(LanePainter.LEAST_FOR_TEXT, tall), lane.bold());
          double right = frame.x(namesWidth) - 8;
          brush.text(
              brush.fitted(lane.label(), type, right - frame.area().left() + 4),
              right,
              top + tall / 2,
              1,
              type,
              lane.bold() ? Ink.TEXT : Ink.MUTED);
          namedTo = top + Math.max(tall, LanePainter.LEAST_FOR_TEXT) - 0.01;
        }
        for (int side = 0; side < sides.size(); side++) {
          double left = frame.x(left(side));
          Box box = new Box(left, top, frame.x(left(side) + timeWidth) - left, tall);
          lane.tracks().get(side).draw(new LanePainter(brush, box, statusWidth, playhead));
        }
      }
      double top = frame.y(lanes.get(Lanes.TOTALS).top());
      for (int side = 0; side < sides.size(); side++) {
        double x = Math.rint(frame.x(x(playhead, side, playhead.now())));
        brush.box(new Box(x, top, 1, frame.area().bottom() - top), Ink.TEXT);
        brush.symbol(Symbol.DOT, x + 0.5, frame.area().bottom(), 3.5, Ink.TEXT);
      }
    }

    @Override
    public void drawKey(Brush brush, double x, double y) {
      // The legend is made of the keys beside it.
    }
  }
}
