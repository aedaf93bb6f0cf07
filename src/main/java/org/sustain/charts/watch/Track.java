package org.sustain.charts.watch;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.sustain.operations.Cause;
import org.sustain.planning.Happening;
import org.sustain.planning.TimeSeries;
import org.sustain.plot.Ink;
import org.sustain.plot.Symbol;
import org.sustain.text.Figures;

/** What one lane shows for one strategy. */
sealed interface Track {
  void draw(LanePainter pen);

  /** How a stretch of time is drawn. Trouble is thicker, so colour is never the only difference. */
  enum Look {
    PLANNED("Planned work", "In work", Ink.ACCENT, 0.5),
    OUTAGE("Outage", "Outage", Ink.FAINT, 0.5),
    REPAIR("Repair", "Repair", Ink.ORANGE, 0.8),
    NO_SPARE("No spare", "No spare", Ink.PURPLE, 0.8),
    NO_CREW("No crew", "No crew", Ink.GOLD, 0.8),
    /** A position whose part is out and not yet being replaced. */
    OUT("", "Waiting", Ink.ORANGE, 0.25);

    final String key;
    final String status;
    final Ink ink;
    final double thickness;

    Look(String key, String status, Ink ink, double thickness) {
      this.key = key;
      this.status = status;
      this.ink = ink;
      this.thickness = thickness;
    }

    static Look of(Cause cause) {
      return switch (cause) {
        case OUTAGE -> OUTAGE;
        case WAITING_FOR_PART -> NO_SPARE;
        case WAITING_FOR_CREW -> NO_CREW;
        case REPAIR -> REPAIR;
        case PLANNED_WORK -> PLANNED;
      };
    }
  }

  /** A stretch that began with this happening. */
  record Bar(Happening start, double end, Look look) {}

  /**
   * A unit or a position: when it was stopped, and when its parts failed. Both are in time order.
   *
   * @param whenWell its status while nothing is wrong
   */
  record Uptime(List<Bar> bars, List<Happening> failures, String whenWell) implements Track {
    private static final double THICKEST = 26;

    @Override
    public void draw(LanePainter pen) {
      Playhead playhead = pen.playhead();
      double height = Math.min(THICKEST, pen.box().height());
      pen.bar(
          playhead.from(),
          playhead.now(),
          height < 6 ? 1 : 2,
          whenWell.isEmpty() ? Ink.SHADE : Ink.GREEN);
      List<Bar> seen = barsIn(playhead);
      seen.forEach(
          bar ->
              pen.bar(
                  bar.start().time(), bar.end(), bar.look().thickness * height, bar.look().ink));
      for (Happening failure : failuresIn(playhead)) {
        pen.brush()
            .symbol(
                Symbol.TRIANGLE,
                pen.x(failure.time()),
                pen.middle(),
                Math.min(3.2, height / 4),
                Ink.TEXT);
      }
      boolean stopped = !seen.isEmpty() && seen.get(seen.size() - 1).end() > playhead.now();
      pen.status(stopped ? seen.get(seen.size() - 1).look().status : whenWell, stopped);
    }

    /** Bars never overlap, so their ends are in order too. */
    List<Bar> barsIn(Playhead playhead) {
      int end = TimeSeries.countBy(bars, bar -> bar.start().time(), playhead.now());
      return bars.subList(
          Math.min(end, TimeSeries.countBy(bars, Bar::end, Math.nextDown(playhead.from()))), end);
    }

    List<Happening> failuresIn(Playhead playhead) {
      return failures.subList(
          TimeSeries.countBy(failures, Happening::time, Math.nextDown(playhead.from())),
          TimeSeries.countBy(failures, Happening::time, playhead.now()));
    }
  }

  /** Spares on the shelf, with those on order stacked on them to make {@code covered}. */
  record Shelf(TimeSeries stock, TimeSeries covered, double most) implements Track {
    private static final double ROOM_FOR_WORDS = 100;

    @Override
    public void draw(LanePainter pen) {
      pen.baseline();
      pen.steps(covered, most, Ink.ACCENT_WASH);
      pen.steps(stock, most, Ink.SKY);
      double held = stock.at(pen.playhead().now());
      double coming = covered.at(pen.playhead().now()) - held;
      boolean roomy = pen.statusWidth() >= ROOM_FOR_WORDS;
      String more =
          coming > 0
              ? " + " + Figures.number(coming) + (roomy ? " ordered" : "")
              : roomy ? " in stock" : "";
      pen.status(Figures.number(held) + more, false);
    }
  }

  /** The crews at work, out of {@code available} if their number is limited. */
  record Crews(TimeSeries busy, OptionalInt available, double most) implements Track {
    @Override
    public void draw(LanePainter pen) {
      pen.baseline();
      pen.steps(busy, most, Ink.MUTED);
      double now = busy.at(pen.playhead().now());
      pen.status(
          Figures.number(now) + (available.isPresent() ? " of " + available.getAsInt() : ""),
          now >= available.orElse(Integer.MAX_VALUE));
    }
  }

  /** A running total, written on a gauge that the larger of the two sides' totals fills. */
  record Total(TimeSeries own, TimeSeries rival, DoubleFunction<String> words) implements Track {
    @Override
    public void draw(LanePainter pen) {
      double now = pen.playhead().now();
      pen.gauge(
          own.at(now) > 0 ? own.at(now) / Math.max(own.at(now), rival.at(now)) : 0,
          words.apply(now));
    }
  }
}
