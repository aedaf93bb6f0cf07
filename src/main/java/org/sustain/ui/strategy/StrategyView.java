package org.sustain.ui.strategy;

import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.sustain.project.Place;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Workspace;

/** The strategy that the project follows: how it fares, over its lines to edit. */
public final class StrategyView extends StackPane implements Editor {
  private final StrategyTable table;

  public StrategyView(Workspace workspace) {
    StrategyViewModel model = new StrategyViewModel(workspace);
    table = new StrategyTable(workspace.services(), model.table());
    AnswerPane<Simulated> pane =
        new AnswerPane<>(workspace, model.live(), StrategyViewModel::summary, new Region());
    pane.keepBeneath(Nodes.shownWhile(model.hasOperations(), table));
    getChildren().add(pane);
  }

  @Override
  public void reveal(Place place) {
    table.reveal(place);
  }
}
