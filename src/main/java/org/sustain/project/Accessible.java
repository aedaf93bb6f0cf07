package org.sustain.project;

import org.sustain.text.Internal;

/** A field that reads and writes a value of type {@code V} through an {@link Access}. */
@Internal
public interface Accessible<T, V> {
  Access<T, V> access();

  default V get(T owner) {
    return access().get(owner);
  }

  default T set(T owner, V value) {
    return access().set(owner, value);
  }
}
