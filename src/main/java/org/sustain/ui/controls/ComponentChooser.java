package org.sustain.ui.controls;

import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.sustain.project.Component;
import org.sustain.ui.editing.ComponentCursor;

/** Chooses among the project's components, however many; typing searches them. */
public final class ComponentChooser extends VBox {
  private record Item(int index, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final ComboBox<Item> box = new SearchableComboBox<>();
  private boolean following;

  public ComponentChooser(ComponentCursor cursor, String label) {
    box.setId("component");
    box.setMaxWidth(Double.MAX_VALUE);
    box.setPrefWidth(210);
    Nodes.explain(box, "Choose a component. Type to search.");
    box.setAccessibleText(label.isEmpty() ? "Component" : label);
    Nodes.follow(cursor.document().projectProperty(), project -> follow(cursor));
    cursor.index().addListener((property, before, now) -> follow(cursor));
    box.valueProperty()
        .addListener(
            (property, before, item) -> {
              if (!following && item != null) {
                cursor.moveTo(item.index());
              }
            });
    if (!label.isEmpty()) {
      getChildren().add(Nodes.text(label, "field-label"));
    }
    getChildren().add(box);
    getStyleClass().add("field");
    setAlignment(Pos.CENTER_LEFT);
  }

  private void follow(ComponentCursor cursor) {
    List<Component> components = cursor.document().project().components();
    List<Item> items =
        IntStream.range(0, components.size())
            .mapToObj(i -> new Item(i, components.get(i).label()))
            .toList();
    following = true;
    if (!items.equals(box.getItems())) {
      box.setItems(FXCollections.observableArrayList(items));
    }
    box.setValue(cursor.index().get() < items.size() ? items.get(cursor.index().get()) : null);
    following = false;
  }
}
