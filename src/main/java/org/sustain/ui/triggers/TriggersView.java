package org.sustain.ui.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.charts.FrontierChart;
import org.sustain.charts.LifeCharts;
import org.sustain.charts.Spot;
import org.sustain.plot.Chart;
import org.sustain.triggers.Trigger;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.strategy.PlanBar;

/** One component's triggers: choosing them, and seeing what the choice costs and risks. */
public final class TriggersView extends StackPane {
  private final Services services;
  private final TriggersViewModel model;
  private final List<ChartView<Spot>> byAge = new ArrayList<>();
  private final ChartView<Spot> frontier;
  private final ChartView<Spot> reliability;
  private final ChartView<Spot> moved;
  private final ChartView<Spot> travelled;
  private final ChartView<Spot> sensitivity;
  private final ChartView<Spot> slope;
  private final ChartView<Spot> losses;
  private final ChartView<Spot> paths;
  private final ChartView<Spot> drivers;
  private final ChartView<Spot> band;
  private final ChartView<Spot> outlook;
  private final ResultTable<Trigger> triggers;
  private final ResultTable<Trigger> moves;
  private final ResultTable<Trigger> ranges;
  private final ResultTable<Trigger> ahead;
  private final PolicyPane policies;
  private final Optional<String> lessonView;

  public TriggersView(Workspace workspace) {
    services = workspace.services();
    model = new TriggersViewModel(workspace);
    lessonView = workspace.lessonView();
    frontier = Nodes.named("frontier-chart", linked());
    reliability = Nodes.named("reliability-chart", byAge());
    moved = Nodes.named("effect-chart", byAge());
    travelled = linked();
    sensitivity = byAge();
    slope = byAge();
    losses = byAge();
    paths = byAge();
    drivers = Nodes.grown(new ChartView<Spot>(services));
    band = byAge();
    outlook = linked();
    triggers = Nodes.named("trigger-table", table("None: the part is left to fail"));
    moves = table("None: the part is left to fail");
    ranges = table("No triggers");
    ahead = new ResultTable<>(services, "Nothing is planned");
    policies = new PolicyPane(services, model);
    frontier.setPrefWidth(760);
    moved.setPrefWidth(760);
    makeDraggable();

    TabPane tabs =
        Nodes.tabs(model.tab(), List.of(TabContent.Tab.values()), tab -> tab.title, this::content);
    model.live().onReady(this::show);
    model.age().addListener((property, before, now) -> markCursor());
    AnswerPane<Question.Shown> pane =
        new AnswerPane<>(
            workspace,
            model.live(),
            Question.Shown::summary,
            tabs,
            new TriggerPanel(workspace.document(), model));
    pane.setBottom(new PlanBar(workspace, Page.TRIGGERS, model.componentId()));
    getChildren().add(pane);
  }

  /** Beside a lesson's panel there is room for fewer charts. */
  private Node content(TabContent.Tab tab) {
    return switch (tab) {
      case FRONTIER ->
          AnswerPane.stacked(
              new HBox(
                  8,
                  Nodes.shownWhile(frontier.disabledProperty().not(), frontier),
                  Nodes.shownWhile(
                      frontier.disabledProperty().map(gone -> gone || lessonView.isEmpty()),
                      reliability)),
              triggers);
      case EFFECTS ->
          AnswerPane.stacked(
              new HBox(8, moved, Nodes.shownWhile(travelled.disabledProperty().not(), travelled)),
              moves);
      case SENSITIVITY ->
          new HBox(
              8,
              lessonView.isPresent() ? sensitivity : Nodes.grown(new VBox(8, sensitivity, slope)),
              Nodes.shownWhile(losses.disabledProperty().not(), losses));
      case CONDITIONS -> new HBox(8, paths, drivers);
      case POLICIES -> policies;
      case UNCERTAINTY -> AnswerPane.stacked(band, ranges);
      case IN_SERVICE ->
          Nodes.shownWhile(outlook.disableProperty().not(), AnswerPane.stacked(outlook, ahead));
    };
  }

  private ChartView<Spot> linked() {
    ChartView<Spot> chart = Nodes.grown(new ChartView<Spot>(services));
    chart.onHover(spot -> model.age().set(spot.map(Spot::age)));
    return chart;
  }

