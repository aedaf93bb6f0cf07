package org.sustain.ui.plan;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.Step;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;

/** Explains the selected line of the plan, and leads back to the decisions behind it. */
final class StepPanel extends VBox {
  private final PlanViewModel model;

  StepPanel(PlanViewModel model) {
    super(6);
    this.model = model;
    setId("step-panel");
    Nodes.follow(
        model.selected(),
        selected ->
            model
                .live()
                .current()
                .ifPresent(
                    shown -> {
                      getChildren().clear();
                      selected.ifPresent(step -> show(shown.steps(), step));
                    }));
    // Left in place, but out of use, while the next plan is worked out, so that nothing jumps.
    mouseTransparentProperty().bind(model.selected().map(Optional::isEmpty));
  }

  private void show(StepReport steps, Step step) {
    StepReasons reasons = new StepReasons(steps);
    getChildren()
        .add(
            Nodes.named(
                "step-title",
                Nodes.text(
                    step instanceof Step.Stop stop ? "Shutdown " + stop.number() : steps.what(step),
                    "panel-title")));
    if (step instanceof Step.Stop stop) {
      getChildren().add(Nodes.text(Words.capitalised(StepReport.jobs(stop, 8)) + ".", "hint"));
    }
    getChildren()
        .add(Nodes.named("step-why", Nodes.text(String.join(" ", reasons.why(step)), "hint")));
    model
        .rescue()
        .ifPresent(
            other -> {
              Button change =
                  Nodes.named(
                      "switch-supplier",
                      Nodes.button(
                          "Switch supplier",
                          Feather.REPEAT,
                          "Buy all this position's parts from "
                              + steps.plan().project().supplierLabel(other.bid().supplier())
                              + ". Their life may differ, and so move the shutdowns.",
                          model::switchSupplier));
              change.setMaxWidth(Double.MAX_VALUE);
              getChildren().add(change);
            });
    VBox links = new VBox(2, Nodes.text("This follows from", "form-title"));
    for (StepReasons.Origin origin : reasons.origins(step)) {
      Hyperlink link = new Hyperlink(origin.label());
      link.setOnAction(event -> model.follow(origin));
      links.getChildren().add(link);
    }
    getChildren().add(links);
  }
}
