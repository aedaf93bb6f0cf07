package org.sustain.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Damages files as slips of the hand, other programs and bad disks do. */
final class Mutations {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.\"-])-?\\d+(\\.\\d+)?(?![\\w\"])");
  private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*");
  private static final Pattern LINE = Pattern.compile("(?m)^.+\\n|<row.*?</row>");
  private static final Pattern ANY = Pattern.compile("(?s).");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0.0",
          "-1",
          "1",
          "0.5",
          "0.999999999",
          "200",
          "1e-320",
          "1e-300",
          "1e-9",
          "1e9",
          "1e15",
          "1e300",
          "1.7e308",
          "1e999",
          "2147483648");
  private static final List<String> SCRAPS =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\0",
          "\u00ff",
          "%s",
          "{",
          "[]",
          "null",
          "NaN",
          "<",
          "2027-02-30",
          "=1+1");

  private final SplittableRandom random;

  Mutations(long seed) {
    random = new SplittableRandom(seed);
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One to three changes. Most leave the syntax whole, so that they reach the solvers. */
  byte[] text(byte[] original) {
    String text = new String(original, ISO_8859_1);
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      text =
          switch (random.nextInt(12)) {
            case 0 -> text.substring(0, random.nextInt(text.length() + 1));
            case 1 -> replace(text, ANY, any(SCRAPS));
            case 2 -> replace(text, random.nextBoolean() ? WORD : NUMBER, any(SCRAPS));
            case 3, 4 -> replace(text, WORD, sample(text, WORD));
            case 5 -> replace(text, LINE, sample(text, LINE).repeat(random.nextInt(3)));
            default -> replace(text, NUMBER, any(NUMBERS));
          };
    }
    return text.getBytes(ISO_8859_1);
  }

  /** Damages a part inside the workbook or, now and then, the zip around them. */
  byte[] workbook(Path original) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(original.toFile())) {
      for (ZipEntry part : zip.stream().toList()) {
        parts.put(part.getName(), zip.getInputStream(part).readAllBytes());
      }
    }
    boolean cells = random.nextInt(3) > 0;
    String victim =
        any(
            parts.keySet().stream()
                .filter(name -> !cells || name.contains("sheets/sheet"))
                .toList());
    parts.compute(victim, (name, bytes) -> random.nextInt(15) == 0 ? null : text(bytes));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue());
      }
    }
    return random.nextInt(8) == 0 ? text(out.toByteArray()) : out.toByteArray();
  }

  private String sample(String text, Pattern kind) {
    return find(text, kind).map(MatchResult::group).orElse("");
  }

  private String replace(String text, Pattern kind, String with) {
    return find(text, kind)
        .map(found -> text.substring(0, found.start()) + with + text.substring(found.end()))
        .orElse(text);
  }

  private Optional<MatchResult> find(String text, Pattern kind) {
    List<MatchResult> all = kind.matcher(text).results().toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(any(all));
  }
}
