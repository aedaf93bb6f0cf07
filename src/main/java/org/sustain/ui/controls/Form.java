package org.sustain.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.layout.VBox;
import org.sustain.project.Place;
import org.sustain.ui.editing.Entry;
import org.sustain.ui.editing.Field;
import org.sustain.ui.session.Document;

/** Inputs for fields of the project, one under another. They commit on leaving and follow undo. */
public final class Form extends VBox {
  private final Document document;
  private List<FieldInput> inputs = List.of();

  public Form(Document document) {
    this.document = document;
    getStyleClass().add("form");
    Nodes.shownWhile(Bindings.isNotEmpty(getChildren()), this);
    document.onChange(this::refresh);
  }

  public Form(Document document, List<Field> fields) {
    this(document);
    show(fields);
  }

  /** Shows these fields. An input that looks the same as before stays, and so does the focus. */
  public void show(List<Field> fields) {
    List<FieldInput> next = new ArrayList<>();
    for (Field field : fields) {
      int index = next.size();
      boolean reusable = index < inputs.size() && inputs.get(index).fits(field);
      next.add(reusable ? inputs.get(index) : new FieldInput(document, new Entry(document, field)));
      next.get(index).entry().rebind(field);
    }
    inputs = next;
    getChildren().retainAll(next);
    for (int i = 0; i < next.size(); i++) {
      if (!getChildren().contains(next.get(i))) {
        getChildren().add(i, next.get(i));
      }
    }
    refresh();
  }

  /** Puts the keyboard on the input for this place, if there is one here. */
  public boolean reveal(Place place) {
    Optional<FieldInput> input =
        inputs.stream()
            .filter(found -> found.entry().field().place().steps().equals(place.steps()))
            .findFirst();
    input.ifPresent(FieldInput::reveal);
    return input.isPresent();
  }

  private void refresh() {
    inputs.forEach(input -> input.refresh(document.project()));
  }
}
