package org.sustain.ui.controls;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;

/** Several pictures of one tab's answer, of which a set of radio buttons shows one at a time. */
public final class Views extends StackPane {

  /** One picture. Its button has the id "view-" and then this one. */
  public record View(String id, String title, Node content) {}

  private final ToggleGroup group = new ToggleGroup();
  private final Pane buttons;

  /** The buttons go into this row or column, which the caller places. */
  public Views(Pane buttons) {
    this.buttons = buttons;
    setMinSize(0, 0);
  }

  /** Adds a view, and returns its button. The first one starts in view. */
  public RadioButton add(View view) {
    RadioButton button = Nodes.named("view-" + view.id(), new RadioButton(view.title()));
    button.setMinWidth(USE_PREF_SIZE);
    button.setToggleGroup(group);
    button.setSelected(group.getSelectedToggle() == null);
    buttons.getChildren().add(button);
    getChildren().add(Nodes.shownWhile(button.selectedProperty(), new StackPane(view.content())));
    return button;
  }

  /** The buttons of its views, wherever they have been placed. */
  public List<RadioButton> choices() {
    return group.getToggles().stream().map(RadioButton.class::cast).toList();
  }

  /** Adds views that are offered only while the condition holds. */
  public void addWhile(ObservableValue<Boolean> offered, List<View> views) {
    for (View view : views) {
      RadioButton button = Nodes.shownWhile(offered, add(view));
      button
          .visibleProperty()
          .addListener(
              (property, before, now) -> {
                if (!now && button.isSelected()) {
                  group.selectToggle(group.getToggles().get(0));
                }
              });
    }
  }
}
