package org.sustain.ui.acquisition;

import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.acquisition.Mix;
import org.sustain.reports.SourcingReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** The cost–availability scatter over the frontier's table. */
final class FrontierView extends VBox {
  FrontierView(Services services, AcquisitionViewModel model, RulesViewModel rules) {
    ChartView<Mix> chart = Nodes.named("mix-chart", new ChartView<>(services));
    chart.onPick(model::pick, model::step);
    chart.onGrab(
        pointer ->
            model.onScreen().flatMap(shown -> LimitDrag.at(pointer, shown, rules, chart::mark)));
    ResultTable<Integer> table =
        Nodes.named("frontier-table", new ResultTable<>(services, "No mixes"));
    table.onSelect(model::pickPoint);

    Label nextStep = Nodes.named("next-step", Nodes.grown(Nodes.text("", "hint")));
    nextStep.setMaxWidth(Double.MAX_VALUE);
    CheckBox nines = Nodes.named("nines", new CheckBox("Magnify near 100%"));
    nines.setMinWidth(USE_PREF_SIZE);
    nines.selectedProperty().bindBidirectional(model.nines());
    Nodes.explain(
        nines, "Spread out high availabilities: 90%, 99% and 99.9% are equally far apart");
    HBox bar =
        new HBox(
            Nodes.named(
                "step-down",
                Nodes.tool(
                    Feather.CHEVRON_LEFT,
                    "Pick the next cheaper mix on the frontier (Left, on the chart)",
                    () -> model.step(-1))),
            Nodes.named(
                "step-up",
                Nodes.tool(
                    Feather.CHEVRON_RIGHT,
                    "Take the next step up the frontier (Right, on the chart)",
                    () -> model.step(1))),
            nextStep,
            nines);

    model
        .live()
        .onReady(
            shown -> {
              chart.show(
                  shown.chart(),
                  shown.summary().headline() + " The left and right arrows walk the frontier.");
              chart.mark(LimitDrag.parked(shown));
              nextStep.setText(shown.nextStep());
              table.show(shown.frontier());
              SourcingReport.placeOnFrontier(shown.sourcing()).ifPresent(table::select);
            });
    SplitPane split = AnswerPane.stacked(chart, table);
    split.setDividerPositions(0.7);
    getStyleClass().add("view");
    getChildren().addAll(Nodes.styled(bar, "bar", "steps"), Nodes.grown(split));
  }
}
