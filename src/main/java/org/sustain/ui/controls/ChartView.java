package org.sustain.ui.controls;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.export.ChartImage;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.ChartPainter;
import org.sustain.plot.Drag;
import org.sustain.plot.Frame;
import org.sustain.plot.Ghost;
import org.sustain.plot.Hit;
import org.sustain.plot.Layer;
import org.sustain.plot.Pointer;
import org.sustain.plot.RowAxis;
import org.sustain.plot.Viewport;
import org.sustain.ui.session.Services;

/**
 * Shows a chart and lets the user read, pick, zoom and pan it, by mouse or keyboard. The read-out
 * has a canvas of its own, so hovering never redraws the data.
 */
public final class ChartView<T> extends Region {
  private static final double ZOOM_STEP = 1.25;
  private static final double PAN_STEP = 60;
  private static final double CLICK_SLOP = 4;
  private static final double EDGE = 7;

  private final Services services;
  private final Sheet canvas = new Sheet();
  private final Sheet overlay = new Sheet();
  private final ObjectProperty<Optional<Viewport>> view =
      new SimpleObjectProperty<>(Optional.empty());
  private final InvalidationListener redraw = changed -> invalidate();
  private final HBox tools;
  private Consumer<T> onPick = picked -> {};
  private IntConsumer onStep = direction -> pan(-direction * PAN_STEP, 0);
  private Function<Pointer<T>, Optional<Drag<T>>> onGrab = pointer -> Optional.empty();
  private Consumer<Optional<T>> onHover = found -> {};
  private List<Layer> marks = List.of();
  private Optional<Hit<T>> hovered = Optional.empty();
  private Optional<Drag<T>> held = Optional.empty();
  private Presentation.Look look = Presentation.Look.USUAL;
  private @Nullable Chart<T> given;
  private @Nullable Chart<T> ghost;
  private @Nullable Chart<T> chart;
  private @Nullable Frame frame;
  private @Nullable Frame dragged;
  private Point2D pressed = Point2D.ZERO;
  private boolean moved;
  private boolean dirty;

  public ChartView(Services services) {
    this.services = services;
    Button reset =
        Nodes.tool(
            Feather.MAXIMIZE,
            "Reset the view (Home). Scroll or press + and − to zoom; drag or hold Shift with the"
                + " arrows to pan.",
            () -> view.set(Optional.empty()));
    tools =
        new HBox(
            reset,
            Nodes.tool(Feather.COPY, "Copy the chart", this::copy),
            Nodes.tool(Feather.DOWNLOAD, "Save the chart as a picture", this::save));
    getChildren().addAll(canvas, overlay, tools);
    getStyleClass().add("chart-view");
    setMinSize(200, 170);
    setPrefSize(600, 300);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    view.addListener((property, before, now) -> invalidate());
    // The theme outlives the page, so it must not keep the chart alive.
    services.theme().addListener(new WeakInvalidationListener(redraw));
    overlay.setOnMouseMoved(this::point);
    overlay.setOnMouseExited(event -> hover(Optional.empty()));
    overlay.setOnMousePressed(this::press);
    overlay.setOnMouseDragged(this::drag);
    overlay.setOnMouseReleased(this::release);
    overlay.setOnScroll(this::scroll);
    setOnKeyPressed(this::key);
    Presentation.follow(this, this::present);
  }

  /** Shows the chart, staying zoomed in if it covers the same ground as the last. */
  public void show(Chart<T> next, String description) {
    given = next;
    setAccessibleText(next.title() + ". " + description);
    compose();
  }

  /** What a click picks, and what the left (−1) and right (+1) arrows do instead of one. */
  public void onPick(Consumer<T> pick, IntConsumer step) {
    onPick = pick;
    onStep = step;
  }

  /**
   * What a press takes hold of; where that is nothing, dragging pans. Asking must change nothing.
   */
  public void onGrab(Function<Pointer<T>, Optional<Drag<T>>> grab) {
    onGrab = grab;
  }

  /** Hears what a click would pick, as the pointer moves. */
  public void onHover(Consumer<Optional<T>> listener) {
    onHover = listener;
  }

  /** Draws passing marks over the chart, without redrawing its data. */
  public void mark(List<Layer> layers) {
    marks = layers;
    drawOverlay();
  }

  /** Scrolls, if need be, so that this height is in view. */
  public void reveal(double y) {
    frame()
        .filter(at -> Math.abs(at.y(y) - middle(at)) > at.area().height() / 2 - EDGE)
        .ifPresent(at -> pan(0, middle(at) - at.y(y)));
  }

  /** Where the chart's values are on this node, once it has been drawn. */
  public Optional<Frame> frame() {
    return dirty ? Optional.empty() : Optional.ofNullable(frame);
  }

  @Override
  protected void layoutChildren() {
    double width = Math.floor(getWidth() - 2);
    double height = Math.floor(getHeight() - 2);
    tools.autosize();
    tools.relocate(width - tools.getWidth() - 2, 4);
    if (!dirty && width == canvas.getWidth() && height == canvas.getHeight()) {
      return;
    }
    canvas.fit(width, height, look);
    overlay.fit(width, height, look);
    dirty = false;
    canvas.clear();
    if (chart != null) {
      frame = painter(canvas).paint(chart, view.get(), bounds(), tools.getWidth());
    }
    hovered = Optional.empty();
    drawOverlay();
  }

  private void present(Presentation.Look next) {
    if (next.ghost() != look.ghost()) {
      ghost = null;
    }
    look = next;
    compose();
  }

