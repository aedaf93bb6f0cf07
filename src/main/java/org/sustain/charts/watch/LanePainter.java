package org.sustain.charts.watch;

import java.util.List;
import org.sustain.planning.TimeSeries;
import org.sustain.plot.Box;
import org.sustain.plot.Brush;
import org.sustain.plot.Ink;
import org.sustain.plot.Surface;

/**
 * Draws in one lane of one side, by time. Nothing later than the playhead is drawn.
 *
 * @param box the lane's timeline, in pixels
 * @param statusWidth the room at its right for how things stand now
 */
record LanePainter(Brush brush, Box box, double statusWidth, Playhead playhead) {
  /** A lane that is lower than this has no room for words. */
  static final double LEAST_FOR_TEXT = 9;

  static Surface.Type type(double laneHeight, boolean bold) {
    return new Surface.Type(Math.min(12, laneHeight - 0.5), bold);
  }

  double x(double time) {
    double seen = Math.max(playhead.from(), Math.min(playhead.now(), time));
    return box.left() + box.width() * (seen - playhead.from()) / playhead.width();
  }

  double middle() {
    return box.top() + box.height() / 2;
  }

  /** A bar along the middle of the lane, never too short to see. */
  void bar(double from, double to, double thickness, Ink ink) {
    double left = x(from);
    double height = Math.max(1, Math.rint(thickness));
    brush.box(
        new Box(left, Math.rint(middle() - height / 2), Math.max(2, x(to) - left), height), ink);
  }

  /** A column from the foot of the lane, as high as this share of it. */
  void column(double from, double to, double share, Ink ink) {
    if (share > 0) {
      double height = Math.max(2, Math.rint(share * (box.height() - 3)));
      double left = Math.rint(x(from));
      brush.box(
          new Box(
              left,
              Math.rint(box.bottom()) - 1 - height,
              Math.max(1, Math.rint(x(to)) - left),
              height),
          ink);
    }
  }

  /** A level that moves by jumps, with this value at the top of the lane. */
  void steps(TimeSeries level, double most, Ink ink) {
    List<TimeSeries.Step> steps = level.steps();
    int end = TimeSeries.countBy(steps, TimeSeries.Step::time, playhead.now());
    for (int i = Math.max(0, TimeSeries.countBy(steps, TimeSeries.Step::time, playhead.from()) - 1);
        i < end;
        i++) {
      column(
          steps.get(i).time(),
          i + 1 < end ? steps.get(i + 1).time() : playhead.now(),
          steps.get(i).value() / most,
          ink);
    }
  }

  /** A figure on a bar that fills this share of the whole side. It has nothing to do with time. */
  void gauge(double share, String figure) {
    double width = box.width() + statusWidth - 8;
    double top = Math.rint(box.top());
    double height = Math.floor(box.height()) - 2;
    brush.box(new Box(Math.floor(box.left()), top, width, box.height() + 1), Ink.BACKGROUND);
    brush.box(new Box(Math.floor(box.left()), top, width, height), Ink.GRID);
    brush.box(new Box(Math.floor(box.left()), top, share * width, height), Ink.ACCENT_WASH);
    brush.text(figure, box.left() + 6, top + height / 2, 0, type(box.height(), true), Ink.TEXT);
  }

  void baseline() {
    brush.box(new Box(box.left(), Math.rint(box.bottom()) - 1, box.width(), 1), Ink.GRID);
  }

  /** How things stand now. Trouble is in bold. */
  void status(String text, boolean trouble) {
    if (box.height() >= LEAST_FOR_TEXT) {
      Surface.Type type = type(box.height(), trouble);
      brush.text(
          brush.fitted(text, type, statusWidth - 8),
          box.right() + 8,
          middle(),
          0,
          type,
          trouble ? Ink.TEXT : Ink.MUTED);
    }
  }
}
