package org.sustain.ui.editing;

import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.ui.session.Document;

/** The text of one field as the user types it, and what is wrong with it. */
public final class Entry {
  private final Document document;
  private Field field;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
  private String shown = "";

  public Entry(Document document, Field field) {
    this.document = document;
    this.field = field;
    refresh();
    text.addListener(
        (property, before, now) -> {
          if (!now.equals(shown)) {
            document.whileTyping(this::commit);
          }
        });
  }

  public Field field() {
    return field;
  }

  /** Turns to another field. Text typed for the old one is committed to it first. */
  public void rebind(Field next) {
    if (!next.place().equals(field.place())) {
      commit();
    }
    field = next;
    refresh();
  }

  public StringProperty text() {
    return text;
  }

  /** Why the text was refused or its value is invalid; empty if all is well. */
  public ReadOnlyStringProperty fault() {
    return fault.getReadOnlyProperty();
  }

  /** Applies the text. Text with no meaning stays in place, marked, and changes nothing. */
  public void commit() {
    if (!text.get().equals(shown)) {
      shown = text.get();
      field.enter(document, shown);
      refresh();
    }
  }

  /** Drops typed or refused text for the project's value. */
  public void revert() {
    text.set(shown);
    document.dismiss(List.of(field.place()));
    refresh();
  }

  /** Follows the project, leaving text being typed alone unless the value under it has changed. */
  public void refresh() {
    String current = field.shown(document);
    if (!current.equals(shown)) {
      shown = current;
      text.set(current);
    }
    fault.set(field.fault(document));
  }
}
