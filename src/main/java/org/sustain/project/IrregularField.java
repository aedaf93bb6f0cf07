package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** A value with a form of its own, such as the diagram, which each walker handles by its key. */
@Internal
public record IrregularField<T, V>(About about, V fallback, Access<T, V> access)
    implements Descriptor<T> {

  public V get(T owner) {
    return access.get(owner);
  }

  public T set(T owner, V value) {
    return access.set(owner, value);
  }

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
