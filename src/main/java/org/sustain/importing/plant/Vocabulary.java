package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lists of words that are kept as data beside this class. */
final class Vocabulary {
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  static final Vocabulary COLUMNS = new Vocabulary("columns.properties");
  static final Vocabulary WORK = new Vocabulary("work.properties");

  private final Map<String, List<String>> lists = new HashMap<>();
  private final Map<String, List<Pattern>> patterns = new HashMap<>();

  private Vocabulary(String resource) {
    Properties lines = new Properties();
    try (Reader in =
        new InputStreamReader(
            requireNonNull(Vocabulary.class.getResourceAsStream(resource)),
            StandardCharsets.UTF_8)) {
      lines.load(in);
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
    for (String key : lines.stringPropertyNames()) {
      List<String> entries = List.of(lines.getProperty(key).split(", *", -1));
      lists.put(key, entries);
      patterns.put(
          key,
          entries.stream()
              .map(entry -> Pattern.compile(entry.replace(" ", "").replace("*", ".*")))
              .toList());
    }
  }

  /** The text's words in lower case, without punctuation. */
  static List<String> words(String text) {
    return PUNCTUATION
        .splitAsStream(text.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Its letters and digits, without what is in brackets. */
  static String plain(String text) {
    return String.join("", words(BRACKETS.matcher(text).replaceAll("")));
  }

  List<String> list(String key) {
    return lists.getOrDefault(key, List.of());
  }

  /** Where in the list the whole of a {@link #plain} text is, if it is there. */
  OptionalInt rank(String key, String plain) {
    List<Pattern> known = patterns.getOrDefault(key, List.of());
    return IntStream.range(0, known.size())
        .filter(i -> known.get(i).matcher(plain).matches())
        .findFirst();
  }

  boolean names(String key, String text) {
    return rank(key, plain(text)).isPresent();
  }

  /** Whether the text has one of the list's entries among its words. */
  boolean occursIn(String key, String text) {
    String padded = " " + String.join(" ", words(text)) + " ";
    return list(key).stream().anyMatch(entry -> padded.contains(" " + entry + " "));
  }
}
