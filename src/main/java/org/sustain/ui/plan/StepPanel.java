package org.sustain.ui.plan;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Step;
import org.sustain.reports.Dates;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;

/** Explains the selected line of the plan, and leads back to the decisions behind it. */
final class StepPanel extends VBox {
  private final PlanViewModel model;
  private final Label effect = Nodes.named("switch-effect", Nodes.text("", "hint"));

  StepPanel(PlanViewModel model) {
    super(6);
    this.model = model;
    setId("step-panel");
    effect.textProperty().bind(model.switching().effect());
    Nodes.follow(
        model.selected(),
        selected ->
            model
                .live()
                .current()
                .filter(shown -> shown.dated().isEmpty())
                .ifPresent(
                    shown -> {
                      getChildren().clear();
                      selected.ifPresent(step -> show(shown.steps(), step));
                    }));
    DatedViewModel dated = model.dated();
    Nodes.follow(
        dated.selected(),
        selected ->
            dated
                .current()
                .ifPresent(
                    shown -> {
                      getChildren().clear();
                      selected.ifPresent(entry -> show(shown, entry));
                    }));
    // An empty plan changes no selection, and so would leave the last line in place.
    model
        .live()
        .onReady(
            shown -> {
              if (isIdle()) {
                getChildren().clear();
              }
            });
    // Left in place, but out of use, while the next plan is worked out, so that nothing jumps.
    mouseTransparentProperty()
        .bind(Bindings.createBooleanBinding(this::isIdle, model.selected(), dated.selected()));
  }

  private boolean isIdle() {
    return model.selected().get().isEmpty() && model.dated().selected().get().isEmpty();
  }

  private void show(DatedViewModel.Shown shown, DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Stop stop) {
      title("Shutdown " + stop.number() + (shown.plan().isFleet() ? ": " + stop.unit() : ""));
      getChildren().add(Nodes.text(Words.capitalised(shown.words().work(stop, 8)) + ".", "hint"));
    } else {
      title(shown.words().what(entry));
    }
    if (!model.entriesFor(entry).isEmpty()) {
      Button mark =
          Nodes.button(
              entry instanceof DatedPlan.Buy ? "Mark as ordered" : "Mark as done",
              Feather.CHECK,
              "Log it for "
                  + Dates.moment(shown.plan().project(), 0)
                  + ". The date can be corrected on the Today page.",
              model::markSelected);
      mark.setMaxWidth(Double.MAX_VALUE);
      getChildren().add(Nodes.named("mark-step", mark));
    }
    why(shown.reasons().why(entry));
    offerSwitch();
    links(shown.reasons().origins(entry));
  }

  private void show(StepReport steps, Step step) {
    StepReasons reasons = new StepReasons(steps);
    title(step instanceof Step.Stop stop ? "Shutdown " + stop.number() : steps.what(step));
    if (step instanceof Step.Stop stop) {
      getChildren().add(Nodes.text(Words.capitalised(StepReport.jobs(stop, 8)) + ".", "hint"));
    }
    why(reasons.why(step));
    offerSwitch();
    links(reasons.origins(step));
  }

  private void offerSwitch() {
    model
        .switching()
        .offered()
        .ifPresent(
            offer -> {
              Button change =
                  Nodes.named(
                      "switch-supplier",
                      Nodes.button(
                          "Switch supplier",
                          Feather.REPEAT,
                          offer.scope(),
                          model.switching()::apply));
              change.setMaxWidth(Double.MAX_VALUE);
              getChildren().addAll(change, Nodes.text(offer.scope(), "hint"), effect);
            });
  }

  private void title(String text) {
    getChildren().add(Nodes.named("step-title", Nodes.text(text, "panel-title")));
  }

  private void why(List<String> sentences) {
    getChildren().add(Nodes.named("step-why", Nodes.text(String.join(" ", sentences), "hint")));
  }

  private void links(List<StepReasons.Origin> origins) {
    VBox links = new VBox(2, Nodes.text("This follows from", "form-title"));
    for (StepReasons.Origin origin : origins) {
      Hyperlink link = new Hyperlink(origin.label());
      link.setMnemonicParsing(false);
      link.setWrapText(true);
      link.setOnAction(event -> model.follow(origin));
      links.getChildren().add(link);
    }
    getChildren().add(links);
  }
}
