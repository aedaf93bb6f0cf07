package org.sustain.ui.triggers;

import java.util.function.BiConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;

/** A slider that edits the project. One drag, or one run of key presses, undoes as one step. */
final class EditingSlider extends Slider {
  private Object gesture = new Object();
  private boolean following;

  /** Calls {@code edit} with each value that the user slides to, and the gesture that it is in. */
  EditingSlider(double min, double max, BiConsumer<Double, Object> edit) {
    super(min, max, 0);
    setPrefWidth(60);
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture = new Object());
    focusedProperty()
        .addListener(
            (property, before, now) -> gesture = now && isPressed() ? gesture : new Object());
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following) {
                edit.accept(now.doubleValue(), gesture);
              }
            });
  }

  /** Shows the project's value, unless the user has hold of the thumb. */
  void follow(double value) {
    if (!isValueChanging()) {
      following = true;
      setValue(value);
      following = false;
    }
  }
}