  private ChartView<Spot> byAge() {
    ChartView<Spot> chart = linked();
    chart.onPick(spot -> model.showTrigger(spot.trigger()), model.picks()::step);
    byAge.add(chart);
    return chart;
  }

  private ResultTable<Trigger> table(String whenEmpty) {
    ResultTable<Trigger> table = new ResultTable<>(services, whenEmpty);
    table.onSelect(trigger -> model.showTrigger(trigger.number()));
    return table;
  }

  private void makeDraggable() {
    frontier.onPick(model::click, model.picks()::step);
    frontier.onGrab(
        pointer ->
            inView()
                .filter(
                    trigger ->
                        pointer
                            .pick()
                            .filter(spot -> spot.trigger() == trigger.number())
                            .isPresent())
                .map(
                    trigger -> {
                      Object gesture = new Object();
                      return to -> model.picks().pickReliability(to.x(), gesture);
                    }));
    reliability.onGrab(
        pointer ->
            inView()
                .filter(
                    trigger ->
                        pointer.fromX(trigger.time()) < 10
                            && pointer.fromY(trigger.reliabilityBefore()) < 10)
                .map(
                    trigger -> {
                      Object gesture = new Object();
                      return to -> model.picks().pick(to.x(), gesture);
                    }));
  }

  private Optional<Trigger> inView() {
    return model.live().current().flatMap(Question.Shown::trigger);
  }

  private void show(Question.Shown shown) {
    String said = shown.summary().headline();
    if (shown.tabContent() instanceof TabContent.Choosing tabContent) {
      showIfAny(
          frontier,
          tabContent.frontier().filter(chart -> !lessonView.equals(Optional.of("reliability"))),
          said + " The left and right arrows pick an earlier or later age.");
      reliability.show(tabContent.reliability(), said);
      triggers.show(tabContent.table());
      shown.trigger().ifPresent(triggers::select);
    } else if (shown.tabContent() instanceof TabContent.Effects tabContent) {
      moved.show(tabContent.moved(), said + " " + shown.summary().detail());
      showIfAny(travelled, tabContent.frontier(), "Its shape stays, and the ages move along it.");
      moves.show(tabContent.table());
      shown.trigger().ifPresent(moves::select);
    } else if (shown.tabContent() instanceof TabContent.Sensitivity tabContent) {
      sensitivity.show(tabContent.sensitivity(), said);
      slope.show(tabContent.slope(), said);
      showIfAny(
          losses,
          tabContent.losses(),
          "Waiting loses reliability and gains sensitivity. The lines cross at the balanced age.");
    } else if (shown.tabContent() instanceof TabContent.Conditions tabContent) {
      paths.show(tabContent.paths(), said);
    } else if (shown.tabContent() instanceof TabContent.Policies tabContent) {
      policies.show(tabContent, said);
    } else if (shown.tabContent() instanceof TabContent.Uncertain tabContent) {
      band.show(tabContent.band(), said);
      ranges.show(tabContent.table());
      shown.trigger().ifPresent(ranges::select);
    } else if (shown.tabContent() instanceof TabContent.InService tabContent) {
      showIfAny(outlook, Optional.of(tabContent.chart()), said);
      ahead.show(tabContent.table());
    } else {
      showIfAny(outlook, Optional.empty(), said);
    }
    markCursor();
  }

  private static void showIfAny(
      ChartView<Spot> view, Optional<Chart<Spot>> chart, String description) {
    view.setDisable(chart.isEmpty());
    chart.ifPresent(found -> view.show(found, description));
  }

  private void markCursor() {
    model
        .live()
        .current()
        .ifPresent(
            shown -> {
              Optional<Double> age = model.age().get();
              byAge.forEach(chart -> chart.mark(age.map(LifeCharts::cursor).orElse(List.of())));
              frontier.mark(
                  age.map(at -> FrontierChart.cursor(shown.life().chain(), at)).orElse(List.of()));
              if (shown.tabContent() instanceof TabContent.Conditions tabContent) {
                drivers.show(
                    tabContent
                        .charts()
                        .drivers(
                            age.or(() -> shown.trigger().map(Trigger::time))
                                .orElseGet(() -> shown.life().chain().life().run())),
                    "");
              }
            });
  }
}
