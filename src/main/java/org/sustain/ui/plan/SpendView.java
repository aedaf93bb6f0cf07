package org.sustain.ui.plan;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.planning.Spending;
import org.sustain.project.Keys;
import org.sustain.reports.SpendReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** The spend on parts, as a chart over its tables by period and by supplier. */
final class SpendView extends VBox {
  SpendView(Services services, PlanViewModel model, ObservableValue<Boolean> dated) {
    super(8);
    ChartView<Spending.Slice> chart = Nodes.named("period-chart", new ChartView<>(services));
    ResultTable<Spending.Slice> byPeriod =
        Nodes.named("spend-by-period", new ResultTable<>(services, "Nothing is bought"));
    ResultTable<SpendReport.Account> bySupplier =
        Nodes.named("spend-by-supplier", new ResultTable<>(services, "Nothing is bought"));
    chart.onPick(byPeriod::select, direction -> {});
    model
        .live()
        .onReady(
            shown -> {
              chart.show(shown.spendChart(), "The tables below have the same figures.");
              byPeriod.show(shown.byPeriod());
              bySupplier.show(shown.bySupplier());
            });
    ComboBox<Spending.Period> period =
        Nodes.chooser(
            model.period(),
            List.of(Spending.Period.values()),
            choice -> "By " + Keys.of(choice),
            "How finely to add up the spend");
    Label hint = Nodes.text("", "hint");
    model
        .live()
        .onReady(
            shown ->
                hint.setText(
                    shown.dated().isPresent()
                        ? "Parts only, as they are ordered within the horizon."
                        : "Planned parts only, counted when they are ordered."));
    HBox tools = Nodes.styled(new HBox(10, Nodes.shownWhile(dated, period), hint), "tool-row");
    CheckBox totals = Nodes.named("supplier-totals", new CheckBox("Totals by supplier"));
    totals.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(totals, "Show each supplier's orders and share over the whole plan");
    SplitPane body =
        AnswerPane.stacked(
            chart,
            new StackPane(
                Nodes.shownWhile(totals.selectedProperty().not(), byPeriod),
                Nodes.shownWhile(totals.selectedProperty(), bySupplier)));
    body.setDividerPositions(0.6);
    tools.getChildren().addAll(Nodes.spacer(), totals);
    getChildren().addAll(tools, Nodes.grown(body));
  }
}
