package org.sustain.ui.editing;

import java.util.Optional;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.sustain.planning.Planner;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.ui.session.Document;

/** The component that a page is looking at. It stays on it as others come and go. */
public final class ComponentCursor {
  private final Document document;
  private final ReadOnlyIntegerWrapper index = new ReadOnlyIntegerWrapper();

  public ComponentCursor(Document document) {
    this.document = document;
    Project start = document.project();
    index.set(Planner.likeliestForTriggers(start).map(start.components()::indexOf).orElse(0));
    document
        .projectProperty()
        .addListener(
            (property, before, now) -> {
              if (before.components().size() != now.components().size()) {
                int moved =
                    focus()
                        .read(before)
                        .flatMap(old -> now.component(old.id()))
                        .map(now.components()::indexOf)
                        .orElse(index.get());
                index.set(Math.max(0, Math.min(moved, now.components().size() - 1)));
              }
            });
  }

  public Document document() {
    return document;
  }

  public ReadOnlyIntegerProperty index() {
    return index.getReadOnlyProperty();
  }

  public void moveTo(int wanted) {
    document.commitTyping();
    index.set(wanted);
  }

  public Focus<Component> focus() {
    return Focus.item(Focus.COMPONENTS, index.get());
  }

  /** The component, unless the project has none. */
  public Optional<Component> component() {
    return focus().read(document.project());
  }

  public Optional<String> id() {
    return component().map(Component::id);
  }
}
