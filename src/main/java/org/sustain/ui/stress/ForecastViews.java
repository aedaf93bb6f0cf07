package org.sustain.ui.stress;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.VBox;
import org.sustain.planning.StressTest;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.controls.Views;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Services;

/** The views that only a project with operations has. */
record ForecastViews(Services services, Live<StressTestViewModel.Shown> live) {
  /** A title, a header and a row for each of the two other policies. */
  private static final double DIFFERENCES_HEIGHT = 112;

  List<Views.View> views() {
    Label crews = Nodes.named("crews", Nodes.text(""));
    onReady(shown -> crews.setText(shown.crews()));
    return List.of(
        new Views.View("years", "Spend by year", pictured("years", OperationsContent::years)),
        new Views.View(
            "downtime",
            "Downtime",
            new VBox(6, crews, Nodes.grown(pictured("downtime", OperationsContent::downtime)))),
        new Views.View("spares", "Spares", pictured("spares", OperationsContent::spares)));
  }

  Node differences() {
    ResultTable<StressTest.Policy> table =
        Nodes.named("differences", new ResultTable<>(services, "No runs"));
    table.setMinHeight(DIFFERENCES_HEIGHT);
    table.setPrefHeight(DIFFERENCES_HEIGHT);
    onReady(shown -> table.show(shown.differences()));
    return table;
  }

  private <R> Node pictured(
      String id, Function<OperationsContent, OperationsContent.Pictured<R>> part) {
    ChartView<Void> chart = Nodes.named(id + "-chart", new ChartView<>(services));
    ResultTable<R> table = Nodes.named(id, new ResultTable<>(services, "No runs"));
    onReady(
        shown -> {
          chart.show(part.apply(shown).chart(), "The table below has the same figures.");
          table.show(part.apply(shown).table());
        });
    SplitPane split = AnswerPane.stacked(chart, table);
    split.setDividerPositions(0.56);
    return split;
  }

  private void onReady(Consumer<OperationsContent> listener) {
    live.onReady(shown -> shown.operated().ifPresent(listener));
  }
}
