package org.sustain.ui.stress;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Keys;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.text.Figures;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.controls.Views;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** How the plan fares when failures and deliveries are left to chance. */
public final class StressTestTab extends Tab {
  private static final String ABOUT =
      "Each run plays the whole plan out once, with random failures and lead times. Shutdowns keep"
          + " their dates and never wait for a part, and both they and failures count as downtime.";
  private static final String ABOUT_OPERATIONS =
      "Each run follows the strategy over the costing period, with random failures and lead times."
          + " A job waits for its part and a crew.";
  private static final String SEE_TABLE = "The table below has the main figures.";

  /** A title, a header and a row for each policy. */
  private static final double RANGES_HEIGHT = 136;

  private final Services services;
  private final StressTestViewModel model;

  private final Node panel;

  /** Its runs wait until the plan has been answered, and the tab is in view. */
  public StressTestTab(Workspace workspace, ObservableBooleanValue planAnswered) {
    super(Section.STRESS_TEST.title());
    setId("tab-stress-test");
    services = workspace.services();
    model = new StressTestViewModel(workspace, selectedProperty().and(planAnswered));
    VBox choices = new VBox(5, Nodes.text("Show", "field-label"));
    Views views = new Views(choices);
    for (StressMeasure measure : StressMeasure.values()) {
      views.add(new Views.View(Keys.of(measure), measure.label(), spread(measure)));
    }
    ForecastViews forecast = new ForecastViews(services, model.live());
    views.addWhile(model.hasOperations(), forecast.views());
    views.add(new Views.View("culprits", "Worst positions", culprits()));
    views.add(
        new Views.View(
            "averages",
            "Side by side",
            new VBox(
                6,
                Nodes.shownWhile(model.hasOperations(), forecast.differences()),
                Nodes.grown(averages()))));
    StackPane assumptions = new StackPane();
    views.add(new Views.View("assumptions", "Assumptions", assumptions));
    Label about = Nodes.text("", "hint");
    Nodes.follow(
        model.hasOperations(),
        has -> {
          assumptions
              .getChildren()
              .setAll(
                  assumptions(
                      has ? StressReport.ASSUMPTIONS_WITH_OPERATIONS : StressReport.ASSUMPTIONS));
          about.setText(has ? ABOUT_OPERATIONS : ABOUT);
        });
    panel = Nodes.shownWhile(selectedProperty(), new VBox(10, choices, runs(), seed(), about));
    setContent(
        AnswerPane.within(
            "stress", workspace, model.live(), StressTestViewModel.Shown::summary, views));
  }

  /** What belongs in the page's side panel. It takes room only while the tab is in view. */
  public Node panel() {
    return panel;
  }

  private Node spread(StressMeasure measure) {
    ChartView<Void> chart = Nodes.named("histogram-" + Keys.of(measure), new ChartView<>(services));
    ResultTable<StressReport.Ranged> table =
        Nodes.named("ranges-" + Keys.of(measure), new ResultTable<>(services, "No runs"));
    table.setMinHeight(RANGES_HEIGHT);
    table.setPrefHeight(RANGES_HEIGHT);
    model
        .live()
        .onReady(
            shown -> {
              chart.show(shown.spread(measure).histogram(), SEE_TABLE);
              table.show(shown.spread(measure).ranges());
            });
    return new VBox(6, Nodes.grown(chart), Presentation.makingWay(table));
  }

  private Node averages() {
    ResultTable<StressReport.Average> table =
        Nodes.named("averages", new ResultTable<>(services, "No runs"));
    model.live().onReady(shown -> table.show(shown.averages()));
    return table;
  }

  private Node culprits() {
    ChartView<Void> chart = Nodes.named("culprit-chart", new ChartView<>(services));
    ResultTable<StressReport.Culprit> table =
        Nodes.named("culprits", new ResultTable<>(services, "No positions"));
    model
        .live()
        .onReady(
            shown -> {
              chart.show(shown.culpritChart(), SEE_TABLE);
              table.show(shown.culprits());
            });
    SplitPane split = AnswerPane.stacked(chart, table);
    split.setDividerPositions(0.6);
    return split;
  }

  private static Node assumptions(List<StressReport.Assumption> all) {
    GridPane grid = Nodes.named("assumptions", new GridPane(18, 10));
    for (StressReport.Assumption assumption : all) {
      Label topic = Nodes.styled(new Label(assumption.topic()), "section-title");
      topic.setMinWidth(Region.USE_PREF_SIZE);
      GridPane.setValignment(topic, VPos.TOP);
      grid.addRow(grid.getRowCount(), topic, Nodes.text(assumption.text()));
    }
    ScrollPane scroll = Nodes.scrolling(grid);
    scroll.setFocusTraversable(true);
    scroll.setAccessibleText("Assumptions");
    return scroll;
  }

  private Node runs() {
    ComboBox<Integer> runs =
        Nodes.named(
            "runs",
            Nodes.chooser(
                model.runs(),
                StressTestViewModel.RUN_CHOICES,
                count ->
                    count == StressTestViewModel.USUAL_RUNS
                        ? "Usual"
                        : Figures.number(count.doubleValue()),
                "How many times to play the plan out. More runs take longer and narrow the"
                    + " margins. Usual is 2,000, or fewer for a large fleet."));
    runs.setMaxWidth(Double.MAX_VALUE);
    return Nodes.styled(new VBox(label("Runs", runs), runs), "field");
  }

  private Node seed() {
    TextField seed = Nodes.named("seed", Nodes.grown(new TextField()));
    seed.textProperty().bindBidirectional(model.seedText());
    seed.setOnAction(event -> model.commitSeed());
    seed.focusedProperty().addListener((property, before, focused) -> model.commitSeed());
    Nodes.explain(seed, "Picks the random numbers. The same seed always gives the same result.");
    HBox row =
        new HBox(
            4,
            seed,
            Nodes.named(
                "next-seed",
                Nodes.tool(Feather.SHUFFLE, "Run again with the next seed", model::nextSeed)));
    row.setAlignment(Pos.CENTER_LEFT);
    Label fault = Nodes.named("seed-fault", Nodes.text("", "fault"));
    fault.textProperty().bind(model.seedFault());
    return Nodes.styled(
        new VBox(label("Seed", seed), row, Nodes.shownWhile(model.seedFault().isNotEmpty(), fault)),
        "field");
  }

  private static Label label(String text, Node input) {
    Label label = Nodes.text(text, "field-label");
    label.setLabelFor(input);
    return label;
  }
}
