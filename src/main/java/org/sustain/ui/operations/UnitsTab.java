package org.sustain.ui.operations;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Place;
import org.sustain.text.Words;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Workspace;

/** The units over the selected one's parts. Without operations, it offers to add them. */
public final class UnitsTab extends Tab {
  private static final String WITHOUT =
      """
      This project has no operations, so its triggers, schedule and suppliers are each worked out alone.

      Add them to plan for a fleet that shares spares and crews, with outages, standby equipment and life limits. No job is then planned before its part has arrived and a crew is free.\
      """;

  private static final int FEW_UNITS = 3;

  private final OperationsViewModel model;
  private final UnitsViewModel fleet;
  private final Grid units;
  private final Grid parts;

  private final Form form;
  private final Label partsTitle = Nodes.named("parts-title", Nodes.text("", "section-title"));
  private final Label agesNote = Nodes.text("", "hint");

  private final Label strays = Nodes.note("");

  public UnitsTab(Workspace workspace, Node spreadsheetTools) {
    super(Section.UNITS.title());
    setId("tab-units");
    model = new OperationsViewModel(workspace);
    fleet = new UnitsViewModel(workspace);
    units = Nodes.named("unit-grid", new Grid(fleet.units(), workspace.services(), "Units", ""));
    parts =
        Nodes.named(
            "part-grid",
            new Grid(
                fleet.parts(),
                workspace.services(),
                "Parts",
                "No positions yet. Add a component first, under Components."));
    form =
        Nodes.styled(
            new Form(workspace.document(), List.of(UnitsViewModel.count())), "inline", "narrow");
    HBox tools = Nodes.styled(new HBox(8), "tool-row");
    tools.getChildren().addAll(tools(spreadsheetTools));
    Node editor = new VBox(8, tools, Nodes.grown(body()));
    Node invitation = invitation();
    Nodes.follow(model.hasOperations(), has -> setContent(has ? editor : invitation));
    Nodes.follow(
        units.selectedRows(),
        rows -> {
          rows.stream().findFirst().ifPresent(fleet::select);
          refresh();
        });
    parts
        .selectedRows()
        .addListener(
            (property, before, rows) -> {
              rows.stream().findFirst().ifPresent(fleet::bringIntoView);
              refresh();
            });

    workspace.document().onChange(this::refresh);
  }

  public void reveal(Place place) {
    if (form.reveal(place) || place.index(2).isEmpty()) {
      return;
    }
    int row = place.index(2).getAsInt();

    units.reveal(row, place);
    int position = fleet.positionAt(place);
    if (position >= 0) {
      parts.reveal(position, place);
    }
  }

  private Node invitation() {
    Label about = Nodes.text(WITHOUT);
    about.setMaxWidth(560);
    Button add =
        Nodes.button(
            "Add operations…",
            Feather.PLUS,
            "See what would change, and then decide",
            model::addOperations);
    return new VBox(16, about, Nodes.named("add-operations", Nodes.styled(add, Styles.ACCENT)));
  }

  private List<Node> tools(Node spreadsheetTools) {
    Button add =
        Nodes.button(
            "Add a unit",
            Feather.PLUS,
            "To add many, type their number at the right",
            () -> units.reveal(fleet.add(), Place.PROJECT));
    Button delete =
        Nodes.button(
            "Delete",
            Feather.TRASH_2,
            "Delete the selected units. One must stay",
            () -> fleet.delete(units.selectedRows().get()));
    delete
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> !fleet.canDelete(units.selectedRows().get()),
                units.selectedRows(),
                fleet.units().rows()));
    return List.of(
        Nodes.named("add", Nodes.styled(add, Styles.ACCENT)),
        Nodes.named("delete", delete),
        spreadsheetTools,
        Nodes.spacer(),
        new Label("Units"),
        form,
        Nodes.filter(fleet.units().filter()));
  }

  private Node body() {
    ObservableValue<Boolean> astray = strays.textProperty().isNotEmpty();
    HBox warning =
        new HBox(
            8,
            Nodes.grown(strays),
            Nodes.button(
                "Drop them",
                Feather.TRASH_2,
                "Remove those parts from every unit",
                fleet::dropStrays));
    warning.setAlignment(Pos.CENTER_LEFT);
    SplitPane grids =
        AnswerPane.stacked(
            new VBox(
                4,
                Nodes.grown(units),
                Nodes.shownWhile(agesNote.textProperty().isNotEmpty(), agesNote)),
            new VBox(6, partsTitle, Nodes.grown(parts)));
    // A few units leave most of the room to their parts.
    Nodes.follow(
        fleet.units().rows().map(rows -> rows.size() <= FEW_UNITS),
        few -> grids.setDividerPositions(few ? 0.28 : 0.5));
    return new VBox(8, Nodes.shownWhile(astray, warning), Nodes.grown(grids));
  }

  private void refresh() {
    partsTitle.setText(fleet.partsTitle());

    agesNote.setText(fleet.agesNote());
    List<String> unknown = fleet.strays();
    strays.setText(
        unknown.isEmpty()
            ? ""
            : "Some units have parts at positions that the system lacks: "
                + Words.all(unknown, 4)
                + ". Add those on the Layout tab, or drop the parts.");
  }
}
