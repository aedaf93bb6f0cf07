package org.sustain.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Validation;

/** The open project with its undo history. Every edit and pick goes through here. */
public final class Document {
  private static final int LONGEST_HISTORY = 500;

  /** A project, and what the edit next to it in the history was called. */
  private record Step(String label, Project project) {}

  private final ReadOnlyObjectWrapper<Project> project;
  private final ObjectProperty<Optional<Project>> saved;
  private final ReadOnlyObjectWrapper<List<Problem>> problems;
  private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private final BooleanBinding unsaved;
  private @Nullable Object gesture;
  private @Nullable Runnable typing;

  public Document(Project start) {
    project = new ReadOnlyObjectWrapper<>(start);
    saved = new SimpleObjectProperty<>(Optional.of(start));
    problems = new ReadOnlyObjectWrapper<>(Validation.problems(start));
    unsaved =
        Bindings.createBooleanBinding(
            () -> !saved.get().equals(Optional.of(project.get())), project, saved);
  }

  public Project project() {
    return project.get();
  }

  public ReadOnlyObjectProperty<Project> projectProperty() {
    return project.getReadOnlyProperty();
  }

  /** The rules that the current project breaks. */
  public ReadOnlyObjectProperty<List<Problem>> problems() {
    return problems.getReadOnlyProperty();
  }

  /** True while the current project is not the saved one. */
  public BooleanBinding unsaved() {
    return unsaved;
  }

  /** What Undo would take back, or empty. */
  public ReadOnlyStringProperty undoLabel() {
    return undoLabel.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoLabel() {
    return redoLabel.getReadOnlyProperty();
  }

  /** Makes one undoable edit, unless it changes nothing. */
  public void edit(String label, UnaryOperator<Project> change) {
    edit(label, new Object(), change);
  }

  /** Edits in a row with the same gesture, such as one drag of a slider, undo as one. */
  public void edit(String label, Object gesture, UnaryOperator<Project> change) {
    commitTyping();
    Project changed = change.apply(project());
    if (changed.equals(project())) {
      return;
    }
    if (!gesture.equals(this.gesture)) {
      past.push(new Step(label, project()));
    }
    if (past.size() > LONGEST_HISTORY) {
      past.removeLast();
    }
    this.gesture = gesture;
    future.clear();
    show(changed);
  }

  public void undo() {
    move(past, future);
  }

  public void redo() {
    move(future, past);
  }

  /** Records which project is now on disk; empty if none is. */
  public void markSaved(Optional<Project> written) {
    saved.set(written);
  }

  /** Registers how to commit the text now being typed, so that no save or undo misses it. */
  public void whileTyping(Runnable commit) {
    typing = commit;
  }

  public void commitTyping() {
    Runnable commit = typing;
    typing = null;
    if (commit != null) {
      commit.run();
    }
  }

  private void move(Deque<Step> from, Deque<Step> to) {
    commitTyping();
    if (!from.isEmpty()) {
      Step step = from.pop();
      to.push(new Step(step.label(), project()));
      gesture = null;
      show(step.project());
    }
  }

  private void show(Project next) {
    undoLabel.set(past.isEmpty() ? "" : past.getFirst().label());
    redoLabel.set(future.isEmpty() ? "" : future.getFirst().label());
    problems.set(Validation.problems(next));
    project.set(next);
  }
}
