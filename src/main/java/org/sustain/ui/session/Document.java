package org.sustain.ui.session;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Marks;
import org.sustain.project.Origin;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Validation;

/** The open project with its undo history. Every edit and pick goes through here. */
public final class Document {
  private static final int LONGEST_HISTORY = 500;

  /**
   * Typed text that means nothing in its field. It is kept aside, in view, until it is corrected.
   *
   * @param applies whether a project still has the value that the text was typed over
   */
  public record Rejection(Problem problem, String text, Predicate<Project> applies) {}

  private record State(Project project, Map<List<String>, Rejection> rejections) {}

  /** A state, and what the edit next to it in the history was called. */
  private record Step(String label, State state) {}

  private final ReadOnlyObjectWrapper<Project> project;
  private final ObjectProperty<Optional<Project>> saved;
  private final ReadOnlyObjectWrapper<List<Problem>> problems;
  private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final BooleanBinding unsaved;
  private State state;
  private @Nullable Marks marks;
  private @Nullable Object gesture;
  private @Nullable Runnable typing;

  public Document(Project start) {
    state = new State(start, Map.of());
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

  /** The rejected texts, then the rules that the current project breaks. */
  public ReadOnlyObjectProperty<List<Problem>> problems() {
    return problems.getReadOnlyProperty();
  }

  /** Calls the listener after each change to the project or its rejected texts. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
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

  public Optional<Rejection> rejectionAt(Place place) {
    return Optional.ofNullable(state.rejections().get(place.steps()));
  }

  /** Where the value here came from, if that is known. */
  public Optional<Origin> originAt(Place place) {
    if (marks == null) {
      marks = Marks.of(state.project());
    }
    return marks.originAt(place);
  }

  public int rejectionCount() {
    return state.rejections().size();
  }

  /** Makes one undoable edit, unless it changes nothing. */
  public void edit(String label, UnaryOperator<Project> change) {
    edit(label, new Object(), change);
  }

  /** Edits in a row with the same gesture, such as one drag of a slider, undo as one. */
  public void edit(String label, Object gesture, UnaryOperator<Project> change) {
    commitTyping();
    advance(label, gesture, change.apply(project()), state.rejections());
  }

  /** One undoable edit that typed into these places, some of which rejected their text. */
  public void enter(
      String label, Project changed, Collection<Place> typed, Collection<Rejection> rejected) {
    Map<List<String>, Rejection> rejections = new LinkedHashMap<>(state.rejections());
    typed.forEach(place -> rejections.remove(place.steps()));
    rejected.forEach(rejection -> rejections.put(rejection.problem().place().steps(), rejection));
    advance(label, new Object(), changed, rejections);
  }

  /** Drops the text rejected at these places. */
  public void dismiss(Collection<Place> places) {
    enter("discard typed text", project(), places, List.of());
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

  private void advance(
      String label, Object nextGesture, Project changed, Map<List<String>, Rejection> rejections) {
    Map<List<String>, Rejection> standing = new LinkedHashMap<>(rejections);
    standing.values().removeIf(rejection -> !rejection.applies().test(changed));
    State next = new State(changed, standing);
    if (next.equals(state)) {
      return;
    }
    if (!nextGesture.equals(gesture)) {
      past.push(new Step(label, state));
    }
    if (past.size() > LONGEST_HISTORY) {
      past.removeLast();
    }
    gesture = nextGesture;
    future.clear();
    show(next);
  }

  private void move(Deque<Step> from, Deque<Step> to) {
    commitTyping();
    if (!from.isEmpty()) {
      Step step = from.pop();
      to.push(new Step(step.label(), state));
      gesture = null;
      show(step.state());
    }
  }

  private void show(State next) {
    state = next;
    marks = null;
    undoLabel.set(past.isEmpty() ? "" : past.getFirst().label());
    redoLabel.set(future.isEmpty() ? "" : future.getFirst().label());
    problems.set(
        Stream.concat(
                next.rejections().values().stream().map(Rejection::problem),
                Validation.problems(next.project()).stream())
            .toList());
    project.set(next.project());
    listeners.forEach(Runnable::run);
  }
}
