package org.sustain.ui.strategy;

import java.util.List;
import javafx.scene.layout.StackPane;
import org.sustain.planning.Following;
import org.sustain.project.MissingInputs;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The strategy that the project follows. */
public final class StrategyView extends StackPane {
  public StrategyView(Workspace workspace) {
    Live<Following> live =
        new Live<>(
            workspace,
            Page.STRATEGY,
            project ->
                progress -> {
                  if (project.operations().isEmpty()) {
                    throw new MissingInputs(
                        List.of(
                            new Problem(
                                Place.PROJECT.in("operations"),
                                "A strategy needs operations. Add them first.")));
                  }
                  return workspace.planner().follow(project, progress);
                });
    ResultTable<StrategyReport.Row> table = new ResultTable<>(workspace.services(), "");
    live.onReady(following -> table.show(StrategyReport.table(following)));
    getChildren()
        .add(
            new AnswerPane<>(
                workspace,
                live,
                following -> new Summary(Page.STRATEGY.purpose() + ".", "", following.notes()),
                table));
  }
}
