package org.sustain.tables;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.text.Words;

/** Finds how a file's bytes spell its letters. */
final class Encodings {
  static final List<Setting.Answer> ANSWERS =
      Stream.of(
              new Setting.Answer("UTF-8", "Unicode (UTF-8)"),
              new Setting.Answer("UTF-16LE", "Unicode (UTF-16)"),
              new Setting.Answer("windows-1252", "Western European"),
              new Setting.Answer("windows-1250", "Central European"),
              new Setting.Answer("windows-1251", "Cyrillic"),
              new Setting.Answer("windows-1253", "Greek"),
              new Setting.Answer("windows-1254", "Turkish"),
              new Setting.Answer("windows-1257", "Baltic"),
              new Setting.Answer("windows-1255", "Hebrew"),
              new Setting.Answer("windows-1256", "Arabic"),
              new Setting.Answer("windows-1258", "Vietnamese"),
              new Setting.Answer("x-windows-874", "Thai"),
              new Setting.Answer("GBK", "Simplified Chinese"),
              new Setting.Answer("x-windows-950", "Traditional Chinese"),
              new Setting.Answer("windows-31j", "Japanese"),
              new Setting.Answer("x-windows-949", "Korean"),
              new Setting.Answer("IBM850", "Western European (DOS)"),
              new Setting.Answer("IBM852", "Central European (DOS)"),
              new Setting.Answer("IBM866", "Cyrillic (DOS)"))
          .filter(answer -> Charset.isSupported(answer.value()))
          .toList();

  private static final int MOST_WORDS = 2_000;
  private static final int LONGEST_WORD = 2_000;
  private static final String USUAL_SIGNS = "€£¥°µ²³±×§–—‘’“”„«»…№®©™½¼¾·¿¡、。，：（）\u00A0";
  private static final Pattern UNLIKELY =
      Pattern.compile(
          String.join(
              "|",
              "[\\p{IsLatin}&&\\P{ASCII}]{4}",
              "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]",
              "(?<!\\p{L})[\\p{Lu}&&\\P{ASCII}](?!\\p{L})",
              "\\p{IsLatin}[\\p{L}\\p{M}&&[^\\p{IsLatin}\\p{IsInherited}µ]]",
              "[\\p{L}&&[^\\p{IsLatin}µ]]\\p{IsLatin}",
              "\\p{L}[£¥±§½¼¾¿¡²³]\\p{L}",
              "\\p{IsLatin}[“”„‘…]\\p{Ll}",
              "[^\\p{L}\\p{M}\\p{ASCII}" + USUAL_SIGNS + "]"));

  private Encodings() {}

  static Charset named(String name) {
    for (String spelling : List.of(name, "windows-" + name, "cp" + name)) {
      if (spelling.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(spelling)) {
        return Charset.forName(spelling);
      }
    }
    throw Setting.ENCODING.ask(Words.quoted(name) + " is not an encoding that Sustain knows.");
  }

  /** What a byte-order mark, or the zero bytes of unmarked UTF-16, say. */
  static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("fffe") || zeros[1] > head.length / 8 + 4 * zeros[0]) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start.startsWith("feff") || zeros[0] > head.length / 8 + 4 * zeros[1]
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /**
   * The code page of a file that is not UTF-8, if all those that make likely words of it agree.
   *
   * @throws UnreadableTable showing how each would read it, if they do not
   */
  static Charset codePage(Path file, long line) throws IOException {
    byte[] words = foreignWords(file);
    List<String> asUnicode = new String(words, StandardCharsets.UTF_8).lines().toList();
    if (2 * asUnicode.stream().filter(word -> word.indexOf(0xFFFD) >= 0).count()
        < asUnicode.size()) {
      throw new UnreadableTable(
          "The file is UTF-8, but line "
              + line
              + " has a letter in another encoding. Retype that line's accented letters, and save"
              + " the file again.");
    }
    Map<String, Setting.Answer> readings = new LinkedHashMap<>();
    for (Setting.Answer page : ANSWERS) {
      String text = new String(words, Charset.forName(page.value()));
      if (!page.value().startsWith("UTF") && text.indexOf(0xFFFD) < 0) {
        readings.putIfAbsent(text, page);
      }
    }
    Map<String, Long> oddities = new HashMap<>();
    readings.keySet().forEach(text -> oddities.put(text, UNLIKELY.matcher(text).results().count()));
    List<Map.Entry<String, Setting.Answer>> ranked =
        readings.entrySet().stream()
            .sorted(Comparator.comparing(reading -> oddities.getOrDefault(reading.getKey(), 0L)))
            .toList();
    // A DOS code page is too rare to be guessed, or to cast doubt on a likely Windows one.
    List<String> likely =
        ranked.stream()
            .filter(reading -> oddities.getOrDefault(reading.getKey(), 0L) == 0)
            .filter(reading -> !swallowsLetters(reading.getKey(), words))
            .map(reading -> reading.getValue().value())
            .filter(page -> !page.startsWith("IBM"))
            .toList();
    if (likely.size() == 1) {
      return Charset.forName(likely.get(0));
    }
    throw new UnreadableTable(
        "Line "
            + line
            + " is not UTF-8, and the file does not say which encoding (code page) it has. Choose"
            + " the one that spells your words rightly, or save the file as CSV UTF-8.",
        Setting.ENCODING,
        ranked.stream().map(reading -> shown(reading.getValue(), reading.getKey())).toList());
  }

  /**
   * Whether an East Asian code page joins bytes into pairs but gets no letter from them, which
   * shows that it is the wrong one.
   */
  private static boolean swallowsLetters(String reading, byte[] bytes) {
    return reading.length() < bytes.length
        && reading.chars().noneMatch(letter -> letter > 127 && Character.isLetter(letter));
  }

  private static Setting.Answer shown(Setting.Answer page, String words) {
    return new Setting.Answer(
        page.value(), page.label() + ": " + Words.quoted(words.strip().replace("\n", ", ")));
  }

  /** The first distinct words that are not ASCII, one a line. */
  private static byte[] foreignWords(Path file) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    StringBuilder word = new StringBuilder();
    boolean foreign = false;
    char[] buffer = new char[1 << 16];
    try (Reader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (int count; words.size() < MOST_WORDS && (count = in.read(buffer)) >= 0; ) {
        for (int i = 0; i < count; i++) {
          // No code page uses a byte below '@' as half of a letter.
          if (buffer[i] >= '@') {
            foreign |= buffer[i] > 127;
            word.append(buffer, i, word.length() < LONGEST_WORD ? 1 : 0);
            continue;
          }
          if (foreign) {
            words.add(word.toString());
          }
          word.setLength(0);
          foreign = false;
        }
      }
    }
    if (foreign) {
      words.add(word.toString());
    }
    return String.join("\n", words).getBytes(StandardCharsets.ISO_8859_1);
  }
}
