package org.sustain.ui.suppliers;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Place;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The list of suppliers over the grid of their offers. */
public final class SuppliersView extends BorderPane implements Editor {
  private static final String ABOUT =
      "An offer needs a price and a lead time. Leave a supplier's cells empty for a part that it"
          + " does not sell.\n\n"
          + "The effect (β) compares its parts with the component's usual life: 0 is the same, 0.1"
          + " fails about 10% more often, and −0.1 about 10% less.";

  private final SuppliersViewModel model;
  private final Grid suppliers;
  private final Grid offers;

  public SuppliersView(Workspace workspace, Node spreadsheetTools) {
    model = new SuppliersViewModel(workspace);
    suppliers =
        Nodes.named(
            "supplier-grid",
            new Grid(
                model.suppliers(),
                workspace.services(),
                "Suppliers",
                "No suppliers yet. Add one, or import their offers."));
    offers =
        Nodes.named(
            "offer-grid",
            new Grid(
                model.offers(),
                workspace.services(),
                "Offers",
                "Add a component first, under Components."));
    suppliers
        .selectedRows()
        .addListener(
            (property, before, rows) -> rows.stream().findFirst().ifPresent(model::bringIntoView));
    suppliers.setMinWidth(420);
    Button add =
        Nodes.button(
            "Add",
            Feather.PLUS,
            "Add a supplier",
            () -> suppliers.reveal(model.add(), Place.PROJECT));
    Button delete =
        Nodes.button(
            "Delete",
            Feather.TRASH_2,
            "Delete the selected suppliers",
            () -> model.delete(suppliers.selectedRows().get()));
    delete.disableProperty().bind(suppliers.selectedRows().map(List::isEmpty));
    Label about = Nodes.text(ABOUT, "hint");
    about.setMaxWidth(460);
    HBox bar =
        new HBox(
            Nodes.text("Offers", "section-title"),
            Nodes.spacer(),
            Nodes.filter(model.offers().filter()));
    bar.setAlignment(Pos.CENTER_LEFT);
    SplitPane body =
        AnswerPane.stacked(new HBox(20, suppliers, about), new VBox(6, bar, Nodes.grown(offers)));
    body.setDividerPositions(0.3);
    setCenter(
        Editor.layout(
            Page.SUPPLIERS,
            "Who sells each component, for how much, and how fast.",
            List.of(Nodes.named("add", Nodes.styled(add, Styles.ACCENT)), delete, spreadsheetTools),
            body));
  }

  @Override
  public void reveal(Place place) {
    boolean aboutSupplier = place.steps().get(0).equals("suppliers");
    model.supplierAt(place).ifPresent(model::bringIntoView);
    place.index(1).ifPresent(row -> (aboutSupplier ? suppliers : offers).reveal(row, place));
  }
}
