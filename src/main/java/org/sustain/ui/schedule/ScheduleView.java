package org.sustain.ui.schedule;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.Method;
import org.sustain.planning.Sweep;
import org.sustain.reports.ComparisonReport;
import org.sustain.reports.SweepReport;
import org.sustain.scheduling.Optimizer;
import org.sustain.text.Figures;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.editing.PenaltyEstimate;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.strategy.PlanBar;

/** The schedule: to see, to change by hand, to optimise, and to understand. */
public final class ScheduleView extends StackPane {
  private static final List<Integer> SECONDS = List.of(3, 10, 60, 600);

  private final ScheduleViewModel model;
  private final GanttPane gantt;
  private final ChartView<Method> comparison;
  private final ResultTable<ComparisonReport.Row> penalties;
  private final ResultTable<ComparisonReport.Row> effects;
  private final ChartView<Void> step;
  private final ResultTable<Integer> steps;
  private final Spinner<Integer> walked = new Spinner<>(1, 1, 1);
  private final ChartView<Sweep.Point> study;
  private final ResultTable<Double> results;
  private Optional<Sweep.Point> studied = Optional.empty();
  private boolean following;

  public ScheduleView(Workspace workspace) {
    Services services = workspace.services();
    model = new ScheduleViewModel(workspace);
    gantt = new GanttPane(workspace, model);
    comparison = new ChartView<>(services);
    penalties = new ResultTable<>(services, "");
    effects = new ResultTable<>(services, "");
    step = new ChartView<>(services);
    steps = new ResultTable<>(services, "");
    study = new ChartView<>(services);
    results = new ResultTable<>(services, "");

    TabPane tabs =
        Nodes.tabs(model.tab(), List.of(TabContent.Tab.values()), tab -> tab.title, this::content);
    model.live().onReady(this::show);
    AnswerPane<Question.Shown> pane =
        new AnswerPane<>(
            workspace,
            model.live(),
            Question.Shown::summary,
            tabs,
            optimiser(),
            Nodes.shownWhile(
                model.tab().isEqualTo(TabContent.Tab.GANTT),
                new ShutdownPanel(model, workspace.document())),
            Nodes.text("What a stop costs", "form-title"),
            new Form(workspace.document(), model.fields()));
    pane.setBottom(new PlanBar(workspace, Page.SCHEDULE));
    pane.offerWhenRefused(estimating(workspace));
    getChildren().add(pane);
  }

  /** No other page needs the price of early and late work, so few projects come with it. */
  private static Node estimating(Workspace workspace) {
    Button estimate =
        Nodes.button(
            "Estimate them",
            Feather.ZAP,
            "Fill the empty penalties with rough figures. Undo takes them back.",
            () -> PenaltyEstimate.fill(workspace));
    return Nodes.shownWhile(
        workspace.document().projectProperty().map(PenaltyEstimate::isWanted),
        new VBox(
            8,
            Nodes.text(
                "To group jobs, this page weighs what it costs to do each one early, and late."
                    + " Sustain can estimate both from each part's life and costs."),
            Nodes.named("estimate-penalties", Nodes.styled(estimate, Styles.ACCENT))));
  }

  private Node content(TabContent.Tab tab) {
    return switch (tab) {
      case GANTT -> gantt;
      case COMPARE -> compare();
      case STEPS -> walkthrough();
      case STUDIES -> studies();
    };
  }

  private Node compare() {
    comparison.onPick(method -> model.look(method, Optional.empty()), direction -> {});
    Stream.of(penalties, effects)
        .forEach(
            table -> {
              table.setMinHeight(136);
              table.setPrefHeight(136);
            });
    return new VBox(
        6, Nodes.grown(comparison), Presentation.makingWay(new VBox(6, penalties, effects)));
  }

  private Node walkthrough() {
    step.onPick(nothing -> {}, model::walk);
    steps.onSelect(index -> model.walk(walked.getValue() - 1, index));
    walked.setPrefWidth(90);
    Nodes.explain(
        walked,
        "The shutdown to walk through. The method is GHLSA: it groups the jobs within reach, tries"
            + " to split them, and searches for the best time.");
    walked
        .valueProperty()
        .addListener(
            (property, before, number) -> {
              if (!following) {
                model.walk(number - 1, 0);
              }
            });
    return withBar(
        AnswerPane.stacked(step, steps),
        Nodes.styled(new Label("Shutdown"), "unit"),
        walked,
        Nodes.button("Back", Feather.ARROW_LEFT, "The previous step", () -> model.walk(-1)),
        Nodes.named(
            "next-step",
            Nodes.button(
                "Next step",
                Feather.ARROW_RIGHT,
                "The next step, running on to the next shutdown",
                () -> model.walk(1))));
  }

