package org.sustain.ui.records;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;

/** A line of text that commits on Enter, on leaving, and before any save or undo. */
final class TextInput extends TextField {
  private String current = "";

  TextInput(String id, String help, Document document, Consumer<String> entered) {
    setId(id);
    Nodes.explain(this, help);
    Runnable commit =
        () -> {
          if (!getText().strip().equals(current)) {
            current = getText().strip();
            entered.accept(current);
          }
        };
    textProperty()
        .addListener(
            (property, before, now) -> {
              if (!now.equals(current)) {
                document.whileTyping(commit);
              }
            });
    setOnAction(event -> commit.run());
    focusedProperty().addListener((property, before, now) -> commit.run());
  }

  /** Shows the value, unless it is the one that the user is typing over. */
  void show(String value) {
    if (!value.equals(current)) {
      current = value;
      setText(value);
    }
  }
}
