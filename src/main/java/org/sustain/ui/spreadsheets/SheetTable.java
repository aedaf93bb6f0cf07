package org.sustain.ui.spreadsheets;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.tables.Sheet;
import org.sustain.ui.controls.Nodes;

/** A sheet as it was read, with a choice above each column. */
public abstract class SheetTable extends TableView<Integer> {
  protected static final PseudoClass SKIPPED = PseudoClass.getPseudoClass("skipped");
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
  private static final double ROW_NUMBER_WIDTH = 64;

  protected SheetTable() {
    getStyleClass().addAll("preview", Styles.BORDERED);
    getStylesheets()
        .add(requireNonNull(SheetTable.class.getResource("preview.css")).toExternalForm());
    setAccessibleText("Preview of the table");
    setPlaceholder(Nodes.text("No rows to show.", "hint"));
    getSelectionModel().setCellSelectionEnabled(true);
  }

  /** Whether the column goes unused. Column -1 holds the rows' numbers. */
  protected abstract boolean isSkipped(int column);

  /** What is wrong with the cell in the row of this number, if anything is. */
  protected Optional<String> fault(int rowNumber, int column) {
    return Optional.empty();
  }

  protected final void showNothing() {
    getColumns().clear();
    setItems(new RowIndices(0));
  }

  /**
   * Shows the sheet.
   *
   * @param choices makes the picker for a column, given its index and its heading
   */
  protected final void showRows(
      Sheet sheet, IntToDoubleFunction widths, BiFunction<Integer, String, Picker<?>> choices) {
    getColumns().clear();
    setItems(new RowIndices(sheet.rowCount()));
    TableColumn<Integer, Integer> numbers = column(sheet, -1, ROW_NUMBER_WIDTH);
    numbers.setText("Row");
    List<TableColumn<Integer, ?>> columns = new ArrayList<>(List.of(numbers));
    for (int at = 0; at < sheet.columnCount(); at++) {
      TableColumn<Integer, Integer> column = column(sheet, at, widths.applyAsDouble(at));
      Picker<?> picker = choices.apply(at, heading(sheet, at));
      picker.setMaxWidth(Double.MAX_VALUE);
      picker
          .focusedProperty()
          .addListener((property, before, now) -> revealIfHidden(picker, column));
      VBox header = Nodes.styled(new VBox(new Label(heading(sheet, at)), picker), "heading");
      header.prefWidthProperty().bind(column.widthProperty().subtract(12));
      column.setGraphic(header);
      columns.add(column);
    }
    getColumns().setAll(columns);
  }

  static String heading(Sheet sheet, int at) {
    return Sheet.letters(at)
        + (sheet.hasHeader() ? ": " + oneLine(sheet.heading(at)) : " (" + (at + 1) + ")");
  }

  /** The Tab key reaches headers that are scrolled out of view. */
  private void revealIfHidden(Picker<?> picker, TableColumn<Integer, ?> column) {
    var box = sceneToLocal(picker.localToScene(picker.getBoundsInLocal()));
    if (picker.isFocusVisible() && (box.getMinX() < 0 || box.getMaxX() > getWidth())) {
      scrollToColumn(column);
    }
  }

  private TableColumn<Integer, Integer> column(Sheet sheet, int at, double width) {
    TableColumn<Integer, Integer> column = new TableColumn<>();
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(ignored -> new SheetCell(sheet, at));
    return column;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ↵ ");
  }

  private final class SheetCell extends TableCell<Integer, Integer> {
    private final Sheet sheet;
    private final int column;

    SheetCell(Sheet sheet, int column) {
      this.sheet = sheet;
      this.column = column;
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      super.updateItem(row, empty);
      Optional<String> fault = Optional.empty();
      if (empty || row == null || row >= sheet.rowCount()) {
        setText(null);
      } else {
        setText(
            column < 0 ? Integer.toString(sheet.rowNumber(row)) : oneLine(sheet.text(row, column)));
        fault = fault(sheet.rowNumber(row), column);
      }
      pseudoClassStateChanged(BAD, fault.isPresent());
      pseudoClassStateChanged(SKIPPED, isSkipped(column));
      setGraphic(fault.isEmpty() ? null : new FontIcon(Feather.X_CIRCLE));
      setTooltip(null);
      setAccessibleHelp(null);
      fault.ifPresent(text -> Nodes.explain(this, text));
    }
  }

  /** 0, 1, 2 and so on, without an object for each of millions of rows. */
  private static final class RowIndices extends ObservableListBase<Integer> {
    private final int size;

    RowIndices(int size) {
      this.size = size;
    }

    @Override
    public Integer get(int index) {
      return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
