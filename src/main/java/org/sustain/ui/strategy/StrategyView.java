package org.sustain.ui.strategy;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.operations.Strategy;
import org.sustain.project.Decisions;
import org.sustain.project.Place;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.watch.WatchPane;

/** The best strategy found, or any other that the user picks: its figures over its details. */
public final class StrategyView extends StackPane implements Editor {
  private final StrategyTable table;
  private final SearchBar bar;
  private final TabPane tabs;
  private final Tab lines;
  private final RadioButton editing;
  private final Tab compare;

  public StrategyView(Workspace workspace) {
    StrategyViewModel model = new StrategyViewModel(workspace);
    AimViewModel aim = new AimViewModel(workspace.document(), model.shown());
    KeptViewModel kept = new KeptViewModel(workspace, model);
    ReasonsViewModel reasons = new ReasonsViewModel(workspace, model.shown());
    ReasonsTabs explained = new ReasonsTabs(workspace, model, reasons);
    bar = new SearchBar(workspace.document(), model, aim, kept);
    workspace.lessonView().ifPresent(view -> bar.hideAim());
    table = new StrategyTable(workspace.services(), model.table(), reasons.component()::set);
    ChoiceTab whatToDo = new ChoiceTab("lines", "What to do");
    whatToDo.add("words", "In plain words", table.instructions());
    editing = whatToDo.add("table", "As a table, to edit and lock", table);
    explained.addSpares(whatToDo);
    lines = whatToDo;
    compare = ComparePane.tab(workspace, model, kept);
    Tab watch = WatchPane.tab(workspace, model.shown().map(shown -> shown.flatMap(Shown::better)));
    tabs =
        Nodes.tabs(
            Nodes.tab("frontier", "Trade-off", frontier(workspace.services(), model)),
            lines,
            explained.why(),
            WhatIfPane.tab(workspace, model),
            explained.howSure(),
            compare,
            watch);

    CautionList cautions = new CautionList();
    AnswerPane<Shown> pane =
        new AnswerPane<>(workspace, model.live(), model::summary, new Region());
    // A fleet's timeline needs the whole of a projector's screen.
    VBox foot = new VBox(cautions);
    Stream.of(pane.getCenter(), bar, foot)
        .forEach(node -> Presentation.makingWay(node, watch.selectedProperty()));
    pane.keepBeneath(
        Nodes.shownWhile(model.hasOperations(), new VBox(4, bar, Nodes.grown(tabs), foot)));
    getChildren().add(Nodes.styled(pane, "strategy"));
    Runnable update =
        () -> {
          model.shown().getValue().ifPresent(shown -> pane.say(model.summary(shown)));
          if (!(model.live().outcome().get() instanceof Outcome.Solving)) {
            cautions.show(Caution.about(workspace, model, aim));
          }
        };
    Stream.<ObservableValue<?>>of(
            model.shown(),
            model.live().outcome(),
            model.search().running(),
            model.search().obstacle())
        .forEach(value -> value.addListener((property, before, now) -> update.run()));
    update.run();
  }

  @Override
  public void reveal(Place place) {
    if (place.steps().contains(Decisions.AIM.key())) {
      bar.focusOnAim();
    } else if (place.steps().contains(Decisions.KEPT_STRATEGIES.key())) {
      tabs.getSelectionModel().select(compare);
    } else {
      tabs.getSelectionModel().select(lines);
      editing.setSelected(true);
      // A table that was out of sight has no size yet, and so could not scroll to the place.
      applyCss();
      layout();
      table.reveal(place);
    }
  }

  private static Node frontier(Services services, StrategyViewModel model) {
    ChartView<Strategy> chart = Nodes.named("strategy-chart", new ChartView<>(services));
    chart.onPick(model::show, model::step);
    BusyOverlay overlay = new BusyOverlay(chart);
    Nodes.follow(
        model.shown(),
        shown ->
            shown.ifPresentOrElse(
                now -> {
                  chart.show(
                      now.chart().chart(),
                      "Click a point, or press the left and right arrows, to see its strategy.");
                  overlay.lift();
                },
                () -> overlay.drop("")));
    return overlay;
  }
}
