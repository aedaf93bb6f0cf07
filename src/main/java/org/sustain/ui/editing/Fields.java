package org.sustain.ui.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sustain.project.ChoiceField;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.ListField;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.PartField;
import org.sustain.project.PartState;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Shape;
import org.sustain.project.TextField;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Makes the editor's fields from the project's descriptors. */
public final class Fields {
  private static final String NO_SUPPLIER = "Not known";

  private Fields() {}

  /** A field for each single value among these. Lists and parts have editors of their own. */
  public static <T> List<Field> of(Focus<T> owner, List<? extends Descriptor<T>> descriptors) {
    Maker<T> maker = new Maker<>(owner);
    return descriptors.stream().flatMap(descriptor -> descriptor.accept(maker).stream()).toList();
  }

  public static <T> Field of(Focus<T> owner, Descriptor<T> single) {
    return single.accept(new Maker<>(owner)).orElseThrow();
  }

  /**
   * The descriptors worth showing. Without operations, one that belongs with them is left out,
   * unless one of the owners has a value there, which must stay within reach.
   */
  public static <T> List<Descriptor<T>> inUse(
      Project project, Shape<T> shape, Function<Project, Stream<T>> owners) {
    return shape.fields().stream()
        .filter(
            field ->
                !field.isOperational()
                    || project.operations().isPresent()
                    || owners.apply(project).anyMatch(field::isSet))
        .toList();
  }

  /** These fields of a part that is fitted, and is of the component with this id. */
  public static List<Field> ofPart(
      Focus<PartState> part,
      List<Descriptor<PartState>> descriptors,
      Project now,
      String component) {
    return descriptors.stream()
        .flatMap(
            field ->
                field.equals(PartState.SUPPLIER)
                    ? Stream.of(fittedSupplier(part, now, component))
                    : of(part, List.of(field)).stream())
        .toList();
  }

  /** Who supplied a fitted part, chosen among those who offer its component. */
  private static Field fittedSupplier(Focus<PartState> part, Project now, String component) {
    List<String> ids =
        now.component(component).stream()
            .flatMap(found -> found.offers().stream())
            .map(Offer::supplier)
            .toList();
    // Two suppliers of one name are told apart by their ids.
    List<String> labels = ids.stream().map(now::supplierLabel).toList();
    List<String> names = Set.copyOf(labels).size() == ids.size() ? labels : ids;
    Field plain = of(part, PartState.SUPPLIER);
    return new Field(
        plain.place(),
        plain.look().among(Lists.plus(names, NO_SUPPLIER)),
        project -> {
          String id = plain.read(project);
          return ids.contains(id) ? names.get(ids.indexOf(id)) : id;
        },
        (project, typed) -> {
          String text = typed.strip();
          int index =
              ids.contains(text) && !names.contains(text) ? ids.indexOf(text) : names.indexOf(text);
          if (index < 0 && !text.isEmpty() && !text.equals(NO_SUPPLIER)) {
            throw new Refusal(
                Words.quoted(text)
                    + " has no offer for this part. Add one under Suppliers"
                    + (names.isEmpty() ? "." : ", or use " + Words.any(names, 5) + "."));
          }
          return plain.writer().apply(project, index < 0 ? "" : ids.get(index));
        });
  }

  private record Maker<T>(Focus<T> owner) implements Descriptor.Visitor<T, Optional<Field>> {
    @Override
    public Optional<Field> number(NumberField<T> field) {
      return Optional.of(Field.number(owner, field));
    }

    @Override
    public Optional<Field> flag(FlagField<T> field) {
      return Optional.of(
          Field.choice(
              owner.in(field.key(), field::get, field::set),
              field.label(),
              field.help(),
              List.of(true, false),
              yes -> yes ? "Yes" : "No"));
    }

    @Override
    public <E extends Enum<E>> Optional<Field> choice(ChoiceField<T, E> field) {
      return Optional.of(
          Field.choice(
              owner.in(field.key(), field::get, field::set),
              field.label(),
              field.help(),
              field.choices(),
              field.names()));
    }

    @Override
    public Optional<Field> text(TextField<T> field) {
      Focus<String> text = owner.in(field.key(), field::get, field::set);
      return Optional.of(
          field.kind() == TextField.Kind.PARAGRAPH
              ? Field.paragraph(text, field.label(), field.help())
              : Field.text(text, field.label(), field.help()));
    }

    @Override
    public Optional<Field> date(DateField<T> field) {
      return Optional.of(
          new Field(
              owner.place().in(field.key()),
              Field.Look.of(Field.Kind.TEXT, field.label(), field.help())
                  .prompting(field.about().whenEmpty()),
              project -> owner.read(project).flatMap(field::get).map(Figures::date).orElse(""),
              (project, typed) ->
                  owner.change(
                      project,
                      found ->
                          field.set(
                              found,
                              typed.isBlank()
                                  ? Optional.empty()
                                  : Optional.of(TypedDate.parse(typed.strip()))))));
    }

    @Override
    public <P> Optional<Field> part(PartField<T, P> field) {
      return Optional.empty();
    }

    @Override
    public <I> Optional<Field> list(ListField<T, I> field) {
      return Optional.empty();
    }

    @Override
    public <I> Optional<Field> map(MapField<T, I> field) {
      return Optional.empty();
    }

    @Override
    public <V> Optional<Field> irregular(IrregularField<T, V> field) {
      return Optional.empty();
    }
  }
}
