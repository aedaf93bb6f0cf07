package org.sustain.ui.controls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.sustain.charts.BlockDiagram;
import org.sustain.plot.Box;
import org.sustain.plot.Ink;
import org.sustain.project.Block;
import org.sustain.project.Position;
import org.sustain.ui.session.Services;

/**
 * Shows a block diagram of any size, drawing only the part in view, and lets blocks be selected.
 */
public final class DiagramView extends Region {
  private static final double BAR = 10;
  private static final double DRAG_SLOP = 8;

  /** The sizes at which the diagram is tried, down to the least that can still be read. */
  private static final List<Double> SCALES = List.of(1.0, 0.92, 0.84, 0.76, 0.7);

  private final Services services;
  private final Sheet canvas = new Sheet();
  private final ScrollBar across = new ScrollBar();
  private final ScrollBar down = new ScrollBar();
  private final InvalidationListener redraw = changed -> requestLayout();
  private final ObjectProperty<List<List<Integer>>> selection;
  private Block system = Block.Group.series(List.of());
  private Function<Position, BlockDiagram.Look> looks =
      position -> new BlockDiagram.Look("", Ink.ACCENT, false);
  private BlockDiagram diagram = new BlockDiagram(system, 0);
  private Dimension2D laidOutFor = new Dimension2D(0, 0);
  private double scale = 1;
  private Optional<Consumer<List<Integer>>> onDrop = Optional.empty();
  private Optional<List<Integer>> dropTarget = Optional.empty();
  private Point2D pressed = Point2D.ZERO;
  private boolean revealSelection;
  private Presentation.Look look = Presentation.Look.USUAL;

  /** The selection is a list of paths, which the user's clicks and arrow keys change. */
  public DiagramView(Services services, ObjectProperty<List<List<Integer>>> selection) {
    this.services = services;
    this.selection = selection;
    down.setOrientation(Orientation.VERTICAL);
    getChildren().addAll(canvas, across, down);
    getStyleClass().add("chart-view");
    setMinSize(200, 120);
    setPrefSize(600, 300);
    setFocusTraversable(true);
    services.theme().addListener(new WeakInvalidationListener(redraw));
    across.valueProperty().addListener(redraw);
    down.valueProperty().addListener(redraw);
    selection.addListener(
        (property, before, now) -> {
          revealSelection = true;
          requestLayout();
        });
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseReleased(event -> drop());
    canvas.setOnScroll(
        event -> {
          scroll(across, across.getValue() - event.getDeltaX());
          scroll(down, down.getValue() - event.getDeltaY());
        });
    setOnKeyPressed(this::key);
    Presentation.follow(
        this,
        next -> {
          look = next;
          requestLayout();
        });
  }

  public void show(Block next, Function<Position, BlockDiagram.Look> nextLooks) {
    if (!next.equals(system)) {
      system = next;
      laidOutFor = new Dimension2D(0, 0);
    }
    looks = nextLooks;
    requestLayout();
  }

  /** Lets the selection be dragged onto another block, whose path the listener is given. */
  public void onDrop(Consumer<List<Integer>> listener) {
    onDrop = Optional.of(listener);
  }

  /** Where the block is on this node. */
  public Optional<Box> boxOf(List<Integer> path) {
    return find(path)
        .map(
            block ->
                new Box(
                    scale * (block.box().left() - across.getValue()),
                    scale * (block.box().top() - down.getValue()),
                    scale * block.box().width(),
                    scale * block.box().height()));
  }

  @Override
  protected void layoutChildren() {
    double width = Math.floor(getWidth() - 2);
    double height = Math.floor(getHeight() - 2);
    canvas.fit(width, height, look);
    if (!laidOutFor.equals(new Dimension2D(width, height))) {
      laidOutFor = new Dimension2D(width, height);
      layOut(width, height);
    }
    canvas.reduce(scale, look);
    across.resizeRelocate(1, height + 1 - BAR, width - BAR, BAR);
    down.resizeRelocate(width + 1 - BAR, 1, BAR, height);
    span(across, diagram.width(), width / scale);
    span(down, diagram.height(), height / scale);
    Optional<BlockDiagram.Placed> last = lastSelected();
    if (revealSelection) {
      last.ifPresent(block -> reveal(block.box()));
      revealSelection = false;
    }
    setAccessibleText(
        "Block diagram. The arrow keys select a block. "
            + last.map(block -> describe(block.block())).orElse(""));
    repaintWindow();
    canvas.clear();
    Set<List<Integer>> marked = new HashSet<>(selection.get());
    dropTarget.ifPresent(marked::add);
    diagram.draw(
        canvas.surface(),
        services.theme().get(),
        new Box(across.getValue(), down.getValue(), width / scale, height / scale),
        looks,
        marked);
  }

