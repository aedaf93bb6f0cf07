package org.sustain.ui.plan;

import java.util.List;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.planning.Spending;
import org.sustain.project.Keys;
import org.sustain.reports.SpendReport;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.controls.Views;
import org.sustain.ui.session.Services;

/** The spend on parts by period and by supplier, and how it leads to the whole cost. */
final class SpendView extends VBox {
  /** That of the chooser, so that the row stays as it is when the chooser goes. */
  private static final double TOOLS_HEIGHT = 34;

  SpendView(
      Services services,
      PlanViewModel model,
      ObservableValue<Boolean> dated,
      ObservableValue<Boolean> operated) {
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
              chart.show(shown.spendChart(), "The table below has the same figures.");
              byPeriod.show(shown.byPeriod());
              bySupplier.show(shown.bySupplier());
            });
    ComboBox<Spending.Period> period =
        Nodes.chooser(
            model.period(),
            List.of(Spending.Period.values()),
            choice -> "By " + Keys.of(choice),
            "How finely to add up the spend");
    ResultTable<DatedBudget.Figure> totals =
        Nodes.named("dated-figures", new ResultTable<>(services, ""));
    model.dated().onReady(shown -> totals.show(shown.figures()));
    HBox tools = Nodes.styled(new HBox(14), "tool-row");
    Views views = new Views(tools);
    SplitPane overTime = AnswerPane.stacked(chart, byPeriod);
    overTime.setDividerPositions(0.6);
    RadioButton first = views.add(new Views.View("periods", "Parts as they are ordered", overTime));
    views.add(new Views.View("suppliers", "Parts by supplier", bySupplier));
    views.addWhile(
        operated, List.of(new Views.View("totals", "From parts to the whole cost", totals)));
    tools
        .getChildren()
        .addAll(
            Nodes.spacer(),
            Nodes.shownWhile(
                first.selectedProperty().and(BooleanExpression.booleanExpression(dated)), period));
    tools.setMinHeight(TOOLS_HEIGHT);
    getChildren().addAll(tools, Nodes.grown(views));
  }
}
