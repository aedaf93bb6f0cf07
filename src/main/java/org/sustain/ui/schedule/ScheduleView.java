package org.sustain.ui.schedule;

import java.util.Optional;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.sustain.charts.GanttChart;
import org.sustain.reports.ScheduleReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Workspace;

/** The Gantt chart over the tables of shutdowns and penalties. */
public final class ScheduleView extends StackPane {
  private static final String ABOUT =
      "Each shutdown costs a setup, so it pays to do some jobs a little early or late and share"
          + " one.\n\n"
          + "Lives follow the suppliers chosen under Acquisition, and picked triggers set due"
          + " times.";

  public ScheduleView(Workspace workspace) {
    ScheduleViewModel model = new ScheduleViewModel(workspace);
    ChartView<Integer> chart = new ChartView<>(workspace.services());
    chart.setId("gantt-chart");
    chart.onPick(model::select, model::step);
    ResultTable<ScheduleReport.Row> table = new ResultTable<>(workspace.services(), "No shutdowns");
    table.setId("shutdown-table");
    table.onSelect(row -> model.select(row.number() - 1));
    ResultTable<ScheduleReport.Share> penalties = new ResultTable<>(workspace.services(), "");
    penalties.setMinWidth(310);
    penalties.setMaxWidth(310);

    Runnable draw =
        () ->
            model
                .live()
                .current()
                .ifPresent(
                    shown -> {
                      Optional<ScheduleReport.Row> row = model.selectedRow();
                      chart.show(
                          row.map(
                                  found ->
                                      shown.chart().with(GanttChart.highlight(found.shutdown())))
                              .orElse(shown.chart()),
                          shown.summary().headline()
                              + " The left and right arrows select a shutdown.");
                      row.ifPresent(table::select);
                    });
    model
        .live()
        .onReady(
            shown -> {
              table.show(shown.table());
              penalties.show(shown.penalties());
              draw.run();
            });
    model.selected().addListener((property, before, now) -> draw.run());
    getChildren()
        .add(
            new AnswerPane<>(
                workspace,
                model.live(),
                ScheduleViewModel.Shown::summary,
                AnswerPane.stacked(chart, new HBox(12, Nodes.grown(table), penalties)),
                new Form(workspace.document(), model.fields()),
                Nodes.text(ABOUT, "hint")));
  }
}
