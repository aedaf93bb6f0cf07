package org.sustain.importing.plant;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Things by the names that tables give them. Letter case, spaces and leading zeros never matter.
 * Punctuation and other names for a thing count where they leave no doubt.
 */
final class Names<T> {
  private static final Pattern SPACES_AND_ZEROS = Pattern.compile("^[0\\h]+(?=.)|\\h");
  private static final Pattern PUNCTUATION_AND_ZEROS =
      Pattern.compile("(?<!\\d)0+(?=\\d)|[^\\p{L}\\p{N}]");
  private static final Pattern SAP_PADDING = Pattern.compile("^(?=\\d{12,}$)0+(?=\\d)");

  private final Map<String, T> byKey = new LinkedHashMap<>();
  private final Map<String, T> bySpelling = new HashMap<>();

  /** Empty where several things share the name. */
  private final Map<String, Optional<T>> byLooseKey = new HashMap<>();

  static String key(String name) {
    return SPACES_AND_ZEROS
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The thing of this name, which is made from the name if it is new. */
  T add(String name, Function<String, T> make) {
    T thing =
        byKey.computeIfAbsent(
            key(name), key -> make.apply(SAP_PADDING.matcher(name).replaceFirst("")));
    bySpelling.put(name, thing);
    alias(name, thing);
    return thing;
  }

  void alias(String name, T thing) {
    if (!looseKey(name).isEmpty()) {
      byLooseKey.merge(
          looseKey(name),
          Optional.of(thing),
          (old, other) -> old.equals(other) ? old : Optional.empty());
    }
  }

  Optional<T> find(String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    return Optional.ofNullable(bySpelling.get(name))
        .or(() -> Optional.ofNullable(byKey.get(key(name))))
        .or(() -> byLooseKey.getOrDefault(looseKey(name), Optional.empty()));
  }

  /** In the order that they were added. */
  Collection<T> all() {
    return byKey.values();
  }

  static String looseKey(String name) {
    return PUNCTUATION_AND_ZEROS.matcher(key(name)).replaceAll("");
  }
}
