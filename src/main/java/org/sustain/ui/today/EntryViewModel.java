package org.sustain.ui.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TextField;
import org.sustain.project.Unit;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.TypedDate;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/**
 * The entry that is being written or corrected. It is kept in a document of its own, so that it is
 * typed like any other field, and touches the project only when it is submitted.
 */
final class EntryViewModel {
  private static final String NONE = "(none)";
  private static final Focus<LogEntry> DRAFT =
      new Focus<>(
          Place.PROJECT.in("entry"),
          project -> Optional.of(project.log().get(0)),
          (project, change) ->
              project.withLog(Log.of(List.of(change.apply(project.log().get(0))))));

  /** An entry of the log, as it was when its correction began. */
  private record Original(int index, LogEntry entry) {}

  private final Document document;
  private final Document draft;
  private final LogEditor editor;
  private final ReadOnlyObjectWrapper<List<Field>> fields = new ReadOnlyObjectWrapper<>(List.of());
  private final ObjectProperty<Optional<Original>> original =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");

  EntryViewModel(Workspace workspace) {
    document = workspace.document();
    editor = new LogEditor(workspace, this::correct);
    draft = new Document(holding(LogEntry.of(today(document.project()), LogEntry.Event.FAILED)));
    draft.onChange(this::refresh);
    document.projectProperty().addListener((property, before, now) -> follow(before, now));
    refresh();
  }

  LogEditor editor() {
    return editor;
  }

  Document draft() {
    return draft;
  }

  /** Those that the entry's event has a use for. */
  ReadOnlyObjectProperty<List<Field>> fields() {
    return fields.getReadOnlyProperty();
  }

  ObservableValue<Boolean> correcting() {
    return original.map(Optional::isPresent);
  }

  ObservableValue<String> title() {
    return original.map(
        found ->
            found.map(old -> "Correct entry " + (old.index() + 1)).orElse("Log what happened"));
  }

  /** Why the entry was last refused, or empty. */
  ReadOnlyStringProperty fault() {
    return fault.getReadOnlyProperty();
  }

  /** Starts a new entry from this one. */
  void propose(LogEntry entry) {
    original.set(Optional.empty());
    show(entry);
  }

  /** Clears the form if it only repeats one of these, which are now logged. */
  void withdraw(List<LogEntry> logged) {
    if (original.get().isEmpty() && logged.contains(entry())) {
      clear();
    }
  }

  void correct(int index) {
    LogEntry entry = document.project().log().get(index);
    original.set(Optional.of(new Original(index, entry)));
    show(
        entry.event().isAboutStock()
                || !entry.unit().isEmpty()
                || document.project().fleet().size() == 1
            ? entry
            : LogEntry.UNIT.set(entry, document.project().fleet().get(0).name()));
  }

  /** Adds or corrects the entry. If it is refused, all that was typed stays. */
  void submit() {
    draft.commitTyping();
    if (fields.get().stream().anyMatch(field -> draft.rejectionAt(field.place()).isPresent())) {
      fault.set("Correct the marked field first.");
      return;
    }
    LogEntry typed = entry();
    LogEntry entry = trimmed(typed);
    Optional<Original> old = original.get();
    try {
      // Cleared first, because a question about the entry may open it again.
      clear();
      old.ifPresentOrElse(
          found -> editor.correct(found.index(), entry), () -> editor.add(List.of(entry)));
    } catch (Refusal refusal) {
      original.set(old);
      show(typed);
      fault.set(refusal.problems().get(0).message());
    }
  }

  void remove() {
    original.get().ifPresent(found -> editor.remove(found.index()));
    clear();
  }

  /** Keeps the event and the unit, since the next entry is often like the last. */
  void clear() {
    propose(
        LogEntry.UNIT.set(LogEntry.of(today(document.project()), entry().event()), entry().unit()));
  }

  private void follow(Project before, Project now) {
    if (original
        .get()
        .filter(
            old ->
                old.index() >= now.log().size() || !now.log().get(old.index()).equals(old.entry()))
        .isPresent()) {
      clear();
    }
    boolean followsToday = original.get().isEmpty() && entry().date().equals(today(before));
    draft.edit(
        "",
        any ->
            holding(followsToday ? LogEntry.DATE.set(entry(), Optional.of(today(now))) : entry()));
    refresh();
  }

  private void show(LogEntry entry) {
    draft.edit("", any -> holding(entry));
    draft.dismiss(
        LogEntry.FIELDS.fields().stream().map(field -> DRAFT.place().in(field.key())).toList());
    fault.set("");
  }

  private void refresh() {
    fields.set(used(entry().event()).stream().map(this::field).toList());
  }

