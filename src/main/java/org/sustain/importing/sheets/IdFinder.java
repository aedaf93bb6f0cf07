package org.sustain.importing.sheets;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sustain.text.Words;

/** Finds what a cell refers to: by its id, else by the only id or name like it in any case. */
final class IdFinder {
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Set<String>> byId = new HashMap<>();
  private final Map<String, Set<String>> byName = new HashMap<>();
  private final Set<String> respelled;

  /** Each match that is not exact is described in {@code respelled}. */
  IdFinder(Set<String> respelled) {
    this.respelled = respelled;
  }

  void add(String id, String name) {
    ids.add(id);
    byId.computeIfAbsent(loose(id), key -> new HashSet<>()).add(id);
    if (!name.isBlank()) {
      byName.computeIfAbsent(loose(name), key -> new HashSet<>()).add(id);
    }
  }

  Optional<String> find(String text) {
    return find(text, id -> true);
  }

  /** As {@link #find(String)}, taking an id that is not spelled exactly only if it is allowed. */
  Optional<String> find(String text, Predicate<String> allowed) {
    if (ids.contains(text)) {
      return Optional.of(text);
    }
    Set<String> like = byId.getOrDefault(loose(text), byName.getOrDefault(loose(text), Set.of()));
    Optional<String> found =
        like.stream().findFirst().filter(id -> like.size() == 1 && allowed.test(id));
    found.ifPresent(id -> respelled.add(Words.quoted(text) + " as " + Words.quoted(id)));
    return found;
  }

  /** Whether the text fits several things, and so is neither one of them nor new. */
  boolean isAmbiguous(String text) {
    return byId.getOrDefault(loose(text), byName.getOrDefault(loose(text), Set.of())).size() > 1;
  }

  private static String loose(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
