package org.sustain.ui.acquisition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Supplier;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;

/** The page's inputs: the limits, who may supply, and how orders are timed. */
final class RulesView extends VBox {
  private final Document document;
  private final RulesViewModel model;
  private final VBox suppliers = new VBox(6);
  private final VBox locks = new VBox(6);
  private Map<Supplier, CheckBox> boxes = Map.of();

  RulesView(AcquisitionViewModel page, RulesViewModel model, Runnable openStrategy) {
    super(8);
    this.document = page.document();
    this.model = model;
    Button reset =
        Nodes.named(
            "reset-mix",
            Nodes.styled(
                Nodes.button(
                    "Forget my pick",
                    Feather.ROTATE_CCW,
                    "Follow the budget or availability again or, with neither, the best value",
                    page::resetPick),
                "action"));
    reset.disableProperty().bind(page.hasPick().map(picked -> !picked));
    Label hint = Nodes.named("model-hint", Nodes.text("", "hint"));
    hint.textProperty().bind(model.modelHint());
    Label covers = Nodes.named("budget-hint", Nodes.text("", "hint"));
    covers.textProperty().bind(model.budgetHint());
    Hyperlink whole = Nodes.named("whole-spend", new Hyperlink("See all spend under Strategy"));
    whole.setOnAction(event -> openStrategy.run());
    getChildren()
        .addAll(
            new Form(document, model.limitFields()),
            new VBox(covers, whole),
            reset,
            Nodes.text("Suppliers allowed", "form-title"),
            suppliers,
            Nodes.shownWhile(Bindings.isNotEmpty(locks.getChildren()), locks),
            Nodes.text("Ordering", "form-title"),
            new Form(document, List.of(SharedFields.supplyModel())),
            hint,
            new Form(document, model.orderingFields()));
    Nodes.follow(document.projectProperty(), project -> refresh());
  }

  private void refresh() {
    // Rebuilding the boxes would take the keyboard from the one just ticked.
    if (!List.copyOf(boxes.keySet()).equals(model.suppliers())) {
      boxes = new LinkedHashMap<>();
      model.suppliers().forEach(supplier -> boxes.put(supplier, box(supplier)));
      suppliers.getChildren().setAll(boxes.values());
    }
    boxes.forEach(
        (supplier, box) -> box.setSelected(!model.rules().excluded().contains(supplier.id())));
    locks
        .getChildren()
        .setAll(
            model.rules().locked().entrySet().stream()
                .map(lock -> lock(lock.getKey(), lock.getValue()))
                .toList());
  }

  private CheckBox box(Supplier supplier) {
    CheckBox box = Nodes.named("allow-" + supplier.id(), new CheckBox(supplier.label()));
    box.setMnemonicParsing(false);
    box.setOnAction(event -> model.allow(supplier.id(), box.isSelected()));
    Nodes.explain(
        box, "Untick to buy nothing from " + supplier.label() + ", and see what that costs");
    return box;
  }

  private Node lock(String position, String supplier) {
    Label label =
        Nodes.text(position + " locked to " + document.project().supplierLabel(supplier), "hint");
    return Nodes.styled(
        new HBox(
            label,
            Nodes.spacer(),
            Nodes.tool(
                Feather.X, "Unlock " + position, () -> model.lock(position, Optional.empty()))),
        "bar");
  }
}
