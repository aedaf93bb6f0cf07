package org.sustain.project;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.sustain.text.Words;

/** How choices are spelled in files and on the command line: {@code MEAN_LIFE} is "mean-life". */
public final class Keys {
  private Keys() {}

  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String key) {
    return Arrays.stream(type.getEnumConstants())
        .filter(choice -> of(choice).equals(key))
        .findFirst();
  }

  /** The spellings as "a, b or c". */
  public static String choices(Class<? extends Enum<?>> type) {
    return Words.any(Arrays.stream(type.getEnumConstants()).map(Keys::of).toList(), 10);
  }
}
