package org.sustain.ui.spreadsheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;
import org.sustain.importing.sheets.CellFault;
import org.sustain.importing.sheets.SheetField;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.tables.Sheet;

/** The sheet as it was read, with a choice of field above each column and its bad cells marked. */
final class Preview extends SheetTable {
  private static final double NARROWEST = 152;
  private static final double WIDEST = 260;
  private static final double LETTER_WIDTH = 7.2;
  private static final int ROWS_MEASURED = 50;

  private final ImportViewModel model;
  private final List<Picker<SheetField>> pickers = new ArrayList<>();
  private final Map<List<Integer>, String> faults = new HashMap<>();
  private Optional<ImportState.Part> part = Optional.empty();

  Preview(ImportViewModel model) {
    this.model = model;
    setId("import-preview");
  }

  void update() {
    Optional<Sheet> before = part.map(ImportState.Part::sheet);
    part = model.part();
    if (!before.equals(part.map(ImportState.Part::sheet))) {
      pickers.clear();
      part.map(ImportState.Part::sheet)
          .ifPresentOrElse(
              sheet -> showRows(sheet, at -> width(sheet, at), this::picker), this::showNothing);
    }
    faults.clear();
    for (CellFault cell : model.state().get().badCells()) {
      if (part.isPresent() && cell.sheet().equals(part.get().sheet().name())) {
        faults.putIfAbsent(List.of(cell.row(), cell.column()), cell.message());
      }
    }
    List<Picker.Item<SheetField>> fields =
        new ArrayList<>(List.of(Picker.Item.none("Not imported")));
    Optional<SheetMapping> mapping = part.flatMap(ImportState.Part::mapping);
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
  void reveal(CellFault cell) {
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

  private Optional<SheetField> field(int column) {
    return part.flatMap(ImportState.Part::mapping).flatMap(mapping -> mapping.field(column));
  }

  @Override
  protected boolean isSkipped(int column) {
    return field(column).isEmpty() && part.flatMap(ImportState.Part::mapping).isPresent();
  }

  @Override
  protected Optional<String> fault(int rowNumber, int column) {
    return Optional.ofNullable(faults.get(List.of(rowNumber, column)));
  }

  private double width(Sheet sheet, int at) {
    int longest =
        IntStream.range(0, Math.min(ROWS_MEASURED, sheet.rowCount()))
            .map(row -> sheet.text(row, at).length())
            .reduce(
                Math.max(
                    heading(sheet, at).length(),
                    field(at).map(field -> field.label().length() + 5).orElse(0)),
                Math::max);
    return Math.max(NARROWEST, Math.min(WIDEST, 24 + LETTER_WIDTH * longest));
  }

  private Picker<SheetField> picker(int at, String heading) {
    Picker<SheetField> picker =
        new Picker<>(
            "import-field-" + at,
            "Field for column " + heading,
            "The field that column " + heading + " fills.",
            field -> model.chooseField(at, field));
    pickers.add(picker);
    return picker;
  }
}
