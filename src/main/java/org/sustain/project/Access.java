package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** A getter and a wither for one value of an immutable owner. */
@Internal
public record Access<T, V>(Function<T, V> getter, BiFunction<T, V, T> setter) {
  /** The record component of this name. */
  static <T extends Record, V> Access<T, V> component(String name, Function<T, V> getter) {
    return new Access<>(getter, (owner, value) -> Copy.with(owner, name, value));
  }

  V get(T owner) {
    return getter.apply(owner);
  }

  T set(T owner, V value) {
    return setter.apply(owner, value);
  }

  <H> Access<H, V> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new Access<>(
        holder -> get(part.apply(holder)),
        (holder, value) -> withPart.apply(holder, set(part.apply(holder), value)));
  }
}
