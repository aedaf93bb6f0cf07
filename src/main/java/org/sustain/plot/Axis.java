package org.sustain.plot;

import java.util.List;

/** One side of a chart. Horizontal axes start at the left, vertical ones at the bottom. */
public interface Axis {
  /** A labelled place on an axis. */
  record Tick(double value, String label) {}

  /** Everything there is to see. */
  Range extent();

  /** What to show at first, given this many pixels. */
  Range home(double pixels);

  /** The range after zooming about a share of it. */
  Range zoom(Range shown, double factor, double about);

  /** As many ticks as {@code most}, or fewer. */
  List<Tick> ticks(Range shown, int most);

  String title(Range shown);
}
