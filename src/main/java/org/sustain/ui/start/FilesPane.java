package org.sustain.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.importing.plant.PlantTable;
import org.sustain.importing.plant.Role;
import org.sustain.importing.plant.TableContent;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.spreadsheets.Picker;

/** What each file, and each of its columns, was taken to hold. Either can be corrected. */
final class FilesPane extends VBox {
  private static final int MOST_COLUMNS = 100;
  private static final double COLUMN_WIDTH = 180;

  private final StartViewModel model;

  FilesPane(StartViewModel model) {
    super(18);
    this.model = model;
    getStyleClass().add("start-pane");
  }

  static boolean needsHelp(PlantTable table) {
    return table.lacks().isPresent();
  }

  /** A table of readings takes its other columns of numbers as readings, so none is counted. */
  static long unusedColumns(PlantTable table) {
    return table.holds() == TableContent.NOTHING || table.holds() == TableContent.READINGS
        ? 0
        : table.headings().size() - table.columns().size();
  }

  void show(List<PlantTable> tables) {
    getChildren().clear();
    for (int index = 0; index < tables.size(); index++) {
      getChildren().add(section(index, tables.get(index)));
    }
  }

  private Node section(int index, PlantTable table) {
    Picker<TableContent> holds =
        new Picker<>(
            "holds-" + index,
            table.name() + " holds",
            "What this table holds",
            chosen -> model.take(index, chosen.orElseThrow()));
    holds.offer(
        Stream.of(TableContent.values()).map(kind -> Picker.Item.of(kind, kind.label())).toList(),
        Optional.of(table.holds()));
    HBox title =
        new HBox(
            10,
            Nodes.text(table.name(), "section-title"),
            holds,
            Nodes.text(Figures.count(table.sheet().rowCount(), "row"), "hint"));
    title.setAlignment(Pos.CENTER_LEFT);
    VBox section = new VBox(6, title);
    table
        .lacks()
        .ifPresent(
            role ->
                section
                    .getChildren()
                    .add(Nodes.note("Choose the column for " + Words.quoted(role.label()) + ".")));
    if (table.holds() != TableContent.NOTHING) {
      FlowPane columns = new FlowPane(10, 6);
      for (int column = 0; column < Math.min(MOST_COLUMNS, table.headings().size()); column++) {
        columns.getChildren().add(column(index, table, column));
      }
      section.getChildren().add(columns);
    }
    return section;
  }

  private Node column(int index, PlantTable table, int column) {
    String heading = table.sheet().heading(column);
    Optional<Role> now =
        table.columns().entrySet().stream()
            .filter(role -> role.getValue() == column)
            .map(Map.Entry::getKey)
            .findFirst();
    Picker<Role> picker =
        new Picker<>(
            "role-" + index + "-" + column,
            heading,
            "What the column " + Words.quoted(heading) + " says",
            role ->
                model.assign(
                    index, role.or(() -> now).orElseThrow(), role.isEmpty() ? -1 : column));
    List<Picker.Item<Role>> roles =
        new ArrayList<>(
            List.of(
                Picker.Item.none(
                    table.holds() == TableContent.READINGS ? "Any readings" : "Not used")));
    table.holds().roles().forEach(role -> roles.add(Picker.Item.of(role, role.label())));
    picker.offer(roles, now);
    picker.setPrefWidth(COLUMN_WIDTH);
    picker.setOpacity(now.isPresent() ? 1 : 0.6);
    Label label = Nodes.styled(new Label(heading), "field-label");
    label.setMaxWidth(COLUMN_WIDTH);
    return Nodes.styled(new VBox(label, picker), "field");
  }
}
