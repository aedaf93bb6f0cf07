package org.sustain.ui.watch;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.charts.watch.WatchChart;
import org.sustain.operations.Strategy;
import org.sustain.planning.RecordedRun;
import org.sustain.plot.Pointer;
import org.sustain.reports.watch.Commentary;
import org.sustain.text.Figures;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** One run of two strategies on the same luck, to play, pause and scrub. */
public final class WatchPane extends VBox {
  /** The tab's id, and the view that a lesson names to open on it. */
  public static final String VIEW = "watch";

  /** Room for two lines, so that the chart keeps still as the words change. */
  private static final double NEWS_HEIGHT = 36;

  private static final double STALE = 0.4;

  /** As when presenting beside a lesson's panel. */
  private static final double NARROW = 700;

  private final WatchViewModel model;
  private final Playback playback;
  private final ChartView<Double> chart;
  private final List<ComboBox<Contender>> choosers = List.of(new ComboBox<>(), new ComboBox<>());
  private final List<Label> news = List.of(news(0), news(1));
  private final Button earlierRun;
  private final Label run = Nodes.named("watch-run", new Label());
  private final Label note = Nodes.named("watch-note", Nodes.note(""));
  private final DoubleProperty leftIndent = new SimpleDoubleProperty(150);
  private final DoubleProperty rightIndent = new SimpleDoubleProperty(400);
  private Optional<WatchChart> layout = Optional.empty();
  private boolean following;

  private WatchPane(Services services, WatchViewModel model) {
    super(4);
    this.model = model;
    playback = model.playback();
    chart = Nodes.named("watch-chart", Nodes.grown(new ChartView<Double>(services)));
    earlierRun =
        Nodes.tool(Feather.CORNER_UP_LEFT, "Back to the run before", () -> model.takeRun(-1));
    Button another =
        Nodes.named(
            "another-run",
            Nodes.button(
                "Another run",
                Feather.SHUFFLE,
                "Play both strategies with other luck (N). One run proves nothing: the plan's"
                    + " figures are the average of many.",
                () -> model.takeRun(1)));
    another
        .contentDisplayProperty()
        .bind(
            Bindings.when(widthProperty().lessThan(NARROW))
                .then(ContentDisplay.GRAPHIC_ONLY)
                .otherwise(ContentDisplay.LEFT));
    run.setMinWidth(USE_PREF_SIZE);
    HBox runs = Nodes.styled(new HBox(4, run, earlierRun), "tool-row");
    Transport transport = new Transport(model);
    transport.getChildren().add(another);
    getChildren()
        .addAll(
            transport,
            Nodes.styled(columns(runs, chooser(0), chooser(1)), "tool-row"),
            chart,
            columns(Nodes.styled(new Label("Just now"), "hint"), news.get(0), news.get(1)),
            Nodes.shownWhile(note.textProperty().isNotEmpty(), note));
    setMinSize(0, 0);
    addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    scrubByPointer();
    sceneProperty().addListener((property, before, now) -> playback.pause());
    chart.layoutBoundsProperty().addListener((property, before, now) -> layOut());
    playback.playhead().addListener((property, before, now) -> draw());
    model.offered().addListener((property, before, now) -> showChoices());
    Nodes.follow(model.outcome(), this::show);
  }

  /**
   * The tab, whose runs are played only while it is selected.
   *
   * @param best the search's best strategy, while it has one for the project as it is
   */
  public static Tab tab(Workspace workspace, ObservableValue<Optional<Strategy>> best) {
    WatchViewModel model = new WatchViewModel(workspace, best);
    Tab tab = Nodes.tab(VIEW, "Watch a run", new WatchPane(workspace.services(), model));
    model.wanted().bind(tab.selectedProperty());
    return tab;
  }

  private static Label news(int side) {
    Label label = Nodes.named("watch-news-" + side, Nodes.grown(new Label()));
    label.setWrapText(true);
    label.setAlignment(Pos.TOP_LEFT);
    label.setPadding(new Insets(0, 12, 0, 0));
    label.setMinSize(0, NEWS_HEIGHT);
    label.setPrefSize(0, NEWS_HEIGHT);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }

  /** A row whose cells stand over the chart's names and its two sides. */
  private HBox columns(Region names, Region left, Region right) {
    HBox middle = new HBox(left);
    middle.setPadding(new Insets(0, 6, 0, 0));
    names.prefWidthProperty().bind(leftIndent);
    middle.prefWidthProperty().bind(rightIndent.subtract(leftIndent));
    return new HBox(names, middle, right);
  }

