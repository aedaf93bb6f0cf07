package org.sustain.project;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * One of an enum's constants, spelt in files as {@link Keys} says.
 *
 * @param fallback what leaving it out means, given the owner's other fields
 * @param names each choice as people read it
 */
@Internal
public record ChoiceField<T, E extends Enum<E>>(
    About about,
    Class<E> type,
    Function<T, E> fallback,
    Function<E, String> names,
    Access<T, E> access)
    implements Descriptor<T>, Accessible<T, E> {

  public List<E> choices() {
    return List.of(type.getEnumConstants());
  }

  ChoiceField<T, E> impliedBy(Function<T, E> others) {
    return new ChoiceField<>(about, type, others, names, access);
  }

  @Override
  public boolean isSet(T owner) {
    return !get(owner).equals(fallback.apply(owner));
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.choice(this);
  }

  @Override
  public <H> ChoiceField<H, E> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new ChoiceField<>(
        about, type, fallback.compose(part), names, access.within(part, withPart));
  }
}
