package org.sustain.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sustain.project.Descriptor;
import org.sustain.project.Keys;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** A JSON value that knows its place, and refuses in the user's terms when it is the wrong kind. */
public record Value(JsonNode json, Place place) {
  /** This object, after checking that it has no fields but these. */
  public Value allowing(List<? extends Descriptor<?>> described, String... others) {
    List<String> known =
        Stream.concat(Stream.of(others), described.stream().map(Descriptor::key)).toList();
    for (String key : fields().keySet()) {
      if (!known.contains(key)) {
        throw new Refusal(
            place.in(key),
            "There is no field called %s here. Did you mean %s? The fields are %s."
                .formatted(
                    Words.quoted(key),
                    Words.quoted(Words.nearest(key, known).orElseThrow()),
                    Words.all(known, known.size())));
      }
    }
    return this;
  }

  public Value about(String subject) {
    return new Value(json, place.about(subject));
  }

  /**
   * Takes the name for this object's messages from one of its text fields, so that even its first
   * refusal can say which item it is about.
   */
  public Value about(String prefix, String key) {
    return json.path(key).isTextual() ? about(prefix + json.path(key).asText()) : this;
  }

  public Map<String, Value> fields() {
    expect(json.isObject(), "a set of fields in { }");
    Map<String, Value> fields = new LinkedHashMap<>();
    json.properties()
        .forEach(
            field ->
                fields.put(field.getKey(), new Value(field.getValue(), place.in(field.getKey()))));
    return fields;
  }

  public Optional<Value> optional(String key) {
    expect(json.isObject(), "a set of fields in { }");
    return Optional.ofNullable(json.get(key)).map(found -> new Value(found, place.in(key)));
  }

  public Value required(String key) {
    return optional(key)
        .orElseThrow(
            () ->
                new Refusal(
                    place.in(key), "The field " + Words.quoted(key) + " is missing. Add it."));
  }

  /** The starting record with each of these numbers read into it. */
  public <T> T numbers(T start, List<NumberField<T>> fields) {
    T owner = start;
    for (NumberField<T> field : fields) {
      Optional<Value> value =
          field.isRequired() ? Optional.of(required(field.key())) : optional(field.key());
      if (value.isPresent()) {
        owner = field.set(owner, value.get().number());
      }
    }
    return owner;
  }

  /** Reads an object that holds nothing but these numbers. */
  public <T> T onlyNumbers(T start, List<NumberField<T>> fields) {
    return allowing(fields).numbers(start, fields);
  }

  public <T> List<T> list(Function<Value, T> reader) {
    expect(json.isArray(), "a list in [ ]");
    List<T> items = new ArrayList<>();
    for (int i = 0; i < json.size(); i++) {
      items.add(reader.apply(new Value(json.get(i), place.at(i))));
    }
    return items;
  }

  public <T> List<T> listOrEmpty(String key, Function<Value, T> reader) {
    return optional(key).map(list -> list.list(reader)).orElse(List.of());
  }

  public <T> Map<String, T> map(Function<Value, T> reader) {
    Map<String, T> items = new HashMap<>();
    fields().forEach((name, item) -> items.put(name, reader.apply(item)));
    return items;
  }

  public <T> Map<String, T> mapOrEmpty(String key, Function<Value, T> reader) {
    return optional(key).map(map -> map.map(reader)).orElse(Map.of());
  }

  public String text() {
    expect(json.isTextual(), "text in double quotes");
    return json.asText();
  }

  public String textOr(String key, String fallback) {
    return optional(key).map(Value::text).orElse(fallback);
  }

  public double number() {
    expect(json.isNumber(), "a number, with no quotes or unit");
    if (!Double.isFinite(json.asDouble())) {
      throw new Refusal(place, "The number is too large to hold. Keep it within ±1E15.");
    }
    // Adding zero turns −0 into 0, which would otherwise make equal projects differ.
    return json.asDouble() + 0.0;
  }

  public int wholeNumber() {
    expect(
        json.isNumber() && json.canConvertToExactIntegral() && json.canConvertToInt(),
        "a whole number");
    return json.asInt();
  }

  public boolean flag() {
    expect(json.isBoolean(), "true or false, with no quotes");
    return json.asBoolean();
  }

  public <E extends Enum<E>> E oneOf(Class<E> type) {
    return Keys.parse(type, json.asText()).orElseThrow(() -> mismatch(Keys.choices(type)));
  }

  public Refusal mismatch(String expected) {
    String found =
        switch (json.getNodeType()) {
          case OBJECT -> "a set of fields";
          case ARRAY -> "a list";
          case STRING -> "the text " + Words.quoted(json.asText());
          default -> json.asText();
        };
    return new Refusal(place, "Found " + found + ". Make it " + expected + ".");
  }

  private void expect(boolean holds, String expected) {
    if (!holds) {
      throw mismatch(expected);
    }
  }
}
