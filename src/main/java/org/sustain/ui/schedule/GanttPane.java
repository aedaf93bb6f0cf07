package org.sustain.ui.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.charts.GanttChart;
import org.sustain.planning.Method;
import org.sustain.plot.Layer;
import org.sustain.project.Keys;
import org.sustain.reports.ScheduleReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Workspace;

/** The Gantt chart with its tools, over the table of shutdowns. */
final class GanttPane extends VBox {
  private final GanttViewModel gantt;
  private final ChartView<GanttChart.Visit> chart;
  private final ResultTable<ScheduleReport.Row> table;
  private List<ScheduleReport.Row> rows = List.of();

  GanttPane(Workspace workspace, ScheduleViewModel model) {
    gantt = model.gantt();
    chart = new ChartView<>(workspace.services());
    chart.setId("gantt-chart");
    chart.onPick(gantt::select, gantt::step);
    chart.onGrab(gantt::grab);
    table = new ResultTable<>(workspace.services(), "No shutdowns");
    table.setId("shutdown-table");
    table.onSelect(row -> gantt.select(row.number() - 1));
    gantt.selectedTime().addListener((property, before, now) -> mark());
    gantt.sketch().addListener((property, before, now) -> mark());

    CheckBox dates = new CheckBox("Dates");
    dates.selectedProperty().bindBidirectional(model.dates());
    dates.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(dates, "Show calendar dates rather than time in use");
    ComboBox<Method> shown =
        Nodes.chooser(
            model.method(),
            List.of(Method.SAVED, Method.GHLSA, Method.BASELINE),
            method -> method == Method.SAVED ? "In use" : ScheduleReport.name(method),
            "The schedule to look at. Only the one in use can be changed.");
    ObservableValue<Boolean> whatIf = model.whatIf().map(Optional::isPresent);
    HBox own = new HBox(8, shown, Nodes.styled(new Label("Drag"), "unit"), tools(model));
    own.setAlignment(Pos.CENTER_LEFT);
    HBox other =
        new HBox(
            8,
            Nodes.button(
                "Back to my schedule",
                Feather.ARROW_LEFT,
                "Leave the what-if",
                () -> model.whatIf().set(Optional.empty())),
            Nodes.button(
                "Use these settings",
                Feather.CHECK,
                "Make the what-if's settings the project's own",
                model::keepWhatIf));
    HBox bar =
        Nodes.styled(
            new HBox(
                12,
                Nodes.shownWhile(whatIf.map(looking -> !looking), own),
                Nodes.shownWhile(whatIf, other),
                Nodes.spacer(),
                Nodes.shownWhile(
                    workspace
                        .document()
                        .projectProperty()
                        .map(project -> project.calendar().isSet()),
                    dates),
                Nodes.filter(model.filter())),
            "tool-row");
    SplitPane body = AnswerPane.stacked(chart, table);
    body.setDividerPositions(0.7);
    setSpacing(8);
    // A lesson shows the bar only as the way back from a look at another schedule.
    ObservableValue<Boolean> wanted =
        whatIf.flatMap(
            looking ->
                model
                    .method()
                    .map(
                        method ->
                            looking || method != Method.SAVED || workspace.lessonView().isEmpty()));
    getChildren().addAll(Nodes.shownWhile(wanted, bar), Nodes.grown(body));
  }

  void show(TabContent.Gantt tabContent, String description) {
    rows = tabContent.table().rows();
    chart.show(tabContent.chart(), description + " The left and right arrows select a shutdown.");
    table.show(tabContent.table());
    mark();
  }

  private Node tools(ScheduleViewModel model) {
    SegmentedButton tools = new SegmentedButton();
    for (GanttViewModel.Tool tool : GanttViewModel.Tool.values()) {
      ToggleButton button =
          switch (tool) {
            case SHUTDOWN -> toggle("Shutdown", "Drag a shutdown to another time");
            case JOB -> toggle("Job", "Drag a job into another shutdown, or out to one of its own");
            case BLACKOUT ->
                toggle("Blackout", "Drag out a stretch in which no shutdown may start");
          };
      button.setId("tool-" + Keys.of(tool));
      button.setOnAction(
          event -> {
            button.setSelected(true);
            gantt.tool().set(tool);
          });
      button.setSelected(tool == gantt.tool().get());
      tools.getButtons().add(button);
    }
    tools.disableProperty().bind(model.method().isNotEqualTo(Method.SAVED));
    return tools;
  }

  private static ToggleButton toggle(String text, String help) {
    ToggleButton button = new ToggleButton(text);
    Nodes.explain(button, help);
    return button;
  }

  private void mark() {
    int index = gantt.selected();
    List<Layer> marks =
        new ArrayList<>(
            gantt
                .sketch()
                .get()
                .map(range -> GanttChart.sketch(range.start(), range.end()))
                .stream()
                .toList());
    if (index >= 0 && index < rows.size()) {
      marks.add(GanttChart.highlight(rows.get(index).shutdown().time()));
      table.select(rows.get(index));
    }
    chart.mark(marks);
  }
}