  private Node studies() {
    study.setId("study-chart");
    study.onPick(point -> model.look(Method.SAVED, Optional.of(point)), direction -> {});
    Button show =
        Nodes.button(
            "Show the selected row's schedule",
            Feather.CALENDAR,
            "At the joint work factor nearest the project's own. You can also click any point of"
                + " the chart.",
            () -> studied.ifPresent(point -> model.look(Method.SAVED, Optional.of(point))));
    show.setDisable(true);
    results.onSelect(
        value ->
            model
                .live()
                .current()
                .ifPresent(
                    shown -> {
                      double gamma = shown.timetable().project().scheduling().gamma();
                      studied =
                          shown.tabContent() instanceof TabContent.Studied tabContent
                              ? tabContent.study().points().stream()
                                  .filter(point -> point.value() == value)
                                  .min(
                                      Comparator.comparingDouble(
                                          point -> Math.abs(point.gamma() - gamma)))
                              : Optional.empty();
                      show.setDisable(studied.isEmpty());
                    }));
    model.live().onReady(shown -> show.setDisable(true));
    return withBar(
        AnswerPane.stacked(study, results),
        Nodes.styled(new Label("Vary"), "unit"),
        Nodes.chooser(
            model.input(),
            List.of(Sweep.Input.values()),
            SweepReport::name,
            "The input to vary. Every study varies the joint work factor (γ) too."),
        show);
  }

  private static Node withBar(Node body, Node... tools) {
    return new VBox(8, Nodes.styled(new HBox(8, tools), "tool-row"), Nodes.grown(body));
  }

  private Node optimiser() {
    ObjectProperty<Integer> seconds = new SimpleObjectProperty<>(SECONDS.get(1));
    Button start =
        Nodes.named(
            "optimise",
            Nodes.grown(
                Nodes.styled(
                    Nodes.button(
                        "",
                        Feather.ZAP,
                        "Search for a cheaper schedule, keeping the pinned shutdowns. Stopping"
                            + " keeps the best so far.",
                        () -> {
                          if (model.optimising().get()) {
                            model.stop();
                          } else {
                            model.optimise(new Optimizer.Limit.Seconds(seconds.get()));
                          }
                        }),
                    Styles.ACCENT)));
    start.textProperty().bind(model.optimising().map(running -> running ? "Stop" : "Optimise"));
    start.setMaxWidth(Double.MAX_VALUE);
    ComboBox<Integer> duration =
        Nodes.chooser(
            seconds,
            SECONDS,
            time -> time < 60 ? time + " s" : time / 60 + " min",
            "How long to search");
    Hyperlink drop = Nodes.named("drop-adopted", new Hyperlink("Return to the grouped schedule"));
    drop.setOnAction(event -> model.dropAdopted());
    Hyperlink unpin = new Hyperlink();
    unpin
        .textProperty()
        .bind(
            model
                .decisions()
                .map(decided -> "Clear " + Figures.count(decided.pins().size(), "pin")));
    unpin.setOnAction(event -> model.clearPins());
    return new VBox(
        4,
        Nodes.styled(new HBox(6, start, duration), "tool-row"),
        Nodes.shownWhile(model.decisions().map(decided -> !decided.adopted().isEmpty()), drop),
        Nodes.shownWhile(model.decisions().map(decided -> !decided.pins().isEmpty()), unpin));
  }

  private void show(Question.Shown shown) {
    String said = shown.summary().headline();
    if (shown.tabContent() instanceof TabContent.Gantt tabContent) {
      gantt.show(tabContent, said);
    } else if (shown.tabContent() instanceof TabContent.Compare tabContent) {
      comparison.show(tabContent.chart(), said);
      penalties.show(tabContent.penalties());
      effects.show(tabContent.effects());
    } else if (shown.tabContent() instanceof TabContent.Steps tabContent) {
      following = true;
      walked.setValueFactory(
          new SpinnerValueFactory.IntegerSpinnerValueFactory(
              1, shown.timetable().schedule().shutdowns().size(), tabContent.shutdown() + 1));
      following = false;
      step.show(tabContent.chart(), said + " The left and right arrows walk the steps.");
      steps.show(tabContent.table());
      steps.select(tabContent.step());
    } else if (shown.tabContent() instanceof TabContent.Studied tabContent) {
      study.show(tabContent.chart(), said);
      results.show(tabContent.table());
    }
  }
}
