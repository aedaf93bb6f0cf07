package org.sustain.ui.acquisition;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.charts.OrderAgeCharts;
import org.sustain.reports.OrderAgeReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** Why orders fall when they do, for the offer selected in the table or for the whole system. */
final class OrderingView extends VBox {
  private static final String ABOUT_SYSTEM = "The chosen mix from new, with nothing replaced.";

  private final AcquisitionViewModel model;
  private final ChartView<Void> chart;
  private final ResultTable<OrderAgeReport.Row> table;
  private final Label reason = Nodes.named("order-reason", Nodes.grown(Nodes.text("")));
  private final CheckBox system = Nodes.named("whole-system", new CheckBox("Whole system"));
  private int offer;

  /** The component and supplier that the user selected; until then, the view follows the mix. */
  private List<String> wanted = List.of();

  OrderingView(Services services, AcquisitionViewModel model) {
    this.model = model;
    chart = Nodes.named("order-chart", new ChartView<>(services));
    table = Nodes.named("order-table", new ResultTable<>(services, "No offers"));
    table.onSelect(
        row -> {
          offer = model.onScreen().orElseThrow().orderAges().rows().indexOf(row);
          wanted = key(row);
          system.setSelected(false);
          draw();
        });
    reason.setMaxWidth(Double.MAX_VALUE);
    system.setMinWidth(USE_PREF_SIZE);
    system.setOnAction(event -> draw());
    Nodes.explain(
        system, "Show the chosen mix as a whole, instead of the offer selected in the table");
    model
        .live()
        .onReady(
            shown -> {
              offer = opening(shown);
              table.show(shown.orderAges());
              table.select(shown.orderAges().rows().get(offer));
              draw();
            });
    getStyleClass().add("view");
    getChildren()
        .addAll(
            Nodes.styled(new HBox(reason, system), "bar"),
            Nodes.grown(AnswerPane.stacked(chart, table)));
  }

  private int opening(Shown shown) {
    List<OrderAgeReport.Row> rows = shown.orderAges().rows();
    IntStream selected =
        IntStream.range(0, rows.size()).filter(i -> key(rows.get(i)).equals(wanted));
    IntStream chosen =
        IntStream.range(0, rows.size())
            .filter(i -> OrderAgeReport.isChosen(shown.sourcing(), rows.get(i)));
    return IntStream.concat(selected, chosen).findFirst().orElse(0);
  }

  private static List<String> key(OrderAgeReport.Row row) {
    return List.of(row.component().id(), row.bid().supplier());
  }

  private void draw() {
    model
        .onScreen()
        .ifPresent(
            shown -> {
              OrderAgeReport.Row row = shown.orderAges().rows().get(offer);
              reason.setText(
                  system.isSelected()
                      ? ABOUT_SYSTEM
                      : OrderAgeReport.explanation(shown.sourcing(), row));
              chart.show(
                  system.isSelected()
                      ? shown.systemReliability()
                      : OrderAgeCharts.offer(shown.sourcing(), row),
                  reason.getText());
            });
  }
}
