package org.sustain.ui.watch;

import atlantafx.base.theme.Styles;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.reports.watch.Commentary;
import org.sustain.ui.controls.Nodes;

/** The row of controls that plays, steps and scrubs a run. */
final class Transport extends HBox {
  /** A longer wait between frames is a stall, and must not skip part of the run. */
  private static final double LONGEST_FRAME = 0.25;

  private static final double SHORTEST_FRAME = 1.0 / 31;

  private final WatchViewModel model;
  private final Playback playback;
  private final Slider time = Nodes.named("watch-time", new Slider(0, 1, 0));
  private final Label date = Nodes.named("watch-date", Nodes.styled(new Label(), "section-title"));
  private boolean following;

  Transport(WatchViewModel model) {
    super(2);
    this.model = model;
    playback = model.playback();
    Nodes.explain(time, "The time in the run. ← and → step from one event to the next.");
    time.setAccessibleText("Time in the run");
    time.setPrefWidth(60);
    time.valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following) {
                playback.seek(now.doubleValue() * playback.length());
              }
            });
    date.setMinWidth(USE_PREF_SIZE);
    // Wide enough for most dates, so that the slider keeps its length as they change.
    StackPane dateBox = new StackPane(date, new Rectangle(104, 0));
    getStyleClass().add("tool-row");
    getChildren()
        .addAll(
            play(),
            Nodes.tool(Feather.SKIP_BACK, "Back to the start (Home)", () -> playback.seek(0)),
            Nodes.tool(Feather.CHEVRON_LEFT, "The event before (←)", () -> playback.step(-1)),
            Nodes.tool(Feather.CHEVRON_RIGHT, "The next event (→)", () -> playback.step(1)),
            Nodes.named(
                "next-failure",
                Nodes.tool(
                    Feather.ZAP, "The next failure on either side (F)", playback::nextFailure)),
            Nodes.grown(time),
            dateBox,
            Nodes.tool(
                Feather.ZOOM_IN,
                "Look closer, and play more slowly (+)",
                () -> playback.widen(0.5)),
            Nodes.tool(Feather.ZOOM_OUT, "See more, and play faster (−)", () -> playback.widen(2)));
    Nodes.follow(playback.playhead(), playhead -> show());
    model.outcome().addListener((property, before, now) -> show());
  }

  private Button play() {
    Button play =
        Nodes.named(
            "watch-play",
            Nodes.button("", Feather.PLAY, "Play or pause (Space)", playback::playOrPause));
    play.setPrefWidth(84);
    AnimationTimer frames = new Frames();
    Nodes.follow(
        playback.playing(),
        playing -> {
          play.setText(playing ? "Pause" : "Play");
          play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
          if (playing) {
            frames.start();
          } else {
            frames.stop();
          }
        });
    return Nodes.styled(play, Styles.ACCENT);
  }

  private void show() {
    model.sides().stream()
        .findFirst()
        .ifPresent(
            recording -> {
              following = true;
              time.setValue(playback.now() / recording.length());
              following = false;
              date.setText(new Commentary(recording).moment(playback.now()));
            });
  }

  private final class Frames extends AnimationTimer {
    private long last;

    @Override
    public void start() {
      last = System.nanoTime();
      super.start();
    }

    @Override
    public void handle(long pulse) {
      long now = System.nanoTime();
      double seconds = (now - last) / 1e9;
      if (seconds >= SHORTEST_FRAME) {
        last = now;
        playback.tick(Math.min(LONGEST_FRAME, seconds));
      }
    }
  }
}
