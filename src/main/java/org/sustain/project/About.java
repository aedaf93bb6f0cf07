package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * The key, label and help that every kind of field has. Its methods make descriptors, which write
 * to the record component that is named like the key.
 *
 * @param whenEmpty what leaving it empty means, in a word or two; may itself be empty
 */
@Internal
public record About(
    String key,
    String label,
    String help,
    Presence presence,
    boolean operational,
    String whenEmpty) {
  /** When a file has the field. */
  public enum Presence {
    REQUIRED,
    /** It may be left out, but is saved even at its default. */
    ALWAYS_SAVED,
    OPTIONAL
  }

  static About named(String key, String label, String help) {
    return new About(key, label, help, Presence.OPTIONAL, false, "");
  }

  About required() {
    return new About(key, label, help, Presence.REQUIRED, operational, whenEmpty);
  }

  About alwaysSaved() {
    return new About(key, label, help, Presence.ALWAYS_SAVED, operational, whenEmpty);
  }

  About forOperations() {
    return new About(key, label, help, presence, true, whenEmpty);
  }

  About emptyMeaning(String words) {
    return new About(key, label, help, presence, operational, words);
  }

  <T extends Record> FlagField<T> flag(boolean fallback, Function<T, Boolean> getter) {
    return new FlagField<>(this, fallback, Access.component(key, getter));
  }

  <T extends Record, E extends Enum<E>> ChoiceField<T, E> choice(
      E fallback, Function<T, E> getter, Function<E, String> names) {
    return new ChoiceField<>(
        this,
        fallback.getDeclaringClass(),
        owner -> fallback,
        names,
        Access.component(key, getter));
  }

  <T extends Record> TextField<T> text(TextField.Kind kind, Function<T, String> getter) {
    return new TextField<>(this, kind, "", Access.component(key, getter));
  }

  <T extends Record> DateField<T> date(Function<T, Optional<LocalDate>> getter) {
    return new DateField<>(this, Access.component(key, getter));
  }

  <T extends Record, P> PartField<T, P> part(Shape<P> shape, Function<T, P> getter) {
    return part(shape, Access.component(key, getter));
  }

  <T, P> PartField<T, P> part(Shape<P> shape, Access<T, P> access) {
    return new PartField<>(
        this,
        shape,
        Optional.of(shape.blank()),
        new Access<>(
            owner -> Optional.of(access.get(owner)),
            (owner, part) -> access.set(owner, part.orElse(shape.blank()))));
  }

  <T extends Record, P> PartField<T, P> optionalPart(
      Shape<P> shape, Function<T, Optional<P>> getter) {
    return new PartField<>(this, shape, Optional.empty(), Access.component(key, getter));
  }

  <T extends Record, I> ListField<T, I> list(
      Shape<I> shape, int limit, Function<T, List<I>> getter) {
    return new ListField<>(this, shape, limit, Access.component(key, getter));
  }

  <T extends Record, I> MapField<T, I> map(Shape<I> shape, Function<T, Map<String, I>> getter) {
    return new MapField<>(this, shape, Access.component(key, getter));
  }

  <T extends Record, V> IrregularField<T, V> irregular(V fallback, Function<T, V> getter) {
    return new IrregularField<>(this, fallback, Access.component(key, getter));
  }
}
