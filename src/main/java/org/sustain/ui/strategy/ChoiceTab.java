package org.sustain.ui.strategy;

import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Views;

/** A tab whose question has several answers, of which the user sees one at a time. */
final class ChoiceTab extends Tab {
  private final Views views;

  ChoiceTab(String id, String title) {
    super(title);
    setId("tab-" + id);
    HBox buttons = Nodes.styled(new HBox(18), "tool-row");
    views = new Views(buttons);
    setContent(new VBox(6, buttons, Nodes.grown(views)));
  }

  /** Adds an answer whose inquiries are worked out only while it is in view. */
  RadioButton add(String id, String title, Node content, Inquiry<?>... inquiries) {
    RadioButton button = views.add(new Views.View(id, title, content));
    for (Inquiry<?> inquiry : inquiries) {
      inquiry.wanted().bind(selectedProperty().and(button.selectedProperty()));
    }
    return button;
  }
}
