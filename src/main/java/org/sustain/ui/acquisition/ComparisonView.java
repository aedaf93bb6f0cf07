package org.sustain.ui.acquisition;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.NamedMix;
import org.sustain.reports.MixComparisonReport;
import org.sustain.text.Column;
import org.sustain.text.Table;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.TableTools;
import org.sustain.ui.session.Services;

/** Kept mixes side by side, with whatever differs from the first highlighted. */
final class ComparisonView extends VBox {
  private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");
  private static final double LETTER_WIDTH = 6.3;
  private static final double WIDEST_COLUMN = 400;
  private static final Table<MixComparisonReport.Row> NOTHING =
      new Table<>("", List.of(), List.of());

  private final Services services;
  private final AcquisitionViewModel page;
  private final ComparisonViewModel model;
  private final TableView<MixComparisonReport.Row> view =
      Nodes.named("comparison", Nodes.styled(new TableView<>(), Styles.DENSE));
  private final HBox kept = Nodes.styled(new HBox(), "bar");
  private final VBox notes = new VBox(4);
  private Table<MixComparisonReport.Row> table = NOTHING;

  ComparisonView(Services services, AcquisitionViewModel page) {
    this.services = services;
    this.page = page;
    model = new ComparisonViewModel(page);
    Label fault = Nodes.named("keep-fault", Nodes.text("", "fault"));
    fault.textProperty().bind(model.fault());

    view.setPlaceholder(new Label());
    view.setAccessibleText("Mixes compared");
    page.live().onReady(this::show);
    getStyleClass().add("view");
    getChildren()
        .addAll(
            tools(),
            Nodes.shownWhile(model.fault().isNotEmpty(), fault),
            Nodes.shownWhile(Bindings.isNotEmpty(notes.getChildren()), notes),
            Nodes.grown(view),
            Nodes.text(
                "Keep a mix, pick another, and keep that too. Highlighted cells differ from the"
                    + " first mix.",
                "hint"));
  }

  private Node tools() {
    TextField name = Nodes.named("mix-name", new TextField());
    name.setPromptText("Name");
    name.setPrefColumnCount(9);
    name.setMinWidth(90);
    name.textProperty().bindBidirectional(model.name());
    name.setOnAction(event -> model.keep());
    Nodes.explain(name, "What to call the current mix in the comparison");
    return Nodes.styled(
        new HBox(
            name,
            Nodes.named(
                "keep-mix",
                Nodes.button(
                    "Keep this mix",
                    Feather.BOOKMARK,
                    "Save the current mix with the project, to compare it with others",
                    model::keep)),
            kept,
            Nodes.spacer(),
            new TableTools(services, () -> table)),
        "bar");
  }

  private void show(Shown shown) {
    kept.getChildren().setAll(model.kept().stream().map(this::menu).toList());
    notes
        .getChildren()
        .setAll(
            shown.compared().stream()
                .flatMap(found -> found.notes().stream())
                .map(Nodes::note)
                .toList());
    table = shown.compared().map(Shown.Comparison::table).orElse(NOTHING);
    view.getItems().clear();
    view.getColumns()
        .setAll(IntStream.range(0, table.columns().size()).mapToObj(this::column).toList());
    view.getItems().setAll(table.rows());
  }

  private MenuButton menu(NamedMix mix) {
    MenuButton menu = new MenuButton(mix.name());
    menu.setMnemonicParsing(false);
    menu.setMinWidth(60);
    menu.getItems()
        .addAll(
            Nodes.item("Pick this mix", () -> page.pick(mix.mix())),
            Nodes.item("Remove", () -> model.remove(mix)));
    Nodes.explain(menu, "Pick or remove " + mix.name());
    return Nodes.styled(menu, "kept-mix");
  }

  private TableColumn<MixComparisonReport.Row, MixComparisonReport.Row> column(int index) {
    Column<MixComparisonReport.Row> source = table.columns().get(index);
    TableColumn<MixComparisonReport.Row, MixComparisonReport.Row> column =
        new TableColumn<>(source.title());
    column.setReorderable(false);
    // Its rows are unlike measures, so no order of them means anything.
    column.setSortable(false);
    int letters = table.rows().stream().mapToInt(row -> source.text(row).length()).max().orElse(0);
    column.setPrefWidth(
        Math.min(
            WIDEST_COLUMN, 20 + LETTER_WIDTH * Math.max(letters, source.title().length() + 2)));
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(
        owner ->
            new TableCell<>() {
              @Override
              protected void updateItem(MixComparisonReport.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? "" : source.text(row));
                pseudoClassStateChanged(
                    DIFFERS, row != null && index > 0 && row.differs(index - 1));
              }
            });
    if (index > 0) {
      column.getStyleClass().add("numeric");
    }
    return column;
  }
}
