package org.sustain.ui.spreadsheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.importing.sheets.Question;
import org.sustain.project.Keys;
import org.sustain.ui.controls.Nodes;

/** What an import asks in order to convert its units, and the assumptions it wants confirmed. */
final class ConversionPane extends VBox {
  private final ImportViewModel model;
  private final FlowPane questions = Nodes.styled(new FlowPane(), "asked");
  private final Map<Question, HBox> fields = new LinkedHashMap<>();
  private final CheckBox confirm = Nodes.named("import-confirm", new CheckBox());

  ConversionPane(ImportViewModel model) {
    this.model = model;
    getStyleClass().add("question");
    setMinHeight(USE_PREF_SIZE);
    confirm.setWrapText(true);
    confirm.setMnemonicParsing(false);
    confirm.selectedProperty().bindBidirectional(model.confirmed());
    for (var node : List.of(this, questions, confirm)) {
      node.managedProperty().bind(node.visibleProperty());
    }
    visibleProperty().bind(questions.visibleProperty().or(confirm.visibleProperty()));
    getChildren().addAll(questions, confirm);
  }

  /** Fields are kept rather than made anew, so that one being typed in keeps the cursor. */
  void update() {
    List<Question> asked = model.questions();
    fields.keySet().retainAll(asked);
    asked.forEach(question -> fields.computeIfAbsent(question, this::field));
    questions.getChildren().retainAll(fields.values());
    fields.values().stream()
        .filter(field -> field.getParent() == null)
        .forEach(questions.getChildren()::add);
    questions.setVisible(!asked.isEmpty());
    List<String> assumptions = model.state().get().assumptions();
    confirm.setText(String.join("\n", assumptions));
    confirm.setVisible(!assumptions.isEmpty());
  }

  private HBox field(Question question) {
    TextField answer = Nodes.named("import-" + Keys.of(question.kind()), new TextField());
    answer.setPrefColumnCount(8);
    answer.setPromptText(question.kind() == Question.Kind.TIME_UNIT ? "such as hours" : "a number");
    answer.textProperty().addListener((property, before, now) -> model.answer(question, now));
    Label prompt = new Label(question.prompt());
    prompt.setLabelFor(answer);
    return Nodes.styled(new HBox(prompt, answer), "prompted");
  }
}
