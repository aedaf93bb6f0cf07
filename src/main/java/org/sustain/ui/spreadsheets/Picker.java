package org.sustain.ui.spreadsheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sustain.ui.controls.Nodes;

/** A drop-down list that reports what the user picks, but not what the program shows in it. */
public final class Picker<T> extends ComboBox<Picker.Item<T>> {
  /** A value, or none, with its label. */
  public record Item<T>(Optional<T> value, String label) {
    public static <T> Item<T> of(T value, String label) {
      return new Item<>(Optional.of(value), label);
    }

    public static <T> Item<T> none(String label) {
      return new Item<>(Optional.empty(), label);
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private Optional<T> current = Optional.empty();

  public Picker(String id, String name, String help, Consumer<Optional<T>> picked) {
    setId(id);
    setAccessibleText(name);
    setVisibleRowCount(14);
    Nodes.explain(this, help);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (!isShowing() && (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)) {
            show();
            key.consume();
          }
        });
    // Report only once the list closes. Otherwise, arrowing past a field would take it away from
    // the column that has it.
    Runnable report =
        () -> {
          if (!isShowing() && getValue() != null && !getValue().value().equals(current)) {
            current = getValue().value();
            picked.accept(current);
          }
        };
    valueProperty().addListener((property, before, now) -> report.run());
    showingProperty().addListener((property, before, now) -> report.run());
  }

  public void offer(List<Item<T>> items, Optional<T> chosen) {
    current = chosen;
    if (!getItems().equals(items)) {
      setValue(null);
      setItems(FXCollections.observableArrayList(items));
    }
    setValue(items.stream().filter(item -> item.value().equals(chosen)).findFirst().orElse(null));
  }
}
