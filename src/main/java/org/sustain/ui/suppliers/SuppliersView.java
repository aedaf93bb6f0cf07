package org.sustain.ui.suppliers;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Place;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The offers, a row for each, beside the list of suppliers. */
public final class SuppliersView extends BorderPane implements Editor {
  private static final String ABOUT =
      "An offer needs a supplier, a price and a lead time. An effect of 0.1 means that its"
          + " parts fail about 10% more often than usual. Rows pasted from Excel into the first"
          + " column add or update offers.";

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
                "Suppliers named in an offer are listed here."));
    offers =
        Nodes.named(
            "offer-grid",
            new Grid(
                model.offers(),
                workspace.services(),
                "Offers",
                "Add a component first, under Components."));
    SplitPane body = new SplitPane(offerSide(), supplierSide());
    body.setDividerPositions(0.76);
    Button add =
        Nodes.button(
            "Add an offer",
            Feather.PLUS,
            "Add a row for another offer of the selected component",
            () -> reveal(model.addOffer(offers.selectedRows().get().get(0))));
    Button delete =
        Nodes.button(
            "Delete",
            Feather.TRASH_2,
            "Delete the selected offers",
            () -> model.remove(offers.selectedRows().get()));
    add.disableProperty().bind(offers.selectedRows().map(List::isEmpty));
    delete.disableProperty().bind(add.disableProperty());
    setCenter(
        Editor.layout(
            Page.SUPPLIERS,
            "Who sells each component, for how much, and how fast: a row for each quote.",
            List.of(
                Nodes.named("add", Nodes.styled(add, Styles.ACCENT)),
                Nodes.named("delete-offers", delete),
                spreadsheetTools,
                Nodes.spacer(),
                Nodes.filter(model.offers().filter())),
            body));
  }

  @Override
  public void reveal(Place place) {
    if (place.steps().get(0).equals("suppliers")) {
      place.index(1).ifPresent(row -> suppliers.reveal(row, place));
    } else {
      offers.reveal(model.rowAt(place), place);
    }
  }

  private Node offerSide() {
    VBox side = new VBox(6, heading("Offers"), Nodes.grown(offers), Nodes.text(ABOUT, "hint"));
    side.setPadding(new Insets(0, 8, 0, 0));
    return side;
  }

  private Node supplierSide() {
    Button add =
        Nodes.tool(
            Feather.PLUS,
            "Add a supplier",
            () -> suppliers.reveal(model.addSupplier(), Place.PROJECT));
    Button delete =
        Nodes.tool(
            Feather.TRASH_2,
            "Delete the selected suppliers, with their offers",
            () -> model.deleteSuppliers(suppliers.selectedRows().get()));
    delete.disableProperty().bind(suppliers.selectedRows().map(List::isEmpty));
    VBox side =
        new VBox(
            6,
            heading("Suppliers", Nodes.named("add-supplier", add), delete),
            Nodes.grown(suppliers));
    side.setPadding(new Insets(0, 0, 0, 8));
    return side;
  }

  private static Node heading(String title, Node... tools) {
    HBox bar = new HBox(Nodes.text(title, "section-title"), Nodes.spacer());
    bar.getChildren().addAll(tools);
    bar.setAlignment(Pos.CENTER_LEFT);
    bar.setMinHeight(28);
    return bar;
  }
}
