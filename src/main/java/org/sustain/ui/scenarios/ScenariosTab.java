package org.sustain.ui.scenarios;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.reports.ScenarioDifference;
import org.sustain.reports.ScenarioReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Workspace;

/** The plans kept under a name, side by side. */
public final class ScenariosTab extends Tab {
  private static final String ABOUT =
      "Availability and cost are simulated over the horizon, with failures. Parts, shutdowns and"
          + " late orders are those that are planned.";

  private static final String ABOUT_OPERATIONS =
      "Cost, spend and availability are simulated over the costing period, with failures. Cost is"
          + " spend and the price of downtime. Parts, shutdowns and late orders are the dated"
          + " plan's, over the horizon.";

  private static final double HEIGHT_WITHOUT_PLAN = 420;

  private final ScenariosViewModel model;
  private final Node panel;

  private final StackPane withoutPlan = new StackPane();
  private boolean updating;

  /**
   * The scenarios wait until the plan has been answered. They are shown even if it was refused,
   * because restoring one may be the way out.
   */
  public ScenariosTab(
      Workspace workspace,
      ObservableBooleanValue planAnswered,
      ObservableValue<Boolean> planRefused) {
    super(Section.SCENARIOS.title());
    setId("tab-scenarios");
    BooleanExpression rescue =
        BooleanExpression.booleanExpression(planRefused)
            .and(
                BooleanExpression.booleanExpression(
                    workspace
                        .document()
                        .projectProperty()
                        .map(project -> !project.scenarios().isEmpty())));
    BooleanExpression inView = selectedProperty().or(rescue);
    model = new ScenariosViewModel(workspace, inView.and(planAnswered));
    ResultTable<ScenarioReport.Planned> figures =
        Nodes.named("scenario-figures", new ResultTable<>(workspace.services(), "No plans"));
    ResultTable<ScenarioDifference> differences =
        Nodes.named(
            "scenario-differences", new ResultTable<>(workspace.services(), "Nothing differs"));
    // Later, because the table must not be refilled while it is still changing its selection.
    figures.onSelect(row -> Platform.runLater(() -> model.choose(row)));
    model
        .live()
        .onReady(
            shown -> {
              figures.show(shown.figures());
              figures.select(shown.figures().rows().get(shown.chosen()));
              differences.show(shown.differences());
            });
    ObservableValue<Boolean> anyKept = model.chosen().isNotEqualTo(ScenariosViewModel.CURRENT);
    SplitPane tables = new SplitPane();
    tables.setOrientation(Orientation.VERTICAL);
    Nodes.follow(
        anyKept,
        kept -> {
          tables.getItems().setAll(kept ? List.of(figures, differences) : List.of(figures));
          tables.setDividerPositions(0.38);
        });
    Label about = Nodes.text("", "hint");
    Nodes.follow(
        workspace.document().projectProperty(),
        project -> about.setText(project.operations().isPresent() ? ABOUT_OPERATIONS : ABOUT));
    panel =
        Nodes.shownWhile(
            inView, new VBox(10, keeping(), Nodes.shownWhile(anyKept, comparing()), about));
    Node answer =
        AnswerPane.within(
            "scenarios", workspace, model.live(), ScenariosViewModel.Shown::summary, tables);
    StackPane usual = new StackPane();
    setContent(usual);
    withoutPlan.setPrefHeight(HEIGHT_WITHOUT_PLAN);
    Nodes.shownWhile(rescue, withoutPlan);
    Nodes.follow(rescue, is -> (is ? withoutPlan : usual).getChildren().setAll(answer));
  }

  /** What belongs in the page's side panel. It takes room only while the scenarios are in view. */
  public Node panel() {
    return panel;
  }

  /** Where the scenarios go while the plan is refused, and its tabs are out of sight. */
  public Node withoutPlan() {
    return withoutPlan;
  }

  private Node keeping() {
    TextField name =
        nameInput(
            "scenario-name",
            model.newName(),
            "What to call the current model and decisions",
            model::keep);
    name.setPromptText("Name");
    Button keep =
        action(
            "keep-scenario",
            "Keep as a scenario",
            Feather.BOOKMARK,
            "Save a copy of the model and decisions inside this project",
            model::keep);
    return field("Keep the current plan", name, fault(model.newName(), "keep-fault"), keep);
  }

  private Node comparing() {
    TextField name =
        nameInput(
            "chosen-name", model.chosenName(), "A new name for the chosen scenario", model::rename);
    HBox renaming =
        new HBox(
            4,
            Nodes.grown(name),
            Nodes.named(
                "rename-scenario",
                Nodes.tool(Feather.CHECK, "Rename the scenario", model::rename)));
    renaming.setAlignment(Pos.CENTER_LEFT);
    HBox actions =
        new HBox(
            6,
            action(
                "restore-scenario",
                "Restore",
                Feather.ROTATE_CCW,
                "Make the chosen scenario the current model and decisions",
                model::restore),
            action(
                "delete-scenario",
                "Delete",
                Feather.TRASH_2,
                "Remove the chosen scenario from the project",
                model::delete));
    return new VBox(
        10,
        new Separator(),
        field(
            "Scenario",
            chooser(
                "chosen-scenario",
                model.chosen(),
                1,
                model::choose,
                "The scenario to compare, rename, restore or delete"),
            actions),
        field("Rename it", renaming, fault(model.chosenName(), "rename-fault")),
        field(
            "Compare it with",
            chooser(
                "other-scenario",
                model.other(),
                0,
                model::compareWith,
                "The current plan, or another scenario")),
        new Separator());
  }

  /** Chooses among the rows from {@code firstRow} on. */
  private ComboBox<String> chooser(
      String id, ReadOnlyIntegerProperty row, int firstRow, IntConsumer choose, String help) {
    ComboBox<String> box = Nodes.named(id, new ComboBox<>());
    box.setMaxWidth(Double.MAX_VALUE);
    Nodes.explain(box, help);
    Runnable refill =
        () -> {
          updating = true;
          List<String> names =
              model.names().get().stream()
                  .skip(firstRow)
                  .map(name -> name.replace('\n', ' '))
                  .toList();
          if (!names.equals(box.getItems())) {
            box.getItems().setAll(names);
          }
          box.getSelectionModel().select(row.get() - firstRow);
          updating = false;
        };
    model.names().addListener((property, before, now) -> refill.run());
    Nodes.follow(row, now -> refill.run());
    box.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, index) -> {
              if (!updating && index.intValue() >= 0) {
                choose.accept(index.intValue() + firstRow);
              }
            });
    return box;
  }

  private static TextField nameInput(
      String id, ScenariosViewModel.Naming naming, String help, Runnable commit) {
    TextField input = Nodes.named(id, new TextField());
    input.textProperty().bindBidirectional(naming.text());
    input.setOnAction(event -> commit.run());
    input.setAccessibleText(help);
    Nodes.explain(input, help);
    return input;
  }

  private static Label fault(ScenariosViewModel.Naming naming, String id) {
    Label fault = Nodes.named(id, Nodes.text("", "fault"));
    fault.textProperty().bind(naming.fault());
    return Nodes.shownWhile(naming.fault().isNotEmpty(), fault);
  }

  private static Button action(String id, String text, Ikon icon, String help, Runnable action) {
    Button button = Nodes.named(id, Nodes.styled(Nodes.button(text, icon, help, action), "action"));
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
  }

  private static VBox field(String title, Node... parts) {
    Label label = Nodes.text(title, "field-label");
    label.setLabelFor(parts[0]);
    VBox field = Nodes.styled(new VBox(label), "field");
    field.getChildren().addAll(parts);
    return field;
  }
}
