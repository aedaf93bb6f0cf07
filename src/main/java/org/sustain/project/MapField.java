package org.sustain.project;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** Records, each under the id of what it is about. */
@Internal
public record MapField<T, I>(About about, Shape<I> shape, Access<T, Map<String, I>> access)
    implements Descriptor<T>, Accessible<T, Map<String, I>> {

  /** Where the item of this id is, given the place of its owner. */
  public Place placeOf(Place owner, String id) {
    return owner.in(key()).in(id).about(shape.prefix() + id);
  }

  @Override
  public boolean isSet(T owner) {
    return !get(owner).isEmpty();
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.map(this);
  }

  @Override
  public <H> MapField<H, I> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new MapField<>(about, shape, access.within(part, withPart));
  }
}
