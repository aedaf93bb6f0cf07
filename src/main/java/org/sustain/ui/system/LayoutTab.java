package org.sustain.ui.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Block;
import org.sustain.project.Place;
import org.sustain.text.Words;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ComponentChooser;
import org.sustain.ui.controls.DiagramView;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Workspace;

/** The block diagram over the table of positions, with the edits at the right. */
final class LayoutTab extends Tab {
  private static final String ABOUT =
      "Ctrl+click or Shift+arrows select several blocks. Drag a block onto another to move it"
          + " there.";

  private final SystemViewModel model;
  private final DiagramView diagram;
  private final Grid grid;
  private final Form group;
  private final Label unfitted = Nodes.note("");
  private final Map<Button, BooleanSupplier> enabled = new HashMap<>();
  private final Node panel;
  private boolean linking;

  LayoutTab(Workspace workspace) {
    super("Layout");
    setId("tab-layout");
    model = new SystemViewModel(workspace);
    diagram = Nodes.named("diagram", new DiagramView(workspace.services(), model.selection()));
    diagram.onDrop(model::moveTo);
    diagram.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            model.remove();
          }
        });
    grid =
        Nodes.named(
            "position-grid",
            new Grid(
                model.positions(),
                workspace.services(),
                "Positions",
                "No positions yet. Each component that you add gets one."));
    group = new Form(workspace.document());
    SplitPane body = AnswerPane.stacked(diagram, grid);
    body.setDividerPositions(0.66);
    setContent(
        new VBox(
            8,
            Nodes.shownWhile(unfitted.textProperty().isNotEmpty(), unfitted),
            Nodes.grown(body),
            Nodes.shownWhile(
                model.unitsHaveParts(),
                Nodes.text("The ages on the Units tab stand in for these.", "hint"))));
    panel = actions();
    grid.selectedRows()
        .addListener(
            (property, before, rows) -> {
              if (grid.isFocusWithin()) {
                link(() -> model.selection().set(rows.stream().map(model::pathOfRow).toList()));
              }
            });
    Nodes.follow(
        model.selection(),
        paths -> {
          link(
              () ->
                  paths.stream()
                      .findFirst()
                      .map(model::rowOf)
                      .filter(row -> row >= 0)
                      .ifPresentOrElse(
                          row -> grid.select(row, Place.PROJECT),
                          grid.getSelectionModel()::clearSelection));
          refresh();
        });
    workspace.document().onChange(this::refresh);
  }

  Node panel() {
    return panel;
  }

  void reveal(Place place) {
    model.select(place);
    diagram.requestFocus();
    model.selection().get().stream()
        .findFirst()
        .map(model::rowOf)
        .filter(row -> row >= 0)
        .ifPresent(row -> grid.reveal(row, place));
    group.reveal(place);
  }

  private Node actions() {
    BooleanSupplier one = () -> model.single().isPresent();
    return Editor.sidePanel(
        new ComponentChooser(model.toAdd(), "Fit another"),
        action(
            "Add a position",
            Feather.PLUS,
            "Add it after the selected position, or in the selected group",
            model::add,
            () -> model.toAdd().component().isPresent()),
        grouping(),
        group,
        section(
            "Replicate",
            action(
                "Copy in parallel",
                Feather.COPY,
                "Add a copy that backs the selected block up",
                () -> model.replicate(false),
                one),
            action(
                "Copy in series",
                Feather.COPY,
                "Add a copy that must also work",
                () -> model.replicate(true),
                one)),
        section(
            "Move or remove",
            new HBox(
                4,
                action(
                    "Back",
                    Feather.ARROW_LEFT,
                    "Move one step back, into and out of groups",
                    () -> model.step(-1),
                    one),
                action(
                    "On",
                    Feather.ARROW_RIGHT,
                    "Move one step on, into and out of groups",
                    () -> model.step(1),
                    one)),
            action(
                "Remove",
                Feather.TRASH_2,
                "Remove the selected blocks from the system",
                model::remove,
                () -> !model.selection().get().isEmpty())),
        Nodes.text(ABOUT, "hint"));
  }

  private Node grouping() {
    return section(
        "Group the selection",
        action(
            "In series",
            Feather.MORE_HORIZONTAL,
            "All of them must work",
            () -> model.group(Block.Arrangement.SERIES),
            model::canGroup),
        action(
            "In parallel",
            Feather.MENU,
            "One of them is enough",
            () -> model.group(Block.Arrangement.PARALLEL),
            model::canGroup),
        action(
            "As k out of n",
            Feather.HASH,
            "A given number of them must work",
            () -> model.group(Block.Arrangement.AT_LEAST),
            model::canGroup),
        Nodes.shownWhile(
            model.hasOperations(),
            action(
                "With a standby",
                Feather.PAUSE_CIRCLE,
                "The first members run, and the rest wait without ageing until one is down",
                () -> model.group(Block.Arrangement.STANDBY),
                model::canGroup)),
        action(
            "Ungroup",
            Feather.MINIMIZE_2,
            "Hand the members to the group around this one",
            model::ungroup,
            () -> model.single().filter(Block.Group.class::isInstance).isPresent()));
  }

  private static Node section(String title, Node... buttons) {
    VBox section = new VBox(4, Nodes.text(title, "field-label"));
    section.getChildren().addAll(buttons);
    return section;
  }

  private Button action(
      String text, Ikon icon, String help, Runnable action, BooleanSupplier when) {
    Button button = Nodes.grown(Nodes.styled(Nodes.button(text, icon, help, action), "action"));
    button.setMaxWidth(Double.MAX_VALUE);
    enabled.put(button, when);
    return button;
  }

  /** Makes one selection follow the other, without an echo. */
  private void link(Runnable follow) {
    if (!linking) {
      linking = true;
      follow.run();
      linking = false;
    }
  }

  private void refresh() {
    diagram.show(model.system(), model.looks());
    group.show(model.groupFields());
    enabled.forEach((button, when) -> button.setDisable(!when.getAsBoolean()));
    List<String> missing = model.unfitted();
    unfitted.setText(
        missing.isEmpty()
            ? ""
            : "Not fitted anywhere, and so left out of the plan: " + Words.all(missing, 4) + ".");
  }
}
