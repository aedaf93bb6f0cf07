package org.sustain.ui.components;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.charts.WeibullChart;
import org.sustain.project.Place;
import org.sustain.reliability.Weibull;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The table of components over the selected one's life curves, with its details at the right. */
public final class ComponentsView extends BorderPane implements Editor {
  private final Workspace workspace;
  private final ComponentsViewModel model;
  private final Grid grid;
  private final Label title = Nodes.text("", "panel-title");
  private final Label source = Nodes.named("component-source", Nodes.text("", "hint"));
  private final Map<ComponentsViewModel.Section, Form> forms = new LinkedHashMap<>();
  private final Map<WeibullChart, ChartView<Void>> charts = new EnumMap<>(WeibullChart.class);
  private final HBox curves = new HBox(8);

  public ComponentsView(Workspace workspace, Node spreadsheetTools) {
    this.workspace = workspace;
    model = new ComponentsViewModel(workspace);
    grid =
        Nodes.named(
            "component-grid",
            new Grid(
                model.grid(),
                workspace.services(),
                "Components",
                """
                No components yet.
                Add one, import a spreadsheet, or click here and paste rows from Excel.
                If you have records of failures instead, start on the Records page.\
                """));
    for (WeibullChart kind : WeibullChart.values()) {
      ChartView<Void> chart = Nodes.grown(new ChartView<Void>(workspace.services()));
      charts.put(kind, chart);
      curves.getChildren().add(chart);
    }
    SplitPane body = AnswerPane.stacked(grid, curves);
    body.setDividerPositions(0.58);
    setCenter(
        Editor.layout(
            Page.COMPONENTS,
            "The kinds of part that you maintain. Select several rows to edit them at once.",
            tools(spreadsheetTools),
            body));
    setRight(details());
    Nodes.follow(
        grid.selectedRows(),
        rows -> {
          workspace.document().commitTyping();

          refresh();
        });
    workspace.document().onChange(this::refresh);
  }

  @Override
  public void reveal(Place place) {
    place.index(1).ifPresent(row -> grid.select(row, place));
    if (forms.values().stream().noneMatch(form -> form.reveal(place))) {
      grid.requestFocus();
    }
  }

  private List<Node> tools(Node spreadsheetTools) {

    ObservableValue<Boolean> none = grid.selectedRows().map(List::isEmpty);
    Button add =
        Nodes.button(
            "Add", Feather.PLUS, "Add a component", () -> grid.reveal(model.add(), Place.PROJECT));
    Button duplicate =
        Nodes.button(
            "Duplicate",
            Feather.COPY,
            "Add a copy of each selected component",
            () -> grid.reveal(model.duplicate(grid.selectedRows().get()), Place.PROJECT));
    Button delete =
        Nodes.button(
            "Delete",
            Feather.TRASH_2,
            "Delete the selected components",
            () -> model.delete(grid.selectedRows().get()));
    duplicate.disableProperty().bind(none);
    delete.disableProperty().bind(none);
    return List.of(
        Nodes.named("add", Nodes.styled(add, Styles.ACCENT)),
        duplicate,
        delete,
        spreadsheetTools,
        Nodes.spacer(),
        Nodes.filter(model.grid().filter()));
  }

  private Node details() {
    VBox sections =
        new VBox(10, title, Nodes.shownWhile(source.textProperty().isNotEmpty(), source));
    for (ComponentsViewModel.Section section : ComponentsViewModel.SECTIONS) {
      Form form = new Form(workspace.document());
      forms.put(section, form);
      sections
          .getChildren()
          .addAll(
              Nodes.shownWhile(form.visibleProperty(), Nodes.text(section.title(), "form-title")),
              form);
      if (section.equals(ComponentsViewModel.MAINTENANCE)) {
        Button estimate =
            Nodes.button(
                "Estimate penalties",
                Feather.ZAP,
                "Fill every component's empty earliness and tardiness penalties with rough figures,"
                    + " from its replacement and failure costs",
                model::estimatePenalties);
        sections.getChildren().add(Nodes.shownWhile(model.lacksPenalties(), estimate));
      }
    }
    ObservableValue<Boolean> none = grid.selectedRows().map(List::isEmpty);
    return Editor.sidePanel(
        Nodes.shownWhile(none, Nodes.text("Select a component to see its details.", "hint")),
        Nodes.shownWhile(none.map(empty -> !empty), sections));
  }

  private void refresh() {
    List<Integer> rows = grid.selectedRows().get();
    forms.forEach((section, form) -> form.show(model.fields(section, rows)));
    title.setText(model.title(rows));
    source.setText(model.source(rows));
    Optional<Weibull> drawn = model.life(rows);
    curves.setVisible(drawn.isPresent());
    drawn.ifPresent(
        life ->
            charts.forEach(
                (kind, chart) ->
                    chart.show(
                        kind.of(life, workspace.document().project().units()), kind.meaning())));
  }
}
