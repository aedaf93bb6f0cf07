package org.sustain.charts.watch;

/** The stretch of a run that is in view, and the time within it that has been played to. */
public record Playhead(double from, double to, double now) {
  public double width() {
    return to - from;
  }

  /** At another time. The view slides only as far as it must. */
  public Playhead at(double time) {
    if (time < from) {
      return new Playhead(time, time + width(), time);
    }
    return time > to ? new Playhead(time - width(), time, time) : new Playhead(from, to, time);
  }

  /** With this much time in view, and as much of it as can be already played. */
  public Playhead widened(double width) {
    double start = Math.max(0, now - width);
    return new Playhead(start, Math.max(now, start + width), now);
  }
}
