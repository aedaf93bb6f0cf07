package org.sustain.ui.conditions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.charts.ConditionCharts;
import org.sustain.project.Condition;
import org.sustain.project.Place;
import org.sustain.project.WearPath;
import org.sustain.reports.Effect;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.ComponentChooser;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Grid;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/**
 * The table of conditions over the selected path and the forest plot; the path's form is at the
 * right.
 */
public final class ConditionsView extends BorderPane implements Editor {
  private final Document document;
  private final ConditionsViewModel model;
  private final Grid grid;
  private final Grid points;
  private final Form path;
  private final Form readings;
  private final ChartView<Void> preview;
  private final ChartView<Integer> forest;
  private final Label title = Nodes.text("", "panel-title");
  private final Label reading = Nodes.named("reading", Nodes.text(""));
  private final VBox warnings = new VBox(6);
  private final BooleanProperty tabulated = new SimpleBooleanProperty();

  public ConditionsView(Workspace workspace, Node spreadsheetTools) {
    document = workspace.document();
    model = new ConditionsViewModel(document);
    grid =
        Nodes.named(
            "condition-grid",
            new Grid(
                model.grid(),
                workspace.services(),
                "Conditions",
                "This component has no conditions, so only its age counts.\n"
                    + "Add one for each reading that tells you how worn it is."));
    points = new Grid(model.points(), workspace.services(), "Points of the path", "No points");
    path = new Form(document);
    readings = new Form(document);
    preview = new ChartView<>(workspace.services());
    forest = new ChartView<>(workspace.services());
    forest.onPick(
        index -> grid.select(index, Place.PROJECT),
        direction ->
            grid.selectedRows().get().stream()
                .findFirst()
                .ifPresent(row -> grid.select(Math.max(0, row + direction), Place.PROJECT)));
    SplitPane body =
        AnswerPane.stacked(grid, new HBox(8, Nodes.grown(preview), Nodes.grown(forest)));
    body.setDividerPositions(0.42);
    setCenter(
        Editor.layout(
            Page.CONDITIONS,
            "Readings that drift as a component wears, and how much each raises its failure rate.",
            tools(spreadsheetTools),
            body));
    setRight(
        Editor.sidePanel(
            title,
            reading,
            Nodes.shownWhile(Bindings.isNotEmpty(warnings.getChildren()), warnings),
            path,
            Nodes.shownWhile(tabulated, pointEditor()),
            readings));
    Nodes.follow(
        grid.selectedRows(),
        rows -> {
          model.select(rows.isEmpty() ? 0 : rows.get(0));
          refresh();
        });
    model.cursor().index().addListener((property, before, now) -> refresh());
    document.onChange(this::refresh);
  }

  @Override
  public void reveal(Place place) {
    place.index(1).ifPresent(model.cursor()::moveTo);
    place.index(3).ifPresent(row -> grid.reveal(row, place));
    place.index(6).ifPresent(row -> points.reveal(row, place));
    path.reveal(place);
    readings.reveal(place);
  }

  private List<Node> tools(Node spreadsheetTools) {
    Button add =
        Nodes.button(
            "Add",
            Feather.PLUS,
            "Add a condition to this component",
            () -> grid.reveal(model.add(), Place.PROJECT));
    add.disableProperty()
        .bind(document.projectProperty().map(project -> project.components().isEmpty()));
    Button delete =
        Nodes.button(
            "Delete",
            Feather.TRASH_2,
            "Delete the selected conditions",
            () -> model.delete(grid.selectedRows().get()));
    delete.disableProperty().bind(grid.selectedRows().map(List::isEmpty));
    grid.disableProperty().bind(add.disableProperty());
    return List.of(
        new ComponentChooser(model.cursor(), ""),
        Nodes.named("add", Nodes.styled(add, Styles.ACCENT)),
        delete,
        spreadsheetTools);
  }

  private Node pointEditor() {
    points.setPrefHeight(190);
    HBox bar =
        new HBox(
            Nodes.text("Drift from nominal", "field-label"),
            Nodes.spacer(),
            Nodes.tool(
                Feather.PLUS, "Add a point", () -> points.reveal(model.addPoint(), Place.PROJECT)),
            Nodes.tool(
                Feather.TRASH_2,
                "Delete the selected points",
                () -> model.deletePoints(points.selectedRows().get())));
    bar.setAlignment(Pos.CENTER_LEFT);
    return new VBox(bar, points);
  }

  private void refresh() {
    Optional<Condition> condition = model.condition();
    title.setText(condition.map(Condition::id).orElse(""));
    reading.setText(
        condition
            .map(found -> new Effect(found).reading())
            .orElse(
                model.cursor().component().isEmpty()
                    ? "Add a component first, under Components."
                    : "Conditions are optional. With them, maintenance short of replacement can"
                        + " help."));
    warnings.getChildren().setAll(model.warnings().stream().map(Nodes::note).toList());
    path.show(model.pathFields());
    readings.show(model.readingFields());
    tabulated.set(
        condition.filter(found -> found.path().model() == WearPath.Model.TABLE).isPresent());
    preview.setVisible(model.validCondition().isPresent());
    model
        .validCondition()
        .ifPresent(
            found ->
                preview.show(
                    ConditionCharts.path(found, model.life(), document.project().units()), ""));
    forest.setVisible(!model.all().isEmpty());
    if (!model.all().isEmpty()) {
      forest.show(ConditionCharts.forest(model.all()), "The table above gives the same figures.");
    }
  }
}