  private ComboBox<Contender> chooser(int side) {
    ComboBox<Contender> box = Nodes.named("watch-side-" + side, choosers.get(side));
    Nodes.explain(box, "The strategy to watch on this side. Your project is not changed.");
    box.setAccessibleText(side == 0 ? "Strategy on the left" : "Strategy on the right");
    box.setPrefWidth(220);
    box.valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following && now != null) {
                model.choose(side, now);
              }
            });
    return box;
  }

  private void scrubByPointer() {
    chart.onPick(playback::seek, playback::step);
    chart.onGrab(
        pointer ->
            layout
                .filter(shown -> shown.isOnTimeline(pointer.x()))
                .map(
                    shown -> {
                      int side = shown.sideAt(pointer.x());
                      return to -> seek(shown, side, to.x());
                    }));
    // A click on a failure or a stop is a pick. Anywhere else on a timeline, it goes to that time.
    chart.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event ->
            chart
                .frame()
                .filter(
                    frame ->
                        event.isPrimaryButtonDown()
                            && frame.area().contains(event.getX(), event.getY()))
                .map(
                    frame -> new Pointer<>(frame, event.getX(), event.getY(), Optional.empty()).x())
                .ifPresent(
                    x ->
                        layout
                            .filter(shown -> shown.isOnTimeline(x))
                            .ifPresent(shown -> seek(shown, shown.sideAt(x), x))));
    chart.addEventFilter(
        ScrollEvent.SCROLL,
        event -> {
          playback.widen(Math.pow(1.25, -event.getDeltaY() / 40));
          event.consume();
        });
  }

  private void seek(WatchChart shown, int side, double x) {
    playback.seek(shown.timeAt(playback.playhead().getValue(), side, x));
  }

  /** Choosers keep their own keys, and a button its Space. */
  private void key(KeyEvent event) {
    if (event.isShortcutDown()
        || event.isAltDown()
        || event.getTarget() instanceof ComboBox
        || (event.getCode() == KeyCode.SPACE && event.getTarget() instanceof Button)) {
      return;
    }
    switch (event.getCode()) {
      case SPACE -> playback.playOrPause();
      case LEFT -> sideways(-1, event.isShiftDown());
      case RIGHT -> sideways(1, event.isShiftDown());
      case HOME -> playback.seek(0);
      case END -> playback.seek(playback.length());
      case F -> playback.nextFailure();
      case N -> model.takeRun(event.isShiftDown() ? -1 : 1);
      case PLUS, EQUALS, ADD -> playback.widen(0.5);
      case MINUS, SUBTRACT -> playback.widen(2);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void sideways(int direction, boolean far) {
    if (far) {
      playback.seek(playback.now() + direction * playback.playhead().getValue().width() / 10);
    } else {
      playback.step(direction);
    }
  }

  private void show(Outcome<List<RecordedRun>> outcome) {
    showChoices();
    run.setText("Run " + Figures.number(model.run()));
    earlierRun.setDisable(model.run() == 1);
    chart.setOpacity(model.sides().isEmpty() ? STALE : 1);
    boolean trouble = outcome instanceof Outcome.Refused || outcome instanceof Outcome.Failed;
    chart.setVisible(!trouble);
    if (outcome instanceof Outcome.Refused<?> refused) {
      note.setText(refused.refusal().problems().get(0).sentence());
    } else if (outcome instanceof Outcome.Failed<?> failed) {
      note.setText(failed.message());
    } else if (outcome instanceof Outcome.Ready) {
      note.setText(model.limits());
    }
    news.forEach(label -> label.setText(trouble ? "" : "Working it out…"));
    layOut();
  }

  private void showChoices() {
    following = true;
    for (int side = 0; side < choosers.size(); side++) {
      ComboBox<Contender> box = choosers.get(side);
      if (!box.getItems().equals(model.offered().getValue())) {
        box.getItems().setAll(model.offered().getValue());
      }
      box.setValue(model.contender(side));
    }
    following = false;
  }

  private void layOut() {
    layout =
        Optional.of(model.sides())
            .filter(sides -> !sides.isEmpty())
            .map(sides -> new WatchChart(sides, chart.getWidth(), chart.getHeight()));
    // A resize arrives in the middle of a layout, too late to move the row above.
    layout.ifPresent(
        shown ->
            Platform.runLater(
                () -> {
                  leftIndent.set(shown.indent(0));
                  rightIndent.set(shown.indent(1));
                }));
    draw();
  }

  private void draw() {
    layout.ifPresent(
        shown -> {
          StringJoiner spoken = new StringJoiner(" ");
          List<RecordedRun> sides = shown.sides();
          for (int side = 0; side < sides.size(); side++) {
            Commentary words = new Commentary(sides.get(side));
            double now = playback.now();
            news.get(side).setText(words.justNow(now));
            spoken.add(
                "%s: %s and %s of downtime so far."
                    .formatted(model.contender(side).name(), words.cost(now), words.downtime(now)));
          }
          chart.show(shown.at(playback.playhead().getValue()), spoken.toString());
        });
  }
}
