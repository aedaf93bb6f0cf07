package org.sustain.fitting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.text.Internal;

/** A family of parts that age alike, with the words that name its members. */
@Internal
public record KindOfPart(String name, ShapePrior prior, List<String> words) {
  /** The first is for a part that no word matches. */
  public static final List<KindOfPart> ALL = read();

  /**
   * The kind that a description suggests. The first phrase that names one decides, by its last such
   * word: "pump bearing" and "bearing, pump" are both bearings.
   */
  public static KindOfPart of(String description) {
    return find(description).orElse(ALL.get(0));
  }

  /** As {@link #of}, but nothing if no word is known. */
  public static Optional<KindOfPart> find(String description) {
    return Stream.of(description.split("(?i)[,;:(]| - | (for|of|on) ", -1))
        .flatMap(phrase -> lastNamedIn(" " + plain(phrase) + " ").stream())
        .findFirst();
  }

  private static Optional<KindOfPart> lastNamedIn(String phrase) {
    KindOfPart last = null;
    int latest = -1;
    for (KindOfPart kind : ALL) {
      for (String word : Stream.concat(Stream.of(kind.name), kind.words.stream()).toList()) {
        int at =
            Math.max(phrase.lastIndexOf(" " + word + " "), phrase.lastIndexOf(" " + word + "s "));
        if (at > latest) {
          latest = at;
          last = kind;
        }
      }
    }
    return Optional.ofNullable(last);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("\\P{L}+", " ").strip();
  }

  private static List<KindOfPart> read() {
    try (InputStream in =
        requireNonNull(KindOfPart.class.getResourceAsStream("kinds-of-part.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\\s*\\|\\s*", -1))
          .map(
              cells ->
                  new KindOfPart(
                      cells[0],
                      new ShapePrior(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])),
                      Stream.of(cells[3].split(",", -1))
                          .map(KindOfPart::plain)
                          .filter(word -> !word.isEmpty())
                          .toList()))
          .toList();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
