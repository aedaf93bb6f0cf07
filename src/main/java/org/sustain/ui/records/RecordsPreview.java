package org.sustain.ui.records;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Sheet;
import org.sustain.ui.spreadsheets.Picker;
import org.sustain.ui.spreadsheets.SheetTable;

/** The table as it was read, with a choice of meaning above each column. */
final class RecordsPreview extends SheetTable {
  private static final double WIDTH = 168;

  private final RecordsViewModel model;
  private final List<Picker<RecordsField>> pickers = new ArrayList<>();
  private List<Optional<RecordsField>> roles = List.of();
  private @Nullable Sheet shown;

  RecordsPreview(RecordsViewModel model) {
    this.model = model;
    setId("records-preview");
  }

  void show(Sheet sheet, RecordsSet set) {
    roles =
        IntStream.range(0, sheet.columnCount()).mapToObj(new ColumnRoles(sheet, set)::of).toList();
    if (!sheet.equals(shown)) {
      shown = sheet;
      pickers.clear();
      showRows(sheet, at -> WIDTH, this::picker);
    }
    List<Picker.Item<RecordsField>> items = new ArrayList<>(List.of(Picker.Item.none("Not used")));
    ColumnRoles.ALL.forEach(role -> items.add(Picker.Item.of(role, ColumnRoles.label(role))));
    for (int column = 0; column < pickers.size(); column++) {
      pickers.get(column).offer(items, roles.get(column));
      pickers.get(column).pseudoClassStateChanged(SKIPPED, isSkipped(column));
    }
    refresh();
  }

  @Override
  protected boolean isSkipped(int column) {
    return column < 0 || column >= roles.size() || roles.get(column).isEmpty();
  }

  private Picker<RecordsField> picker(int column, String heading) {
    Picker<RecordsField> picker =
        new Picker<>(
            "records-column-" + column,
            "Meaning of column " + heading,
            ColumnRoles.ALL.stream()
                .map(role -> ColumnRoles.label(role) + ": " + role.help())
                .collect(joining("\n")),
            role -> model.assign(column, role));
    pickers.add(picker);
    return picker;
  }
}
