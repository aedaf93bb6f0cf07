package org.sustain.importing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sustain.text.Words;

/** Takes names that differ only in case, width or a final full stop for one, as first spelled. */
public final class Spellings {
  private final Map<String, String> firsts = new HashMap<>();
  private final Map<String, String> known = new LinkedHashMap<>();

  /** The name without those differences. */
  public static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=.)\\.$", "");
  }

  public String of(String name) {
    return known.computeIfAbsent(
        name, spelled -> firsts.computeIfAbsent(folded(spelled), first -> spelled));
  }

  /** Which names were joined, if any were. */
  public Optional<String> note() {
    List<String> joined =
        known.entrySet().stream()
            .filter(entry -> !entry.getKey().equals(entry.getValue()))
            .map(entry -> Words.quoted(entry.getKey()) + " as " + Words.quoted(entry.getValue()))
            .toList();
    return joined.isEmpty() ? Optional.empty() : Optional.of("Read " + Words.all(joined, 3) + ".");
  }
}
