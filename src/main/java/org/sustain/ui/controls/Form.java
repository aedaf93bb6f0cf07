package org.sustain.ui.controls;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Entry;
import org.sustain.ui.session.Field;

/**
 * Inputs for fields of the project, in one or more columns. They commit on leaving and follow undo.
 */
public final class Form extends GridPane {
  private final Document document;
  private final int columns;
  private List<FieldInput> inputs = List.of();

  public Form(Document document, int columns) {
    this.document = document;
    this.columns = columns;
    getStyleClass().add("form");
    for (int i = 0; i < columns; i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / columns);
      getColumnConstraints().add(column);
    }
    document.projectProperty().addListener((property, before, now) -> refresh());
  }

  public Form(Document document, int columns, List<Field> fields) {
    this(document, columns);
    show(fields);
  }

  /** Shows these fields. If they are the ones on show, the inputs stay, and so does the focus. */
  public void show(List<Field> fields) {
    if (identities(fields.stream())
        .equals(identities(inputs.stream().map(input -> input.entry().field())))) {
      return;
    }
    inputs = fields.stream().map(field -> new FieldInput(new Entry(document, field))).toList();
    getChildren().clear();
    for (int i = 0; i < inputs.size(); i++) {
      add(inputs.get(i), i % columns, i / columns);
    }
    refresh();
  }

  private static List<List<Object>> identities(Stream<Field> fields) {
    return fields
        .map(field -> List.<Object>of(field.place(), field.help(), field.choices()))
        .toList();
  }

  private void refresh() {
    inputs.forEach(input -> input.refresh(document.project().units()));
  }
}
