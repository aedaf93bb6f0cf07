package org.sustain.ui.editing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sustain.editing.Lists;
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
import org.sustain.project.When;
import org.sustain.project.WhenField;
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
        .filter(field -> !(field instanceof DateField))
        .flatMap(
            field -> {
              if (field.equals(PartState.SUPPLIER)) {
                return Stream.of(fittedSupplier(part, now, component));
              }
              if (field.equals(PartState.MAINTAINED_AT)) {
                return Stream.of(figureOrDate(part, PartState.MAINTAINED_AT, PartState.MAINTAINED));
              }
              return field.equals(PartState.AGE)
                  ? Stream.of(age(part))
                  : of(part, List.of(field)).stream();
            })
        .toList();
  }

  /** A part's age, or the date that it was fitted. */
  public static Field age(Focus<PartState> part) {
    return figureOrDate(part, PartState.AGE, PartState.FITTED);
  }

  /** Takes either, and clears the other, so that the two never disagree. */
  private static Field figureOrDate(
      Focus<PartState> part, NumberField<PartState> figure, DateField<PartState> date) {
    Field number = of(part, figure);
    Field day = of(part, date);
    return new Field(
        number.place(),
        new Field.Look(
            Field.Kind.NUMBER_OR_DATE,
            figure.label(),
            figure.help() + " Or type the date.",
            figure::unit,
            number.look().prompt(),
            List.of()),
        project -> day.read(project).isEmpty() ? number.read(project) : day.read(project),
        (project, typed) ->
            TypedDate.read(typed).isPresent()
                ? day.writer().apply(number.writer().apply(project, ""), typed)
                : number.writer().apply(day.writer().apply(project, ""), typed));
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
              Field.Look.of(Field.Kind.DATE, field.label(), field.help())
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
    public Optional<Field> when(WhenField<T> field) {
      return Optional.of(
          new Field(
              owner.place().in(field.key()),
              Field.Look.of(Field.Kind.DATE, field.label(), field.help()).in(field.time()::unit),
              project -> owner.read(project).map(field::get).map(When::text).orElse(""),
              (project, typed) -> {
                When when = when(typed, field, project);
                return owner.change(project, found -> field.set(found, when));
              }));
    }

    private static When when(String typed, WhenField<?> field, Project project) {
      Optional<LocalDate> day = TypedDate.read(typed);
      try {
        return day.isPresent()
            ? new When.On(day.get())
            : new When.After(Quantities.parse(typed, field.time(), project));
      } catch (Refusal noTime) {
        if (!project.calendar().isSet()) {
          throw noTime;
        }
        return new When.On(TypedDate.parse(typed));
      }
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