  /** At the largest scale that shows it whole or, if none does, that shows its whole width. */
  private void layOut(double width, double height) {
    Map<Double, BlockDiagram> tried = new HashMap<>();
    Function<Double, BlockDiagram> at =
        size -> tried.computeIfAbsent(size, same -> new BlockDiagram(system, (width - BAR) / size));
    Predicate<Double> narrow = size -> size * at.apply(size).width() <= width;
    Predicate<Double> whole = narrow.and(size -> size * at.apply(size).height() <= height);
    scale =
        Stream.concat(SCALES.stream().filter(whole), SCALES.stream().filter(narrow))
            .findFirst()
            .orElse(SCALES.get(SCALES.size() - 1));
    diagram = at.apply(scale);
  }

  /**
   * JavaFX 21's partial repaint misses a table that changes in the same frame as this canvas. A new
   * scene fill, which the window's opaque root hides, makes it repaint everything once.
   */
  private void repaintWindow() {
    Scene scene = getScene();
    if (scene != null) {
      scene.setFill(Color.WHITE.equals(scene.getFill()) ? Color.SNOW : Color.WHITE);
    }
  }

  private String describe(Block block) {
    return block instanceof Position position
        ? position.id() + ", " + looks.apply(position).caption()
        : BlockDiagram.caption((Block.Group) block);
  }

  private static void span(ScrollBar bar, double content, double room) {
    bar.setMax(Math.max(0, content - room));
    bar.setVisibleAmount(bar.getMax() * room / Math.max(content, 1));
    bar.setUnitIncrement(40);
    bar.setBlockIncrement(room);
    bar.setVisible(content > room);
    scroll(bar, bar.getValue());
  }

  private static void scroll(ScrollBar bar, double to) {
    bar.setValue(Math.max(0, Math.min(bar.getMax(), to)));
  }

  private void reveal(Box box) {
    scroll(
        across,
        Math.min(
            box.left() - BAR,
            Math.max(across.getValue(), box.right() + 2 * BAR - canvas.getWidth() / scale)));
    scroll(
        down,
        Math.min(
            box.top() - BAR,
            Math.max(down.getValue(), box.bottom() + 2 * BAR - canvas.getHeight() / scale)));
  }

  private Optional<BlockDiagram.Placed> find(List<Integer> path) {
    return diagram.blocks().stream().filter(block -> block.path().equals(path)).findFirst();
  }

  private Optional<BlockDiagram.Placed> lastSelected() {
    List<List<Integer>> paths = selection.get();
    return paths.isEmpty() ? Optional.empty() : find(paths.get(paths.size() - 1));
  }

  private Optional<List<Integer>> pathAt(MouseEvent event) {
    return diagram
        .at(event.getX() / scale + across.getValue(), event.getY() / scale + down.getValue())
        .map(BlockDiagram.Placed::path);
  }

  private void press(MouseEvent event) {
    requestFocus();
    pressed = new Point2D(event.getX(), event.getY());
    Optional<List<Integer>> path = pathAt(event);
    if (event.isShortcutDown() || event.isShiftDown()) {
      path.ifPresent(this::toggle);
    } else {
      selection.set(path.stream().toList());
    }
    // What was clicked is in view already, and must not slide from under the pointer.
    revealSelection = false;
  }

  private void toggle(List<Integer> path) {
    List<List<Integer>> paths = new ArrayList<>(selection.get());
    if (!paths.remove(path)) {
      paths.add(path);
    }
    selection.set(paths);
  }

  private void drag(MouseEvent event) {
    if (onDrop.isPresent()
        && selection.get().size() == 1
        && pressed.distance(event.getX(), event.getY()) > DRAG_SLOP) {
      // Empty space stands for the top level, whose path is empty.
      dropTarget =
          Optional.of(pathAt(event).orElse(List.of()))
              .filter(path -> !selection.get().contains(path));
      canvas.setCursor(Cursor.CLOSED_HAND);
      requestLayout();
    }
  }

  private void drop() {
    Optional<List<Integer>> target = dropTarget;
    dropTarget = Optional.empty();
    canvas.setCursor(Cursor.DEFAULT);
    target.ifPresent(path -> onDrop.orElseThrow().accept(path));
    requestLayout();
  }

  private void key(KeyEvent event) {
    if (!event.getCode().isArrowKey() || event.isAltDown() || diagram.blocks().isEmpty()) {
      return;
    }
    int direction = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.UP ? -1 : 1;
    List<BlockDiagram.Placed> blocks = diagram.blocks();
    Optional<BlockDiagram.Placed> from = lastSelected();
    if (event.isShiftDown() && from.isPresent() && !from.get().path().isEmpty()) {
      List<Integer> sibling = new ArrayList<>(from.get().path());
      sibling.set(sibling.size() - 1, sibling.get(sibling.size() - 1) + direction);
      find(sibling)
          .ifPresent(
              next -> toggle(selection.get().contains(sibling) ? from.get().path() : sibling));
    } else {
      int next = from.map(block -> blocks.indexOf(block) + direction).orElse(0);
      selection.set(List.of(blocks.get(Math.max(0, Math.min(blocks.size() - 1, next))).path()));
    }
    event.consume();
  }
}
