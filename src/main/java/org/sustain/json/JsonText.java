package org.sustain.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.project.Limits;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Refusal;

/** The bytes of a JSON file: parses them within limits, and finds the line that a place is on. */
public final class JsonText {
  /**
   * The deepest nesting allowed. Each group of the system takes two levels: an object that holds a
   * list.
   */
  private static final int DEEPEST = 2 * Limits.SYSTEM_DEPTH + 10;

  private static final long MOST_TOKENS = 12_000_000;
  private static final int EXCERPT = 30;
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(DEEPEST)
                          .maxTokenCount(MOST_TOKENS)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final String text;

  public JsonText(byte[] bytes) {
    this.text = decode(bytes);
  }

  public JsonNode parse() {
    if (text.isBlank()) {
      throw new Refusal(
          "The file is empty. Restore it from a backup, or start from a sample project.");
    }
    try {
      return MAPPER.readTree(text);
    } catch (StreamConstraintsException tooMuch) {
      throw new Refusal(
          tooMuch.getOriginalMessage().contains("nesting")
              ? "The file nests too deeply: the system may have groups "
                  + Limits.SYSTEM_DEPTH
                  + " deep. Flatten it: a series inside a series is one series."
              : "The file holds too many values, or one that is far too long. Check that it is a"
                  + " Sustain project, and split it if it is.");
    } catch (JsonProcessingException broken) {
      throw new Refusal(explain(broken));
    }
  }

  /** Each problem with its line and field: "line 12, components[0].weibull.shape: …". */
  public List<String> describe(List<Problem> problems) {
    Map<Place, Integer> lines = lines(problems.stream().map(Problem::place).toList());
    List<String> described = new ArrayList<>();
    for (Problem problem : problems) {
      Integer line = lines.get(problem.place());
      String path = problem.place().path();
      described.add(
          (line == null ? "" : "line " + line + ", ")
              + (path.isEmpty() ? "" : path + ": ")
              + problem.sentence());
    }
    return described;
  }

  /** The line of each place, or of the nearest enclosing one that the file has. */
  private Map<Place, Integer> lines(Collection<Place> places) {
    Map<String, Integer> found = new HashMap<>();
    places.forEach(place -> pointers(place).forEach(pointer -> found.put(pointer, 0)));
    try (JsonParser parser = MAPPER.createParser(text)) {
      while (parser.nextToken() != null) {
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        if (found.containsKey(pointer)) {
          found.replace(pointer, 0, parser.currentTokenLocation().getLineNr());
        } else {
          parser.skipChildren();
        }
      }
    } catch (IOException broken) {
      return Map.of();
    }
    Map<Place, Integer> lines = new HashMap<>();
    for (Place place : places) {
      pointers(place).stream()
          .skip(1)
          .map(found::get)
          .filter(line -> line > 0)
          .forEach(line -> lines.put(place, line));
    }
    return lines;
  }

  /** JSON pointers to the root, each enclosing place, and the place itself. */
  private static List<String> pointers(Place place) {
    JsonPointer pointer = JsonPointer.empty();
    List<String> pointers = new ArrayList<>(List.of(""));
    for (String step : place.steps()) {
      pointer = pointer.appendProperty(step);
      pointers.add(pointer.toString());
    }
    return pointers;
  }

  private String explain(JsonProcessingException broken) {
    JsonLocation at = broken.getLocation();
    int offset = (int) Math.min(text.length(), Math.max(0, at.getCharOffset()));
    String where = "line " + at.getLineNr() + ", column " + at.getColumnNr();
    String excerpt =
        text.substring(
            Math.max(0, offset - EXCERPT), Math.min(text.length(), offset + EXCERPT / 3));
    String near = "`" + excerpt.replaceAll("[\\s\\p{Cntrl}]+", " ").strip() + "`";
    String reason = broken.getOriginalMessage();
    if (reason.contains("end-of-input")) {
      return "The file stops short at "
          + where
          + ", after "
          + near
          + ". It was cut off or lacks a closing bracket; restore it from a backup or complete it.";
    }
    if (reason.startsWith("Duplicate")) {
      return "A field is given twice at " + where + ", near " + near + ". Keep one of the two.";
    }
    return "The file is not valid JSON at "
        + where
        + ", near "
        + near
        + ". Look for a missing or extra comma, quote or bracket; numbers take a decimal point, and"
        + " comments are not allowed.";
  }

  private static String decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String decoded = charset.newDecoder().decode(input).toString();
      return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    } catch (CharacterCodingException notUnicode) {
      long line = 1 + IntStream.range(0, input.position()).filter(i -> bytes[i] == '\n').count();
      throw new Refusal(
          "The file is not "
              + charset
              + " text at line "
              + line
              + ". If it is meant for Sustain, save it again from your editor with the UTF-8"
              + " encoding.");
    }
  }

  /** JSON starts with an ASCII character, so its first two bytes give away UTF-16. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[1] == 0 || bytes[0] == (byte) 0xFF
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
