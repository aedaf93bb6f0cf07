package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.project.ChoiceField;
import org.sustain.project.Component;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.ListField;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.Project;
import org.sustain.project.Shape;
import org.sustain.project.Span;
import org.sustain.project.TextField;
import org.sustain.project.WhenField;
import org.sustain.text.Figures;

/**
 * Compares two records field by field, so that a new {@link Descriptor} is compared automatically.
 */
record ScenarioFields<T>(ScenarioPair<T> pair) implements Descriptor.Visitor<T, Runnable> {

  static <T> void compare(ScenarioPair<T> pair, List<? extends Descriptor<T>> fields) {
    if (pair.differs()) {
      fields.forEach(field -> field.accept(new ScenarioFields<>(pair)).run());
    }
  }

  @Override
  public Runnable number(NumberField<T> field) {
    return () -> pair.number(field.label(), field);
  }

  @Override
  public Runnable flag(FlagField<T> field) {
    return () -> pair.text(field.label(), owner -> field.get(owner) ? "yes" : "no");
  }

  @Override
  public <E extends Enum<E>> Runnable choice(ChoiceField<T, E> field) {
    return () -> pair.text(field.label(), field.names().compose(field::get));
  }

  @Override
  public Runnable text(TextField<T> field) {
    return () ->
        pair.part(field::get)
            .whole(
                field.label(),
                (project, text) ->
                    text.isEmpty() ? ScenarioPair.NOT_GIVEN : words(project, field, text));
  }

  @Override
  public Runnable date(DateField<T> field) {
    return () -> pair.text(field.label(), owner -> field.get(owner).map(Figures::date).orElse(""));
  }

  @Override
  public Runnable when(WhenField<T> field) {
    return () -> pair.text(field.label(), owner -> field.get(owner).text());
  }

  @Override
  public <P> Runnable part(PartField<T, P> field) {
    return () -> {
      ScenarioPair<Optional<P>> parts = pair.part(field::get);
      parts.text(field.label(), part -> part.isPresent() ? "present" : "absent");
      compare(parts.part(part -> part.orElse(field.shape().blank())), field.shape().fields());
    };
  }

  @Override
  public <I> Runnable list(ListField<T, I> field) {
    Shape<I> shape = field.shape();
    if (shape.namedBy().isEmpty()) {
      return () -> pair.lists(field.label(), field::get, span -> ((Span) span).text());
    }
    // Items are matched by the last field that names them, which is the required one: the id and
    // not the name.
    TextField<I> id = shape.namedBy().get(shape.namedBy().size() - 1);
    return () ->
        (isTop() ? pair.about(field.label()) : pair)
            .items(
                capitalised(shape.name()),
                field::get,
                id::get,
                (project, item) ->
                    id.kind() == TextField.Kind.REFERENCE
                        ? pair.subject() + " from " + words(project, id, id.get(item))
                        : within(shape.subject(item, 0)),
                items -> compare(items, shape.fields()));
  }

  @Override
  public <I> Runnable map(MapField<T, I> field) {
    Shape<I> shape = field.shape();
    return () ->
        pair.entries(
            field::get,
            (id, entries) -> {
              ScenarioPair<Optional<I>> items =
                  entries.about(
                      isTop()
                          ? shape.prefix() + component(pair.second().project(), id)
                          : within(shape.prefix() + id));
              if (items.part(Optional::isPresent).differs()) {
                items.whole(
                    field.label(),
                    (project, item) ->
                        item.map(given -> summary(project, shape, given))
                            .orElse(ScenarioPair.NOT_GIVEN));
              } else {
                compare(items.part(Optional::orElseThrow), shape.fields());
              }
            });
  }

  @Override
  public <V> Runnable irregular(IrregularField<T, V> field) {
    return () -> ScenarioInputs.irregular(field.key(), pair);
  }

  private boolean isTop() {
    return pair.subject().equals(ScenarioPair.TOP);
  }

  private String within(String name) {
    return isTop() ? name : pair.subject() + ", " + name;
  }

  /** What sets the item apart from a blank one. */
  private static <I> String summary(Project project, Shape<I> shape, I item) {
    List<String> set = new ArrayList<>();
    compare(
        new ScenarioPair<>(
            new ScenarioPair.Side<>(project, shape.blank()),
            new ScenarioPair.Side<>(project, item),
            "",
            difference -> set.add(difference.input() + ": " + difference.second())),
        shape.fields());
    return set.isEmpty() ? "new" : String.join("; ", set);
  }

  private static String words(Project project, TextField<?> field, String text) {
    if (field.kind() != TextField.Kind.REFERENCE) {
      return text;
    }
    return field.key().equals("supplier") ? project.supplierLabel(text) : component(project, text);
  }

  private static String component(Project project, String id) {
    return project.component(id).map(Component::label).orElse(id);
  }

  private static String capitalised(String noun) {
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
  }
}
