package org.sustain.ui.acquisition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.charts.SpendChart;
import org.sustain.project.Decisions;
import org.sustain.project.Problem;
import org.sustain.project.Refusal;
import org.sustain.reports.MixBreakdown;
import org.sustain.text.Words;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.strategy.PlanBar;

/** The chosen mix in a sentence, five views of it, and the rules that shape it. */
public final class AcquisitionView extends StackPane {
  private static final int MOST_CONFLICTS = 8;

  public AcquisitionView(Workspace workspace) {
    Services services = workspace.services();
    AcquisitionViewModel model = new AcquisitionViewModel(workspace);
    RulesViewModel rules = new RulesViewModel(workspace.document());
    Tab compare = Nodes.tab("compare", "Compare", new ComparisonView(services, model));
    PositionsView positions = new PositionsView(services, model, rules);
    Tab byPosition = Nodes.tab("positions", "Positions", positions);
    TabPane tabs =
        Nodes.tabs(
            Nodes.tab("frontier", "Frontier", new FrontierView(services, model, rules)),
            byPosition,
            Nodes.tab("costs", "Costs", costs(services, model)),
            compare,
            Nodes.tab("ordering", "Why order then", new OrderingView(services, model)));
    workspace.onReveal(
        place ->
            place
                .keyWithin(Decisions.MIX)
                .ifPresent(
                    id -> {
                      tabs.getSelectionModel().select(byPosition);
                      model.live().whenIdle(() -> positions.select(id));
                    }));
    model.comparing().bind(compare.selectedProperty());

    getStyleClass().add("acquisition");
    getStylesheets()
        .add(requireNonNull(AcquisitionView.class.getResource("acquisition.css")).toExternalForm());
    AnswerPane<Shown> pane =
        new AnswerPane<>(
            workspace,
            model.live(),
            Shown::summary,
            tabs,
            new RulesView(model, rules, () -> workspace.page().set(Page.STRATEGY)));
    pane.setBottom(new PlanBar(workspace, Page.ACQUISITION));
    pane.explainWith(refusal -> conflict(refusal, rules));
    getChildren().add(pane);
  }

  /** Names the parts that the rules leave with no supplier, with a button for each way out. */
  private static Optional<AnswerPane.Notice> conflict(Refusal refusal, RulesViewModel rules) {
    List<String> stranded = rules.stranded();
    if (stranded.isEmpty()
        || refusal.problems().stream()
            .anyMatch(problem -> Page.editing(problem.place()) != Page.ACQUISITION)) {
      return Optional.empty();
    }
    List<Node> lines = new ArrayList<>();
    Problem.merged(refusal.problems()).stream()
        .limit(MOST_CONFLICTS)
        .forEach(problem -> lines.add(Nodes.text(problem.sentence())));
    FlowPane buttons = Nodes.named("remedies", new FlowPane(8, 8));
    for (RulesViewModel.Remedy remedy : rules.remedies().stream().limit(MOST_CONFLICTS).toList()) {
      Button button =
          Nodes.button(remedy.label(), Feather.ROTATE_CCW, "Take this rule back", remedy.action());
      button.setMnemonicParsing(false);
      buttons.getChildren().add(button);
    }
    lines.add(buttons);
    return Optional.of(
        new AnswerPane.Notice(
            "Your rules leave " + Words.all(stranded, 3) + " with no supplier.", lines));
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
}
