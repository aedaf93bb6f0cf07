package org.sustain.ui.controls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Sizing and scrolling that every table shares. */
final class Tables {
  private static final double WIDEST_CELL = 300;
  private static final double NARROWEST_SQUEEZED = 150;
  private static final double DEFAULT_WIDTH = 80;
  private static final double SCROLL_BAR = 14;
  private static final Font CELL = Font.font(Font.getDefault().getFamily(), 13);
  private static final Font HEADER =
      Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 11.5);

  private Tables() {}

  /** The width of the title or of the widest cell, whichever is more. */
  static double widest(String title, Stream<String> cells) {
    // Letters differ in width, so the longest text is not always the widest.
    double cell =
        cells
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(3)
            .mapToDouble(text -> width(text, CELL))
            .max()
            .orElse(0);
    return Math.max(width(title, HEADER), Math.min(WIDEST_CELL, cell));
  }

  /**
   * Gives each column what it needs and shares out the rest. If that is too much, the widest give
   * way a little, and then the table scrolls.
   */
  static void fit(List<? extends TableColumn<?, ?>> columns, double width, double[] needed) {
    double all = Arrays.stream(needed).sum();
    double room = width - SCROLL_BAR;
    double slack = Arrays.stream(needed).map(one -> Math.max(0, one - NARROWEST_SQUEEZED)).sum();
    double squeeze = all > room && all - slack <= room ? (all - room) / slack : 0;
    for (int i = 0; i < Math.min(needed.length, columns.size()); i++) {
      double share =
          Math.floor(
              needed[i] * Math.max(1, room / all)
                  - squeeze * Math.max(0, needed[i] - NARROWEST_SQUEEZED));
      // JavaFX treats its default width as "not set" and shrinks the column to its cells, so avoid
      // that exact value.
      columns.get(i).setPrefWidth(share == DEFAULT_WIDTH ? share - 1 : share);
    }
  }

  /** Whether {@link #fit} can do without scrolling. */
  static boolean fits(DoubleStream needed, double width) {
    return needed.map(one -> Math.min(one, NARROWEST_SQUEEZED)).sum() <= width - SCROLL_BAR;
  }

  /**
   * The widths with any room to spare given to the columns whose text would be cut, if there are
   * any.
   */
  static double[] widened(double[] needed, double padding, double width) {
    double spare = width - SCROLL_BAR - Arrays.stream(needed).sum();
    double longest = WIDEST_CELL + padding;
    long cut = Arrays.stream(needed).filter(one -> one >= longest).count();
    return Arrays.stream(needed)
        .map(one -> one >= longest && spare > 0 ? one + spare / cut : one)
        .toArray();
  }

  /** Scrolls to the row only if it is out of view, so that the table does not jump. */
  static void reveal(TableView<?> view, int row) {
    if (view.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null
        && flow.getLastVisibleCell() != null
        && row >= flow.getFirstVisibleCell().getIndex()
        && (row < flow.getLastVisibleCell().getIndex() || flow.getPosition() == 1)) {
      return;
    }
    view.scrollTo(Math.max(0, row - 1));
  }

  /** Scrolls sideways just far enough to show the whole column, clear of a frozen first one. */
  static void revealColumn(TableView<?> view, TableColumn<?, ?> column) {
    double left =
        view.getVisibleLeafColumns().stream()
            .takeWhile(other -> !other.equals(column))
            .mapToDouble(TableColumn::getWidth)
            .sum();
    horizontalBar(view)
        .filter(Node::isVisible)
        .ifPresent(
            bar -> {
              double wanted =
                  Math.min(
                      left - view.getVisibleLeafColumn(0).getWidth(),
                      Math.max(
                          bar.getValue(), left + column.getWidth() + SCROLL_BAR - view.getWidth()));
              bar.setValue(Math.max(0, Math.min(bar.getMax(), wanted)));
            });
  }

  static Optional<ScrollBar> horizontalBar(TableView<?> view) {
    return view.lookupAll(".scroll-bar").stream()
        .filter(ScrollBar.class::isInstance)
        .map(ScrollBar.class::cast)
        .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL)
        .findFirst();
  }

  private static double width(String text, Font font) {
    Text ruler = new Text(text);
    ruler.setFont(font);
    return ruler.getLayoutBounds().getWidth();
  }
}
