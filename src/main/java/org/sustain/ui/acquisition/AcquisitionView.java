package org.sustain.ui.acquisition;

import static java.util.Objects.requireNonNull;

import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.sustain.charts.SpendChart;
import org.sustain.reports.MixBreakdown;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The chosen mix in a sentence, five views of it, and the rules that shape it. */
public final class AcquisitionView extends StackPane {
  public AcquisitionView(Workspace workspace) {
    Services services = workspace.services();
    AcquisitionViewModel model = new AcquisitionViewModel(workspace);
    RulesViewModel rules = new RulesViewModel(workspace.document());
    Tab compare = tab("compare", "Compare", new ComparisonView(services, model));
    TabPane tabs =
        Nodes.tabs(
            tab("frontier", "Frontier", new FrontierView(services, model, rules)),
            tab("positions", "Positions", new PositionsView(services, model, rules)),
            tab("costs", "Costs", costs(services, model)),
            compare,
            tab("ordering", "Why order then", new OrderingView(services, model)));
    workspace
        .lessonView()
        .ifPresent(
            view ->
                tabs.getTabs().stream()
                    .filter(tab -> tab.getId().equals("tab-" + view))
                    .forEach(tabs.getSelectionModel()::select));
    model.comparing().bind(compare.selectedProperty());

    getStyleClass().add("acquisition");
    getStylesheets()
        .add(requireNonNull(AcquisitionView.class.getResource("acquisition.css")).toExternalForm());
    getChildren()
        .add(
            new AnswerPane<>(
                workspace, model.live(), Shown::summary, tabs, new RulesView(model, rules)));
  }

  private static Node costs(Services services, AcquisitionViewModel model) {
    ChartView<Void> chart = Nodes.named("spend-chart", new ChartView<>(services));
    ResultTable<MixBreakdown.Spend> table =
        Nodes.named("spend-table", new ResultTable<>(services, "Nothing is bought"));
    model
        .live()
        .onReady(
            shown -> {
              chart.show(
                  SpendChart.of(shown.spend().rows(), shown.project().units()),
                  "The table below has the same figures.");
              table.show(shown.spend());
            });
    return AnswerPane.stacked(chart, table);
  }

  private static Tab tab(String id, String title, Node content) {
    Tab tab = new Tab(title, content);
    tab.setId("tab-" + id);
    return tab;
  }
}
