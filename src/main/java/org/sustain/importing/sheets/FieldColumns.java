package org.sustain.importing.sheets;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.project.ChoiceField;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.Keys;
import org.sustain.project.ListField;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.TextField;
import org.sustain.project.WhenField;

/**
 * Maps a record's fields, and those of its parts, to columns, so that a new {@link Descriptor} gets
 * a column automatically. Ids, references and lists are left to the table, which knows what they
 * mean.
 */
final class FieldColumns<T> {
  @FunctionalInterface
  private interface Reader<T> {
    T read(MappedRows.Entry entry, T owner, boolean isNew);
  }

  private record Link<T>(
      SheetField field,
      Descriptor<T> descriptor,
      Function<T, Optional<?>> value,
      Reader<T> reader) {}

  private final List<Link<T>> links;

  private FieldColumns(List<Link<T>> links) {
    this.links = List.copyOf(links);
  }

  /**
   * The columns in the descriptors' order.
   *
   * @param synonyms by key, or by "key=choice" for the other spellings of a choice
   * @param own columns that stand in for those of the same key
   */
  static <T> FieldColumns<T> of(
      List<? extends Descriptor<T>> descriptors, Map<String, String> synonyms, SheetField... own) {
    Linker<T> linker = new Linker<>(synonyms, List.of(own));
    return new FieldColumns<>(
        descriptors.stream().flatMap(descriptor -> descriptor.accept(linker)).toList());
  }

  FieldColumns<T> without(Predicate<SheetField> unwanted) {
    return new FieldColumns<>(links.stream().filter(link -> !unwanted.test(link.field)).toList());
  }

  List<SheetField> fields() {
    return links.stream().map(Link::field).toList();
  }

  SheetField field(Descriptor<?> descriptor) {
    return fields().stream()
        .filter(field -> field.key().equals(descriptor.key()))
        .findFirst()
        .orElseThrow();
  }

  void write(T owner, Map<SheetField, Object> row) {
    for (Link<T> link : links) {
      if (!link.descriptor.isOperational() || link.descriptor.isSet(owner)) {
        link.value.apply(owner).ifPresent(value -> row.put(link.field, value));
      }
    }
  }

  /**
   * The owner with the row's values. An empty cell clears one; a missing column leaves it.
   *
   * @param isNew whether the owner holds only placeholders
   */
  T read(MappedRows.Entry entry, T owner, boolean isNew) {
    T filled = owner;
    // Choices are read last, because the meaning of an empty choice may depend on the other cells.
    for (boolean choices : new boolean[] {false, true}) {
      for (Link<T> link : links) {
        if (choices == link.descriptor instanceof ChoiceField) {
          filled = link.reader.read(entry, filled, isNew);
        }
      }
    }
    return filled;
  }

  private record Linker<T>(Map<String, String> synonyms, List<SheetField> own)
      implements Descriptor.Visitor<T, Stream<Link<T>>> {
    @Override
    public Stream<Link<T>> number(NumberField<T> number) {
      SheetField field = column(number, "");
      return Stream.of(
          new Link<>(
              field,
              number,
              owner -> number.get(owner).stream().boxed().findFirst(),
              (entry, owner, isNew) -> entry.read(field, number, owner, isNew)));
    }

    @Override
    public Stream<Link<T>> flag(FlagField<T> flag) {
      SheetField field = column(flag, " Write yes or no.");
      return optional(
          field,
          flag,
          owner -> Optional.of(flag.get(owner) ? "yes" : "no"),
          (entry, owner) -> flag.set(owner, entry.flag(field, flag.fallback())));
    }

    @Override
    public <E extends Enum<E>> Stream<Link<T>> choice(ChoiceField<T, E> choice) {
      String allowed = Keys.choices(choice.type());
      SheetField field = column(choice, " Write " + allowed + ".");
      Map<String, E> meanings = new HashMap<>();
      for (E value : choice.choices()) {
        String others = synonyms.getOrDefault(choice.key() + "=" + Keys.of(value), "");
        Stream.concat(
                Stream.of(Keys.of(value), choice.names().apply(value)),
                Stream.of(others.split(",")))
            .filter(word -> !word.isEmpty())
            .forEach(word -> meanings.put(SheetField.plain(word), value));
      }
      return Stream.of(
          new Link<>(
              field,
              choice,
              owner -> Optional.of(Keys.of(choice.get(owner))),
              (entry, owner, isNew) -> {
                if (!isNew && !entry.has(field)) {
                  return owner;
                }
                entry.noteIfCleared(field, !isNew && choice.isSet(owner));
                E implied = choice.fallback().apply(owner);
                return choice.set(owner, entry.choice(field, meanings, allowed).orElse(implied));
              }));
    }

    @Override
    public Stream<Link<T>> text(TextField<T> text) {
      if (text.kind() != TextField.Kind.LINE) {
        return Stream.empty();
      }
      SheetField field = column(text, "");
      return Stream.of(
          new Link<>(
              field,
              text,
              owner -> Optional.of(text.get(owner)),
              (entry, owner, isNew) ->
                  entry.has(field) ? text.set(owner, entry.name(field, text.get(owner))) : owner));
    }

    @Override
    public Stream<Link<T>> date(DateField<T> date) {
      SheetField field = column(date, "");
      return optional(
          field,
          date,
          owner -> date.get(owner).map(LocalDate::toString),
          (entry, owner) -> date.set(owner, entry.date(field)));
    }

    @Override
    public Stream<Link<T>> when(WhenField<T> when) {
      return Stream.empty();
    }

    @Override
    public <P> Stream<Link<T>> part(PartField<T, P> part) {
      return part.shape().fields().stream()
          .map(
              field ->
                  field.<T>within(
                      owner -> part.get(owner).orElse(part.shape().blank()),
                      (owner, changed) -> part.set(owner, Optional.of(changed))))
          .flatMap(field -> field.accept(this));
    }

    @Override
    public <I> Stream<Link<T>> list(ListField<T, I> list) {
      return Stream.empty();
    }

    @Override
    public <I> Stream<Link<T>> map(MapField<T, I> map) {
      return Stream.empty();
    }

    @Override
    public <V> Stream<Link<T>> irregular(IrregularField<T, V> irregular) {
      return Stream.empty();
    }

    private Stream<Link<T>> optional(
        SheetField field,
        Descriptor<T> descriptor,
        Function<T, Optional<?>> value,
        BiFunction<MappedRows.Entry, T, T> read) {
      return Stream.of(
          new Link<>(
              field,
              descriptor,
              value,
              (entry, owner, isNew) -> {
                entry.noteIfCleared(field, descriptor.isSet(owner));
                return entry.has(field) ? read.apply(entry, owner) : owner;
              }));
    }

    private SheetField column(Descriptor<T> descriptor, String advice) {
      return own.stream()
          .filter(field -> field.key().equals(descriptor.key()))
          .findFirst()
          .orElseGet(
              () -> SheetField.of(descriptor, advice, synonyms.getOrDefault(descriptor.key(), "")));
    }
  }
}
