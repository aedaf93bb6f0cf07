package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** A yes or no. */
@Internal
public record FlagField<T>(About about, boolean fallback, Access<T, Boolean> access)
    implements Descriptor<T> {

  public boolean get(T owner) {
    return access.get(owner);
  }

  public T set(T owner, boolean value) {
    return access.set(owner, value);
  }

  @Override
  public boolean isSet(T owner) {
    return get(owner) != fallback;
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.flag(this);
  }

  @Override
  public <H> FlagField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new FlagField<>(about, fallback, access.within(part, withPart));
  }
}
