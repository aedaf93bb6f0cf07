package org.sustain.ui.strategy;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Place;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.TableTools;
import org.sustain.ui.session.Services;

/** A strategy as a grid to edit, and as instructions to read. */
final class StrategyTable extends StackPane {
  private static final String HINT =
      "A line follows the Triggers and Acquisition pages until you edit it.";
  private static final double NAME_WIDTH = 180;

  private final StrategyTableViewModel model;
  private final Grid grid;
  private final ListView<Integer> instructions = Nodes.named("instructions", new ListView<>());
  private final Label selected = Nodes.named("line-words", Nodes.text("", "line-words"));
  private final Button handBack;
  private final TabPane tabs;

  StrategyTable(Services services, StrategyTableViewModel model) {
    this.model = model;
    grid =
        Nodes.named(
            "strategy-grid",
            new Grid(model.grid(), services, "The strategy", "No component is fitted yet."));
    handBack =
        Nodes.named(
            "hand-back",
            Nodes.button(
                "Follow the pages",
                Feather.ROTATE_CCW,
                "Drop the selected rows' saved lines, so that they follow your choices under"
                    + " Triggers and Acquisition again",
                () -> model.handBack(grid.selectedRows().get())));
    instructions.setAccessibleText("The strategy in plain words");
    instructions.setCellFactory(list -> new Instruction());
    selected.setMaxWidth(Double.MAX_VALUE);
    tabs =
        Nodes.tabs(
            Nodes.tab("lines", "Table", new VBox(8, Nodes.grown(grid), foot())),
            Nodes.tab("words", "In plain words", instructions));
    HBox tools =
        new HBox(
            10, Nodes.styled(new Label(HINT), "hint"), new TableTools(services, model::snapshot));
    tools.setAlignment(Pos.CENTER_LEFT);
    tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setAlignment(tools, Pos.TOP_RIGHT);
    getChildren().addAll(tabs, tools);
    Nodes.follow(model.grid().rows(), rows -> instructions.getItems().setAll(rows));
    Nodes.follow(model.grid().revision(), revision -> refresh());
    model.shown().addListener((property, before, now) -> grid.fitColumns());
    grid.selectedRows().addListener((property, before, now) -> refresh());
  }

  /** Selects the cell at this place, if it is one of a line's. */
  void reveal(Place place) {
    model
        .rowAt(place)
        .ifPresent(
            row -> {
              tabs.getSelectionModel().selectFirst();
              grid.reveal(row, place);
            });
  }

  private Node foot() {
    return Nodes.styled(new HBox(12, Nodes.grown(selected), handBack), "tool-row");
  }

  private void refresh() {
    List<Integer> rows = grid.selectedRows().get();
    String words = rows.isEmpty() ? "" : model.words(rows.get(0));
    selected.setText(words.isEmpty() ? "" : model.name(rows.get(0)) + ": " + words);
    handBack.setDisable(!model.canHandBack(rows));
    instructions.refresh();
  }

  /** A component's name beside its line, wrapped rather than cut. */
  private final class Instruction extends ListCell<Integer> {
    private final Label name = Nodes.styled(new Label(), "section-title");

    Instruction() {
      name.setMinWidth(NAME_WIDTH);
      name.setMaxWidth(NAME_WIDTH);
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      super.updateItem(row, empty);
      if (empty || row == null) {
        setText(null);
        setGraphic(null);
      } else {
        name.setText(model.name(row));
        setText(model.words(row));
        setGraphic(name);
        setAccessibleText(name.getText() + ": " + getText());
      }
    }
  }
}
