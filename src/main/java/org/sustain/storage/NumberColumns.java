package org.sustain.storage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sustain.project.NumberField;

/** Ties a record's numbers to columns, so that a new {@link NumberField} gets one unasked. */
final class NumberColumns {
  private NumberColumns() {}

  /** The fields in the numbers' order, each with the synonyms listed under its key. */
  static <T> Map<TableField, NumberField<T>> of(
      List<NumberField<T>> numbers, Map<String, String> synonyms) {
    Map<TableField, NumberField<T>> fields = new LinkedHashMap<>();
    numbers.forEach(
        number ->
            fields.put(TableField.of(number, synonyms.getOrDefault(number.key(), "")), number));
    return Collections.unmodifiableMap(fields);
  }

  static <T> void write(
      Map<TableField, NumberField<T>> fields, T owner, Map<TableField, Object> row) {
    fields.forEach((field, number) -> number.get(owner).ifPresent(value -> row.put(field, value)));
  }
}
