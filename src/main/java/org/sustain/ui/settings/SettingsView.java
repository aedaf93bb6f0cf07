package org.sustain.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Operations;
import org.sustain.project.Place;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.editing.Field;
import org.sustain.ui.operations.OperationsViewModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Workspace;

/** The project's own settings, and the dates that the plan must work around. */
public final class SettingsView extends BorderPane implements Editor {
  private static final double GAP = 24;

  private final Document document;
  private final List<Form> forms = new ArrayList<>();
  private final Grid blackouts;
  private final Grid pins;
  private final Grid outages;

  public SettingsView(Workspace workspace) {
    document = workspace.document();
    SettingsViewModel model = new SettingsViewModel(document);
    blackouts =
        new Grid(
            model.blackouts(),
            workspace.services(),
            "Blackouts",
            "None. Add one for each stretch\nin which no shutdown may start.");
    pins =
        new Grid(
            model.pins(),
            workspace.services(),
            "Pinned shutdowns",
            "None. Add one to fix a job on a date,\nor pin it on the Schedule page.");
    OperationsViewModel operations = new OperationsViewModel(workspace);
    outages =
        Nodes.named(
            "outage-grid",
            new Grid(
                operations.outages(),
                workspace.services(),
                "Outages",
                "None. Add one for each stretch in\nwhich every unit is stopped anyway."));
    Label outageDates = Nodes.named("outage-dates", Nodes.text("", "hint"));
    Runnable sayDates = () -> outageDates.setText(operations.datesOf(outages.selectedRows().get()));
    outages.selectedRows().addListener((property, before, rows) -> sayDates.run());
    document.onChange(sayDates);
    VBox outageList =
        list("Outages", "outage", outages, operations::addOutage, operations::deleteOutages);
    outageList
        .getChildren()
        .add(Nodes.shownWhile(outageDates.textProperty().isNotEmpty(), outageDates));
    Hyperlink invitation = new Hyperlink("Add crews, outages or a fleet");
    invitation.setOnAction(event -> workspace.turnTo(Section.UNITS));
    HBox columns =
        new HBox(
            GAP,
            column(section("Project", SettingsViewModel.identity())),
            column(
                section("Time and money", SettingsViewModel.units()),
                Nodes.shownWhile(
                    operations.hasOperations(),
                    section("Operations", OperationsViewModel.fields())),
                Nodes.shownWhile(operations.hasOperations().map(has -> !has), invitation)),
            column(section("Calendar", SettingsViewModel.calendar())),
            column(section("Shutdowns", SettingsViewModel.shutdowns())));
    HBox dates =
        new HBox(
            GAP,
            Nodes.shownWhile(operations.hasOperations(), outageList),
            list("Blackouts", "blackout", blackouts, model::addBlackout, model::deleteBlackouts),
            list("Pinned shutdowns", "pin", pins, model::addPin, model::deletePins));
    VBox page = new VBox(14, columns, dates, column(section("Orders", SettingsViewModel.orders())));
    page.setPadding(new Insets(0, 12, 4, 2));
    setCenter(
        Editor.layout(
            Page.SETTINGS,
            "What applies to the whole project. Point at any input to see what it means.",
            List.of(),
            Nodes.scrolling(page)));
  }

  @Override
  public void reveal(Place place) {
    if (place.steps().contains("blackouts")) {
      blackouts.reveal(place.index(2).orElse(0), place);
    }
    if (place.steps().contains(Operations.OUTAGES.key())) {
      outages.reveal(place.index(2).orElse(0), place);
    }
    if (place.steps().contains("pins")) {
      pins.reveal(place.index(3).orElse(0), place);
    }
    forms.forEach(form -> form.reveal(place));
  }

  private Node section(String title, List<Field> fields) {
    Form form = new Form(document, fields);
    forms.add(form);
    return new VBox(8, Nodes.text(title, "form-title"), form);
  }

  private static VBox list(
      String title, String noun, Grid grid, IntSupplier add, Consumer<List<Integer>> delete) {
    HBox bar =
        new HBox(
            Nodes.text(title, "form-title"),
            Nodes.spacer(),
            Nodes.named(
                "add-" + noun,
                Nodes.tool(
                    Feather.PLUS,
                    "Add to the " + noun + "s",
                    () -> grid.reveal(add.getAsInt(), Place.PROJECT))),
            Nodes.tool(
                Feather.TRASH_2,
                "Delete the selected " + noun + "s",
                () -> delete.accept(grid.selectedRows().get())));
    bar.setAlignment(Pos.BOTTOM_LEFT);
    grid.setPrefHeight(170);
    VBox list = Nodes.grown(new VBox(4, bar, grid));
    list.setPrefWidth(360);
    list.setMaxWidth(588);
    return list;
  }

  private static Node column(Node... sections) {
    VBox column = Nodes.grown(new VBox(14, sections));
    column.setPrefWidth(240);
    column.setMaxWidth(380);
    return column;
  }
}
