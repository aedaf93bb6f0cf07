package org.sustain.ui.strategy;

import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.project.Place;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Workspace;

/** The strategy that the project follows: how it fares, over its lines to edit. */
public final class StrategyView extends StackPane implements Editor {
  private static final String ABOUT =
      "Spend is what you pay: parts, work, holding, stock-outs and the setup of each stop. Cost"
          + " adds the downtime penalty for the time that units are stopped.";
  private static final String EDITING =
      "Type in a cell to save that component's line. Until then it follows your choices under"
          + " Triggers and Acquisition, with no spares.";

  private final StrategyTable table;

  public StrategyView(Workspace workspace) {
    StrategyViewModel model = new StrategyViewModel(workspace);
    table = new StrategyTable(workspace.services(), model.table());
    VBox inputs =
        new VBox(
            10,
            new Form(workspace.document(), StrategyViewModel.fields()),
            Nodes.text(EDITING, "hint"));
    AnswerPane<Simulated> pane =
        new AnswerPane<>(
            workspace,
            model.live(),
            StrategyViewModel::summary,
            new Region(),
            Nodes.shownWhile(model.hasOperations(), inputs),
            Nodes.text(ABOUT, "hint"));
    pane.keepBeneath(Nodes.shownWhile(model.hasOperations(), table));
    getChildren().add(pane);
  }

  @Override
  public void reveal(Place place) {
    table.reveal(place);
  }
}
