package org.sustain.project;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * A record within a record.
 *
 * @param fallback what leaving it out means: the shape's blank, or that there is none
 */
@Internal
public record PartField<T, P>(
    About about, Shape<P> shape, Optional<P> fallback, Access<T, Optional<P>> access)
    implements Descriptor<T>, Accessible<T, Optional<P>> {

  @Override
  public boolean isSet(T owner) {
    return !get(owner).equals(fallback);
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.part(this);
  }

  @Override
  public <H> PartField<H, P> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new PartField<>(about, shape, fallback, access.within(part, withPart));
  }
}
