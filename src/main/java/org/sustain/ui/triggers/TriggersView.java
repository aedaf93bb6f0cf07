package org.sustain.ui.triggers;

import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.triggers.Trigger;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.ComponentChooser;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The reliability–sensitivity frontier over the table of triggers. */
public final class TriggersView extends StackPane {
  private static final String ABOUT =
      "Waiting costs reliability but gains sensitivity: the readings tell you more. Click the"
          + " frontier to pick an age, or a row to see a later trigger.\n\n"
          + "The reliability index scores condition; it is not a chance of survival. For risk, read"
          + " the chance of failure.";

  public TriggersView(Workspace workspace) {
    TriggersViewModel model = new TriggersViewModel(workspace);
    Document document = workspace.document();
    ChartView<Double> chart = new ChartView<>(workspace.services());
    chart.setId("frontier-chart");
    chart.onPick(model::pick, model::step);
    ResultTable<Trigger> table = new ResultTable<>(workspace.services(), "No triggers");
    table.setId("trigger-table");
    table.onSelect(trigger -> model.showTrigger(trigger.number()));
    model
        .live()
        .onReady(
            shown -> {
              chart.show(
                  shown.chart(),
                  shown.summary().headline()
                      + " The left and right arrows pick an earlier or later age.");
              table.show(shown.table());
              table.select(shown.trigger());
            });

    Form form = new Form(document);
    Button reset =
        Nodes.named(
            "reset-picks",
            Nodes.button(
                "Reset picked triggers",
                Feather.ROTATE_CCW,
                "Let the preference choose every trigger of this component again",
                model::resetPicks));
    Runnable update =
        () -> {
          form.show(model.fields());
          reset.setDisable(!model.hasPicks());
        };
    Nodes.follow(document.projectProperty(), project -> update.run());
    Nodes.follow(model.cursor().index(), index -> update.run());
    getChildren()
        .add(
            new AnswerPane<>(
                workspace,
                model.live(),
                TriggersViewModel.Shown::summary,
                AnswerPane.stacked(chart, table),
                new ComponentChooser(model.cursor(), "Component"),
                form,
                reset,
                Nodes.text(ABOUT, "hint")));
  }
}
