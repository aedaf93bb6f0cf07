package org.sustain.project;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** Records in order, at most {@code limit} of them. */
@Internal
public record ListField<T, I>(About about, Shape<I> shape, int limit, Access<T, List<I>> access)
    implements Descriptor<T>, Accessible<T, List<I>> {

  @Override
  public boolean isSet(T owner) {
    return !get(owner).isEmpty();
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.list(this);
  }

  @Override
  public <H> ListField<H, I> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new ListField<>(about, shape, limit, access.within(part, withPart));
  }
}
