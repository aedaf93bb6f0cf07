package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * One field of a record of type {@code T}, described once for files, validation, editors and
 * reports. A record lists its descriptors in its {@link Shape}.
 */
@Internal
public sealed interface Descriptor<T>
    permits NumberField,
        FlagField,
        ChoiceField,
        TextField,
        DateField,
        WhenField,
        PartField,
        ListField,
        MapField,
        IrregularField {
  /** Does something for each kind of field. A new kind then fails to compile until all take it. */
  interface Visitor<T, R> {
    R number(NumberField<T> field);

    R flag(FlagField<T> field);

    <E extends Enum<E>> R choice(ChoiceField<T, E> field);

    R text(TextField<T> field);

    R date(DateField<T> field);

    R when(WhenField<T> field);

    <P> R part(PartField<T, P> field);

    <I> R list(ListField<T, I> field);

    <I> R map(MapField<T, I> field);

    <V> R irregular(IrregularField<T, V> field);
  }

  About about();

  <R> R accept(Visitor<T, R> visitor);

  /** The same field, reached from the record that holds its owner. */
  <H> Descriptor<H> within(Function<H, T> part, BiFunction<H, T, H> withPart);

  /** Whether the owner has a value here other than the one that leaving the field out gives. */
  boolean isSet(T owner);

  /** Its name in the project file. */
  default String key() {
    return about().key();
  }

  default String label() {
    return about().label();
  }

  default String help() {
    return about().help();
  }

  default boolean isRequired() {
    return about().presence() == About.Presence.REQUIRED;
  }

  /** Whether it belongs with {@link Operations}, and is noise in a project that has none. */
  default boolean isOperational() {
    return about().operational();
  }
}
