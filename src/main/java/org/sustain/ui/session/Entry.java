package org.sustain.ui.session;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.project.Problem;
import org.sustain.project.Refusal;

/** The text of one field as the user types it, and what is wrong with it. */
public final class Entry {
  private final Document document;
  private final Field field;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
  private String shown = "";
  private String rejection = "";

  public Entry(Document document, Field field) {
    this.document = document;
    this.field = field;
    revert();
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

  public StringProperty text() {
    return text;
  }

  /** Why the text was refused or its value is invalid; empty if all is well. */
  public ReadOnlyStringProperty fault() {
    return fault.getReadOnlyProperty();
  }

  /** Applies the text. Text with no meaning stays in place, marked, and changes nothing. */
  public void commit() {
    String typed = text.get();
    document.whileTyping(() -> {});
    try {
      if (!typed.equals(shown)) {
        document.edit("change " + field.label(), project -> field.write(project, typed));
      }
      revert();
    } catch (Refusal refusal) {
      rejection = refusal.problems().get(0).message();
      fault.set(rejection);
    }
  }

  /** Drops the typed text for the project's value. */
  public void revert() {
    shown = field.read(document.project());
    rejection = "";
    text.set(shown);
    refresh();
  }

  /** Follows the project, leaving typed text alone unless the value under it has changed. */
  public void refresh() {
    if (!field.read(document.project()).equals(shown)) {
      revert();
    } else if (rejection.isEmpty()) {
      fault.set(field.problemAmong(document.problems().get()).map(Problem::message).orElse(""));
    }
  }
}
