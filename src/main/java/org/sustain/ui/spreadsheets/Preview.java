package org.sustain.ui.spreadsheets;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.sustain.storage.BadCell;
import org.sustain.storage.ColumnMapping;
import org.sustain.storage.TableField;
import org.sustain.tables.Sheet;
import org.sustain.ui.controls.Nodes;

/** The sheet as it was read, with a choice of field above each column and its bad cells marked. */
final class Preview extends TableView<Integer> {
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
  private static final PseudoClass SKIPPED = PseudoClass.getPseudoClass("skipped");
  private static final double ROW_NUMBER_WIDTH = 64;
  private static final double NARROWEST = 152;
  private static final double WIDEST = 260;
  private static final double LETTER_WIDTH = 7.2;
  private static final int ROWS_MEASURED = 50;

  private final ImportViewModel model;
  private final List<Picker<TableField>> pickers = new ArrayList<>();
  private final Map<List<Integer>, String> faults = new HashMap<>();
  private Optional<ImportState.Part> part = Optional.empty();

  Preview(ImportViewModel model) {
    this.model = model;
    setId("import-preview");
    getStyleClass().addAll("preview", Styles.BORDERED);
    setAccessibleText("Preview of the table");
    setPlaceholder(Nodes.text("No rows to show.", "hint"));
    getSelectionModel().setCellSelectionEnabled(true);
  }

  void update() {
    Optional<Sheet> before = part.map(ImportState.Part::sheet);
    part = model.part();
    if (!before.equals(part.map(ImportState.Part::sheet))) {
      pickers.clear();
      getColumns().clear();
      setItems(new RowIndices(part.map(shown -> shown.sheet().rowCount()).orElse(0)));
      part.ifPresent(shown -> addColumns(shown.sheet()));
    }
    faults.clear();
    for (BadCell cell : model.state().get().badCells()) {
      if (part.isPresent() && cell.sheet().equals(part.get().sheet().name())) {
        faults.putIfAbsent(List.of(cell.row(), cell.column()), cell.message());
      }
    }
    List<Picker.Item<TableField>> fields =
        new ArrayList<>(List.of(Picker.Item.none("Not imported")));
    Optional<ColumnMapping> mapping = part.flatMap(ImportState.Part::mapping);
    mapping.ifPresent(
        known ->
            known
                .kind()
                .fields()
                .forEach(field -> fields.add(Picker.Item.of(field, field.label()))));
    for (int column = 0; column < pickers.size(); column++) {
      pickers.get(column).offer(fields, field(column));
      pickers.get(column).setDisable(mapping.isEmpty());
      pickers.get(column).pseudoClassStateChanged(SKIPPED, field(column).isEmpty());
    }
    refresh();
  }

  /** Scrolls to a cell of the sheet on show, and selects it. */
  void reveal(BadCell cell) {
    Sheet sheet = part.orElseThrow().sheet();
    IntStream.range(0, sheet.rowCount())
        .filter(row -> sheet.rowNumber(row) == cell.row())
        .findFirst()
        .ifPresent(
            row -> {
              TableColumn<Integer, ?> column = getColumns().get(cell.column() + 1);
              scrollTo(Math.max(0, row - 2));
              scrollToColumn(column);
              getSelectionModel().clearAndSelect(row, column);
            });
  }

  private Optional<TableField> field(int column) {
    return part.flatMap(ImportState.Part::mapping).flatMap(mapping -> mapping.field(column));
  }

  private void addColumns(Sheet sheet) {
    TableColumn<Integer, Integer> numbers = column(sheet, -1, ROW_NUMBER_WIDTH);
    numbers.setText("Row");
    List<TableColumn<Integer, ?>> columns = new ArrayList<>(List.of(numbers));
    for (int at = 0; at < sheet.columnCount(); at++) {
      columns.add(dataColumn(sheet, at));
    }
    getColumns().setAll(columns);
  }

  private TableColumn<Integer, Integer> dataColumn(Sheet sheet, int at) {
    String heading =
        Sheet.letters(at) + (sheet.hasHeader() ? ": " + oneLine(sheet.heading(at)) : "");
    int longest =
        IntStream.range(0, Math.min(ROWS_MEASURED, sheet.rowCount()))
            .map(row -> sheet.text(row, at).length())
            .reduce(
                Math.max(
                    heading.length(), field(at).map(field -> field.label().length() + 5).orElse(0)),
                Math::max);
    TableColumn<Integer, Integer> column =
        column(sheet, at, Math.max(NARROWEST, Math.min(WIDEST, 24 + LETTER_WIDTH * longest)));
    Picker<TableField> picker =
        new Picker<>(
            "import-field-" + at,
            "Field for column " + heading,
            "The field that column " + heading + " fills.",
            field -> model.chooseField(at, field));
    picker.setMaxWidth(Double.MAX_VALUE);
    picker.focusedProperty().addListener((property, before, now) -> revealIfHidden(picker, column));
    pickers.add(picker);
    VBox header = Nodes.styled(new VBox(new Label(heading), picker), "heading");
    header.prefWidthProperty().bind(column.widthProperty().subtract(12));
    column.setGraphic(header);
    return column;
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
    column.setCellFactory(ignored -> new PreviewCell(sheet, at));
    return column;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ↵ ");
  }

  /** Column -1 shows the row's number. */
  private final class PreviewCell extends TableCell<Integer, Integer> {
    private final Sheet sheet;
    private final int column;

    PreviewCell(Sheet sheet, int column) {
      this.sheet = sheet;
      this.column = column;
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      super.updateItem(row, empty);
      String fault = null;
      if (empty || row == null || row >= sheet.rowCount()) {
        setText(null);
      } else {
        setText(
            column < 0 ? Integer.toString(sheet.rowNumber(row)) : oneLine(sheet.text(row, column)));
        fault = faults.get(List.of(sheet.rowNumber(row), column));
      }
      pseudoClassStateChanged(BAD, fault != null);
      pseudoClassStateChanged(
          SKIPPED, field(column).isEmpty() && part.flatMap(ImportState.Part::mapping).isPresent());
      setGraphic(fault == null ? null : new FontIcon(Feather.X_CIRCLE));
      setTooltip(null);
      setAccessibleHelp(null);
      if (fault != null) {
        Nodes.explain(this, fault);
      }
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
