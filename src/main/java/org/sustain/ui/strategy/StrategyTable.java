package org.sustain.ui.strategy;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Place;
import org.sustain.project.Refusal;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.TableTools;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Services;

/** A strategy as a grid to edit and lock, and as instructions to read. */
final class StrategyTable extends VBox {
  private static final double NAME_WIDTH = 180;

  /** A cell's padding and the list's scroll bar. */
  private static final double MARGINS = 48;

  private final StrategyTableViewModel model;
  private final Grid grid;
  private final ListView<Integer> instructions = Nodes.named("instructions", new ListView<>());
  private final Label selected = Nodes.named("line-words", Nodes.text("", "line-words"));
  private final Button handBack;
  private final Button lock;

  /** The listener hears the id of the component that the user selects. */
  StrategyTable(Services services, StrategyTableViewModel model, Consumer<String> onSelect) {
    super(6);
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
    lock =
        Nodes.named(
            "lock",
            Nodes.button(
                "Lock",
                Feather.LOCK,
                "Have the search leave the selected cells as they are, or let it change them again",
                () -> toggleLocks(services.dialogs())));
    grid.getContextMenu()
        .getItems()
        .add(Nodes.item("Lock or unlock", () -> toggleLocks(services.dialogs())));
    Label hint =
        Nodes.styled(new Label("Editing or locking a cell adopts the strategy in view."), "hint");
    HBox tools =
        new HBox(
            8,
            Nodes.filter(model.grid().filter()),
            lock,
            handBack,
            hint,
            Nodes.spacer(),
            new TableTools(services, model::snapshot));
    getChildren().addAll(Nodes.styled(tools, "tool-row"), Nodes.grown(grid), selected);

    Nodes.follow(model.grid().rows(), rows -> instructions.getItems().setAll(rows));
    Nodes.follow(model.grid().revision(), revision -> refresh());
    model.grid().revision().addListener((property, before, now) -> grid.fitColumns());
    grid.getSelectionModel()
        .getSelectedCells()
        .addListener((InvalidationListener) cells -> refreshLock());
    grid.selectedRows()
        .addListener(
            (property, before, now) -> {
              refresh();
              now.stream().findFirst().flatMap(model::id).ifPresent(onSelect);
            });
  }

  /** The same lines in plain words. */
  Node instructions() {
    return instructions;
  }

  void reveal(Place place) {
    model.rowAt(place).ifPresent(row -> grid.reveal(row, place));
  }

  private void toggleLocks(Dialogs dialogs) {
    try {
      model.toggleLocks(selection());
    } catch (Refusal refusal) {
      dialogs.error("Nothing was locked", refusal.problems().get(0).sentence());
    }
  }

  /** The grid's own selection lags behind while the rows in view are changing. */
  private List<GridModel.Cell> selection() {
    return grid.selection().stream()
        .filter(cell -> cell.row() < model.grid().rows().get().size())
        .toList();
  }

  private void refresh() {
    List<Integer> rows = grid.selectedRows().get();
    String words = rows.isEmpty() ? "" : model.words(rows.get(0));
    selected.setText(words.isEmpty() ? "" : model.name(rows.get(0)) + ": " + words);
    handBack.setDisable(!model.canHandBack(rows));
    instructions.refresh();
    refreshLock();
  }

  private void refreshLock() {
    boolean unlocks = !model.canLock(selection()) && model.canUnlock(selection());
    lock.setText(unlocks ? "Unlock" : "Lock");
    lock.setDisable(!unlocks && !model.canLock(selection()));
  }

  /** A component's name beside its line, wrapped rather than cut. */
  private final class Instruction extends ListCell<Integer> {
    private final Label name = Nodes.styled(new Label(), "section-title");

    private final Label words = new Label();
    private final HBox line = new HBox(name, words);

    Instruction() {
      name.setMinWidth(NAME_WIDTH);
      name.setMaxWidth(NAME_WIDTH);
      // A cell misjudges the height of its own wrapped text, so a label of known width holds it.
      words.setWrapText(true);
      words.setMinHeight(USE_PREF_SIZE);
      words.prefWidthProperty().bind(instructions.widthProperty().subtract(NAME_WIDTH + MARGINS));
      line.setAlignment(Pos.CENTER_LEFT);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      super.updateItem(row, empty);
      if (empty || row == null) {
        setGraphic(null);
      } else {
        name.setText(model.name(row));
        words.setText(model.words(row));
        setGraphic(line);
        setAccessibleText(name.getText() + ": " + words.getText());
      }
    }
  }
}
