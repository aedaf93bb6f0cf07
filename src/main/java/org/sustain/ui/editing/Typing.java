package org.sustain.ui.editing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.ui.session.Document;

/** Texts entered into any number of fields, which become one undoable edit. */
final class Typing {
  private final Map<Field, Optional<Document.Rejection>> outcomes = new LinkedHashMap<>();
  private Project project;

  private Typing(Project project) {
    this.project = project;
  }

  static void enter(Document document, String label, Consumer<Typing> entries) {
    document.commitTyping();
    Typing typing = new Typing(document.project());
    entries.accept(typing);
    document.enter(
        label,
        typing.project,
        typing.outcomes.keySet().stream().map(Field::place).toList(),
        typing.outcomes.values().stream().flatMap(Optional::stream).toList());
  }

  Project project() {
    return project;
  }

  void change(UnaryOperator<Project> change) {
    project = change.apply(project);
  }

  void type(Field field, String text) {
    try {
      project = field.write(project, text);
      outcomes.put(field, Optional.empty());
    } catch (Refusal refusal) {
      String beneath = field.read(project);
      Problem problem =
          new Problem(
              new Place(field.place().steps(), field.look().label()),
              refusal.problems().get(0).message());
      outcomes.put(
          field,
          Optional.of(
              new Document.Rejection(problem, text, later -> field.read(later).equals(beneath))));
    }
  }
}