  /**
   * Composes the chart with its ghost, the earlier picture kept for comparison. If a ghost is asked
   * for before there is a chart, the first chart becomes it.
   */
  private void compose() {
    if (given == null) {
      return;
    }
    if (ghost == null && look.ghost() != 0) {
      ghost = given;
    }
    Chart<T> next = ghost == null ? given : Ghost.under(given, ghost);
    if (chart == null || !chart.sharesExtentWith(next)) {
      view.set(Optional.empty());
    }
    chart = next;
    invalidate();
  }

  private static double middle(Frame at) {
    return at.area().top() + at.area().height() / 2;
  }

  private void invalidate() {
    dirty = true;
    requestLayout();
  }

  private ChartPainter painter(Sheet target) {
    return new ChartPainter(target.surface(), services.theme().get());
  }

  private Box bounds() {
    return new Box(0, 0, canvas.getWidth(), canvas.getHeight());
  }

  private Optional<Hit<T>> hit(MouseEvent event) {
    return chart == null || frame == null
        ? Optional.empty()
        : chart.hit(frame, event.getX(), event.getY());
  }

  private Optional<Pointer<T>> pointer(MouseEvent event, Optional<Hit<T>> hit) {
    return Optional.ofNullable(frame)
        .map(
            at ->
                new Pointer<>(
                    at, event.getX(), event.getY(), hit.flatMap(found -> found.reading().pick())));
  }

  private void drawOverlay() {
    overlay.clear();
    if (frame != null && !marks.isEmpty()) {
      painter(overlay).paintOver(marks, frame);
    }
    hovered.ifPresent(found -> painter(overlay).paintReadout(found, bounds()));
  }

  private void hover(Optional<Hit<T>> hit) {
    hovered = hit;
    onHover.accept(hit.flatMap(found -> found.reading().pick()));
    drawOverlay();
  }

  private void point(MouseEvent event) {
    hover(hit(event));
    Optional<Pointer<T>> pointer = pointer(event, hovered);
    overlay.setCursor(
        pointer.flatMap(onGrab).isPresent()
            ? Cursor.OPEN_HAND
            : pointer.flatMap(Pointer::pick).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
  }

  private void press(MouseEvent event) {
    requestFocus();
    // A tab pane that heard of the press would take the focus, and the arrow keys with it.
    event.consume();
    pressed = new Point2D(event.getX(), event.getY());
    dragged = frame;
    moved = false;
    held =
        event.getButton() == MouseButton.PRIMARY
            ? pointer(event, hit(event)).flatMap(onGrab)
            : Optional.empty();
  }

  private void drag(MouseEvent event) {
    if (!moved && pressed.distance(event.getX(), event.getY()) > CLICK_SLOP) {
      moved = true;
      boolean vertical =
          Math.abs(event.getY() - pressed.getY()) > Math.abs(event.getX() - pressed.getX());
      held = held.filter(drag -> !(vertical && drag.isSideways()));
    }
    if (moved && held.isPresent()) {
      hover(Optional.empty());
      pointer(event, hit(event)).ifPresent(held.get()::moveTo);
    } else if (moved && chart != null && dragged != null) {
      view.set(
          Optional.of(
              chart.pan(dragged, event.getX() - pressed.getX(), event.getY() - pressed.getY())));
    }
  }

  private void release(MouseEvent event) {
    Optional<Pointer<T>> pointer = pointer(event, hit(event));
    if (moved) {
      held.ifPresent(drag -> pointer.ifPresent(drag::drop));
    } else if (event.getButton() == MouseButton.PRIMARY) {
      pointer.flatMap(Pointer::pick).ifPresent(onPick);
    }
    held = Optional.empty();
  }

  private void scroll(ScrollEvent event) {
    // Where rows run off the chart, the wheel scrolls them as it would in a table.
    boolean moreRows =
        chart != null
            && frame != null
            && chart.y() instanceof RowAxis rows
            && !rows.home(frame.area().height()).equals(rows.extent());
    if (event.isShiftDown() || (moreRows && !event.isShortcutDown())) {
      pan(0, event.getDeltaX() + event.getDeltaY());
    } else {
      zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 40), event.getX(), event.getY());
    }
    event.consume();
  }

  private void key(KeyEvent event) {
    if (event.getTarget() != this || event.isAltDown()) {
      return;
    }
    if (event.isShortcutDown()) {
      if (event.getCode() == KeyCode.C) {
        copy();
      }
      return;
    }
    switch (event.getCode()) {
      case LEFT -> sideways(-1, event.isShiftDown());
      case RIGHT -> sideways(1, event.isShiftDown());
      case UP -> pan(0, PAN_STEP);
      case DOWN -> pan(0, -PAN_STEP);
      case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP, getWidth() / 2, getHeight() / 2);
      case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP, getWidth() / 2, getHeight() / 2);
      case HOME -> view.set(Optional.empty());
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void sideways(int direction, boolean pan) {
    if (pan) {
      pan(-direction * PAN_STEP, 0);
    } else {
      onStep.accept(direction);
    }
  }

  private void zoom(double factor, double x, double y) {
    move((shown, at) -> shown.zoom(at, factor, x, y));
  }

  private void pan(double right, double down) {
    move((shown, at) -> shown.pan(at, right, down));
  }

  /**
   * Pans or zooms from the latest view. After several events in one frame, that may be ahead of
   * what is drawn.
   */
  private void move(BiFunction<Chart<T>, Frame, Viewport> change) {
    if (chart != null && frame != null) {
      view.set(
          Optional.of(
              change.apply(chart, new Frame(frame.area(), view.get().orElse(frame.view())))));
    }
  }

  private void copy() {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, canvas.picture()));
    services.status().set("Copied the chart");
  }

  private void save() {
    if (chart != null) {
      services.export(
          new ChartImage(chart, view.get(), (int) canvas.getWidth(), (int) canvas.getHeight()));
    }
  }
}
