package org.sustain.ui.triggers;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.sustain.project.Condition;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.text.Column;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;

/** The parts of one component that are in service, and what is known of the one selected. */
final class ServiceViewModel {
  private final ComponentCursor cursor;
  private final IntegerProperty selected = new SimpleIntegerProperty();

  ServiceViewModel(ComponentCursor cursor) {
    this.cursor = cursor;
    cursor.index().addListener((property, before, now) -> selected.set(0));
  }

  /** Which of {@link #positions} is in view. */
  IntegerProperty selected() {
    return selected;
  }

  List<String> positions() {
    return cursor.component().stream()
        .flatMap(
            component ->
                cursor
                    .document()
                    .project()
                    .diagram()
                    .positions()
                    .filter(position -> position.component().equals(component.id())))
        .map(Position::id)
        .toList();
  }

  /** The selected part's age, its last maintenance, and a reading for each condition. */
  List<Field> fields() {
    List<String> ids = positions();
    if (ids.isEmpty()) {
      return List.of();
    }
    Focus<Position> position =
        Focus.position(
            cursor.document().project(), ids.get(Math.min(selected.get(), ids.size() - 1)));
    Focus<Position> readings = position.in("readings", found -> found, (old, changed) -> changed);
    List<Field> fields =
        new ArrayList<>(
            Fields.ofPart(
                position.as(Position::part, Position::withPart),
                List.copyOf(PartState.FIELDS.numbers()),
                cursor.document().project(),
                ""));
    for (Condition condition : cursor.component().orElseThrow().conditions()) {
      fields.add(
          Field.number(readings, Position.reading(condition.id()))
              .labelled(Column.titled(condition.id() + " today", condition.unit()))
              .prompting("on its path"));
    }
    return fields;
  }
}
