package org.sustain.ui.watch;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.watch.Playhead;
import org.sustain.planning.Happening;
import org.sustain.planning.RecordedRun;
import org.sustain.planning.TimeSeries;

/** Where in a pair of runs the viewer is, and whether they are playing. */
final class Playback {
  /** How long the playhead takes to cross the view, so that a closer look is also a slower one. */
  static final double SECONDS_A_VIEW = 20;

  /** The first view holds about this many jobs, and a few more for each unit. */
  private static final double JOBS_AT_FIRST = 45;

  private static final double JOBS_A_UNIT = 4;
  private static final double CLOSEST = 1.0 / 1024;

  private final ObjectProperty<Playhead> playhead =
      new SimpleObjectProperty<>(new Playhead(0, 1, 0));
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private List<Double> moments = List.of();
  private List<Double> failures = List.of();
  private double length;

  ObservableValue<Playhead> playhead() {
    return playhead;
  }

  ObservableValue<Boolean> playing() {
    return playing;
  }

  double now() {
    return playhead.get().now();
  }

  double length() {
    return length;
  }

  /**
   * Keeps the time, if the runs are as long as the last. If not, shows their first view, played.
   */
  void load(List<RecordedRun> sides) {
    moments = times(sides.stream().flatMap(side -> side.happenings().stream()));
    failures =
        times(
            sides.stream()
                .flatMap(
                    side -> side.all(Happening.Outgoing.class).filter(Happening.Outgoing::broken)));
    if (length != sides.get(0).length()) {
      length = sides.get(0).length();
      long jobs =
          sides.stream()
              .mapToLong(side -> side.all(Happening.Work.class).count())
              .max()
              .orElseThrow();
      double wanted = JOBS_AT_FIRST + JOBS_A_UNIT * sides.get(0).setup().units().size();
      double width = length * Math.max(CLOSEST, Math.min(1, wanted / jobs));
      // Most of a run would pass for the whole of it.
      width = width > length / 2 ? length : width;
      playhead.set(new Playhead(0, width, width));
    }
  }

  /** From the end, it plays again from the start. */
  void playOrPause() {
    if (!playing.get() && now() >= length) {
      seek(0);
    }
    playing.set(!playing.get() && length > 0);
  }

  void pause() {
    playing.set(false);
  }

  /** Lets this much real time pass. */
  void tick(double seconds) {
    if (playing.get()) {
      move(now() + playhead.get().width() * seconds / SECONDS_A_VIEW);
      playing.set(now() < length);
    }
  }

  /** Goes to this time, and stays there. */
  void seek(double time) {
    pause();
    move(time);
  }

  /** To the next (+1) or the last (−1) thing that happens on either side. */
  void step(int direction) {
    seek(neighbour(moments, direction));
  }

  void nextFailure() {
    seek(neighbour(failures, 1));
  }

  /** Shows this many times as much of the run. */
  void widen(double factor) {
    if (length > 0) {
      double width = Math.max(CLOSEST * length, Math.min(length, factor * playhead.get().width()));
      playhead.set(playhead.get().widened(width));
    }
  }

  private void move(double time) {
    playhead.set(playhead.get().at(Math.max(0, Math.min(length, time))));
  }

  private double neighbour(List<Double> times, int direction) {
    int index =
        direction > 0
            ? TimeSeries.countBy(times, time -> time, now())
            : TimeSeries.countBy(times, time -> time, Math.nextDown(now())) - 1;
    return index < 0 ? 0 : index < times.size() ? times.get(index) : length;
  }

  private static List<Double> times(Stream<? extends Happening> happenings) {
    return happenings.map(Happening::time).distinct().sorted().toList();
  }
}
