package org.sustain.ui.controls;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A cell with a button that acts on its row. */
final class RowButton<R> extends TableCell<R, R> {
  static final double WIDTH = 92;

  private final Function<R, String> label;
  private final Button button = Nodes.styled(new Button(), "row-action");

  private RowButton(Function<R, String> label, Consumer<R> action) {
    this.label = label;
    getStyleClass().add("row-action-cell");
    button.setFocusTraversable(false);
    button.setOnAction(
        event -> {
          action.accept(getItem());
          updateItem(getItem(), isEmpty());
        });
    // Ignore the second click of a double click. The first has removed the row, so it would act on
    // the next one.
    button.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (event.getClickCount() > 1) {
            event.consume();
          }
        });
  }

  static <R> TableColumn<R, R> column(Function<R, String> label, Consumer<R> action) {
    TableColumn<R, R> column = new TableColumn<>();
    column.setPrefWidth(WIDTH);
    column.setResizable(false);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(owner -> new RowButton<>(label, action));
    return column;
  }

  @Override
  protected void updateItem(@Nullable R row, boolean empty) {
    super.updateItem(row, empty);
    button.setText(empty || row == null ? "" : label.apply(row));
    setGraphic(button.getText().isEmpty() ? null : button);
  }
}