  private List<Descriptor<LogEntry>> used(LogEntry.Event event) {
    List<Descriptor<LogEntry>> used = new ArrayList<>(List.of(LogEntry.EVENT, LogEntry.DATE));
    if (!event.isAboutStock()
        && (document.project().fleet().size() > 1
            || original.get().filter(old -> !old.entry().unit().isEmpty()).isPresent())) {
      used.add(LogEntry.UNIT);
    }
    used.addAll(
        switch (event) {
          case FAILED -> List.of(LogEntry.POSITION);
          case MAINTAINED, REPLACED ->
              List.of(LogEntry.POSITION, LogEntry.COST, LogEntry.REFERENCE);
          case READING -> List.of(LogEntry.POSITION, LogEntry.CONDITION, LogEntry.VALUE);
          case METER -> List.of(LogEntry.VALUE, LogEntry.POSITION);
          case ORDERED ->
              List.of(
                  LogEntry.COMPONENT,
                  LogEntry.SUPPLIER,
                  LogEntry.COUNT,
                  LogEntry.EXPECTED,
                  LogEntry.REFERENCE);
          case DELIVERED ->
              List.of(LogEntry.COMPONENT, LogEntry.SUPPLIER, LogEntry.COUNT, LogEntry.REFERENCE);
          case COUNTED -> List.of(LogEntry.COMPONENT, LogEntry.COUNT);
        });
    used.add(LogEntry.NOTE);
    return used;
  }

  /** Drops what was typed for another event. A correction keeps what the form never showed. */
  private LogEntry trimmed(LogEntry typed) {
    LogEntry kept =
        original
            .get()
            .map(Original::entry)
            .filter(old -> old.event() == typed.event())
            .orElse(LogEntry.of(typed.date(), typed.event()));
    for (Descriptor<LogEntry> field : used(typed.event())) {
      if (field instanceof TextField<LogEntry> text) {
        kept = text.set(kept, text.get(typed));
      } else if (field instanceof NumberField<LogEntry> number) {
        kept = number.set(kept, number.get(typed));
      } else if (field instanceof DateField<LogEntry> date) {
        kept = date.set(kept, date.get(typed));
      }
    }
    return kept;
  }

  private Field field(Descriptor<LogEntry> descriptor) {
    if (descriptor.equals(LogEntry.NOTE)) {
      return Field.text(
          DRAFT.in(descriptor.key(), LogEntry.NOTE::get, LogEntry.NOTE::set),
          LogEntry.NOTE.label(),
          LogEntry.NOTE.help());
    }
    Field plain = Fields.of(DRAFT, descriptor);
    if (descriptor.equals(LogEntry.DATE)) {
      return plain.writing(
          (project, typed) -> plain.writer().apply(project, TypedDate.parse(typed).toString()));
    }
    List<String> choices = choices(descriptor).toList();
    return choices.isEmpty()
        ? plain
        : new Field(
            plain.place(),
            plain.look().among(choices),
            plain.reader(),
            (project, typed) -> plain.writer().apply(project, typed.equals(NONE) ? "" : typed));
  }

  private Stream<String> choices(Descriptor<LogEntry> field) {
    Project project = document.project();
    LogEntry entry = entry();
    if (field.equals(LogEntry.UNIT)) {
      return project.fleet().stream().map(Unit::name);
    }
    if (field.equals(LogEntry.POSITION)) {
      return Stream.concat(
          Stream.of(NONE).filter(any -> entry.event() == LogEntry.Event.METER),
          project.diagram().positions().map(Position::id));
    }
    if (field.equals(LogEntry.COMPONENT)) {
      return project.components().stream().map(Component::id);
    }
    if (field.equals(LogEntry.SUPPLIER)) {
      return Stream.concat(
          Stream.of(NONE),
          project.component(entry.component()).stream()
              .flatMap(part -> part.offers().stream())
              .map(Offer::supplier));
    }
    return project
        .diagram()
        .positions()
        .filter(at -> field.equals(LogEntry.CONDITION) && at.id().equals(entry.position()))
        .flatMap(at -> project.component(at.component()).stream())
        .flatMap(part -> part.conditions().stream())
        .map(Condition::id);
  }

  private LogEntry entry() {
    return draft.project().log().get(0);
  }

  private Project holding(LogEntry entry) {
    Project project = document.project();
    return Project.empty("", 1)
        .withUnits(project.units())
        .withCalendar(project.calendar())
        .withLog(Log.of(List.of(entry)));
  }

  private static LocalDate today(Project project) {
    return project.calendar().isSet() ? project.calendar().planStart() : LocalDate.EPOCH;
  }
}
