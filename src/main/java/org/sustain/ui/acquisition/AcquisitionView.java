package org.sustain.ui.acquisition;

import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.acquisition.Mix;
import org.sustain.reports.SourcingReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Workspace;

/** The cost–availability scatter over the chosen mix. */
public final class AcquisitionView extends StackPane {
  private static final String ABOUT =
      "Each grey point is one way to choose a supplier and an order timing for every position. On"
          + " the frontier, more availability can only be had for more money.\n\n"
          + "Click a point to pick it; the schedule and the plan follow.";

  public AcquisitionView(Workspace workspace) {
    AcquisitionViewModel model = new AcquisitionViewModel(workspace);
    ChartView<Mix> chart = new ChartView<>(workspace.services());
    chart.setId("mix-chart");
    chart.onPick(model::pick, model::step);
    ResultTable<SourcingReport.Row> table = new ResultTable<>(workspace.services(), "No positions");
    table.setId("mix-table");
    model
        .live()
        .onReady(
            shown -> {
              chart.show(
                  shown.chart(),
                  shown.summary().headline() + " The left and right arrows walk the frontier.");
              table.show(shown.table());
            });
    Button reset =
        Nodes.named(
            "reset-mix",
            Nodes.button(
                "Return to the knee",
                Feather.ROTATE_CCW,
                "Forget the picked mix and follow the frontier's knee",
                model::resetPick));
    reset.disableProperty().bind(model.followsKnee());
    getChildren()
        .add(
            new AnswerPane<>(
                workspace,
                model.live(),
                AcquisitionViewModel.Shown::summary,
                AnswerPane.stacked(chart, table),
                new Form(workspace.document(), model.fields()),
                reset,
                Nodes.text(ABOUT, "hint")));
  }
}
