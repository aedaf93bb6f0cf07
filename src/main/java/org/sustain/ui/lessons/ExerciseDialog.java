package org.sustain.ui.lessons;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.lessons.LessonInputs;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Stages;

/** Asks a trainer for the words, the slider and the goal of an exercise. */
final class ExerciseDialog extends BorderPane {
  private static final Dimension2D SIZE = new Dimension2D(760, 500);
  private static final Dimension2D LEAST = new Dimension2D(700, 400);

  private final ExerciseViewModel model;

  private ExerciseDialog(ExerciseViewModel model) {
    this.model = model;
    VBox form =
        new VBox(
            new VBox(
                2,
                Nodes.text("Make an exercise", "headline"),
                Nodes.text(
                    "The class gets this tab of the "
                        + model.page()
                        + " page, with a copy of the project as it is now.",
                    "detail")),
            field("Title", text("title", model.title, "What the list of lessons calls it")),
            field(
                "Question",
                text("question", model.question, "What the class guesses before anything moves")),
            field("The class moves", slider()),
            field("The goal is ticked when", goal()),
            field(
                "Explanation, shown after the first move (optional)",
                text(
                    "explanation",
                    model.explanation,
                    "Your own words. A figure's name in braces, such as {"
                        + model.goalFigures().get(0).name()
                        + "}, becomes its value.")));
    setCenter(Nodes.scrolling(Nodes.styled(form, "exercise")));
    setBottom(Nodes.styled(foot(), "exercise"));
  }

  static void show(ExerciseViewModel model) {
    Stage stage = Stages.importDialog(new Scene(new ExerciseDialog(model)), SIZE, LEAST);
    stage.setTitle("Make an exercise");
    stage.setOnHidden(event -> model.cancel());
    model.saved().addListener((property, before, now) -> stage.close());
    stage.show();
  }

  private Node slider() {
    ComboBox<LessonInputs.Input> inputs =
        wide(
            "input",
            Nodes.chooser(
                model.input,
                model.inputsOf(model.owner.get()),
                LessonInputs.Input::label,
                "The number on the slider"));
    model.owner.addListener(
        (property, before, now) -> {
          inputs.getItems().setAll(model.inputsOf(now));
          inputs.getSelectionModel().selectFirst();
        });
    return new VBox(
        6,
        row(
            wide(
                "owner",
                Nodes.chooser(model.owner, model.owners(), model::nameOf, "Whose number it is")),
            inputs),
        row(
            new Label("from"),
            number("from", model.from, "The left end of the slider"),
            new Label("to"),
            number("to", model.to, "The right end of the slider"),
            hint("start", model.inputNow())));
  }

  private Node goal() {
    Label unit = new Label();
    unit.textProperty().bind(model.levelUnit());
    return new VBox(
        6,
        row(
            wide(
                "figure",
                Nodes.chooser(
                    model.figure,
                    model.goalFigures(),
                    figure -> Words.capitalised(figure.words()),
                    "The figure that the class must move"))),
        row(
            Nodes.named(
                "exercise-sign",
                Nodes.chooser(
                    model.atLeast,
                    List.of(true, false),
                    least -> least ? "is at least" : "is at most",
                    "Which way the figure must go")),
            number("level", model.level, "The level that the figure must reach"),
            unit,
            hint("now", model.figureNow())));
  }

  private Node foot() {
    Label fault = Nodes.named("exercise-fault", Nodes.text("", "fault"));
    fault.textProperty().bind(model.fault());
    Button cancel = new Button("Cancel");
    cancel.setMinWidth(USE_PREF_SIZE);
    cancel.setCancelButton(true);
    cancel.setOnAction(event -> getScene().getWindow().hide());
    Button save =
        Nodes.named(
            "exercise-save",
            Nodes.styled(
                Nodes.button(
                    "",
                    Feather.CHECK,
                    "Check that the goal can be met, add the exercise to the lessons, and start it",
                    model::save),
                Styles.ACCENT));
    save.setDefaultButton(true);
    save.textProperty()
        .bind(model.saving().map(saving -> saving ? "Checking…" : "Save and try it"));
    save.disableProperty().bind(model.saving());
    return row(fault, Nodes.spacer(), cancel, save);
  }

  private static Node field(String name, Node input) {
    Label label = Nodes.text(name, "field-label");
    label.setLabelFor(input);
    return Nodes.styled(new VBox(label, input), "field");
  }

  private static HBox row(Node... nodes) {
    return Nodes.styled(new HBox(8, nodes), "tool-row");
  }

  private static TextField text(String id, StringProperty value, String help) {
    TextField box = Nodes.named("exercise-" + id, new TextField());
    box.textProperty().bindBidirectional(value);
    Nodes.explain(box, help);
    return box;
  }

  private static TextField number(String id, StringProperty value, String help) {
    TextField box = text(id, value, help);
    box.setPrefColumnCount(8);
    box.setAccessibleText(help);
    return box;
  }

  private static Label hint(String id, ObservableValue<String> text) {
    Label hint = Nodes.named("exercise-" + id, Nodes.styled(new Label(), "hint"));
    hint.textProperty().bind(text);
    return hint;
  }

  private static <C extends Control> C wide(String id, C control) {
    control.setMinWidth(0);
    control.setMaxWidth(Double.MAX_VALUE);
    return Nodes.named("exercise-" + id, Nodes.grown(control));
  }
}
