package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * A field with a form of its own, such as the diagram. Each visitor has special code for it, found
 * by its key.
 */
@Internal
public record IrregularField<T, V>(About about, V fallback, Access<T, V> access)
    implements Descriptor<T>, Accessible<T, V> {

  @Override
  public boolean isSet(T owner) {
    return !get(owner).equals(fallback);
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.irregular(this);
  }

  @Override
  public <H> IrregularField<H, V> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new IrregularField<>(about, fallback, access.within(part, withPart));
  }
}
