package org.sustain.plot;

import java.util.List;
import java.util.Optional;

/**
 * What the pointer finds at a point.
 *
 * @param lines the read-out; the first is its heading
 * @param pick what a click there chooses, if anything
 */
public record Reading<T>(List<String> lines, Optional<T> pick) {
  public static <T> Reading<T> of(String... lines) {
    return new Reading<>(List.of(lines), Optional.empty());
  }

  public static <T> Reading<T> picking(T value, String... lines) {
    return new Reading<>(List.of(lines), Optional.of(value));
  }
}
