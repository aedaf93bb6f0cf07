package org.sustain.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sustain.text.Internal;

/**
 * The fields of a record, in file order.
 *
 * @param name what one is called in the schema
 * @param blank one with nothing entered
 * @param prefix starts what a message calls one in a list: "offer from "
 * @param namedBy the fields that end it, best first; with none, its number or its key does
 */
@Internal
public record Shape<T>(
    String name, T blank, List<Descriptor<T>> fields, String prefix, List<TextField<T>> namedBy) {
  public Shape {
    fields = List.copyOf(fields);
    namedBy = List.copyOf(namedBy);
  }

  static <T> Shape<T> of(String name, T blank, List<? extends Descriptor<T>> fields) {
    return new Shape<>(name, blank, List.copyOf(fields), "", List.of());
  }

  Shape<T> and(List<? extends Descriptor<T>> more) {
    return new Shape<>(
        name,
        blank,
        Stream.<Descriptor<T>>concat(fields.stream(), more.stream()).toList(),
        prefix,
        namedBy);
  }

  Shape<T> called(String start, List<TextField<T>> names) {
    return new Shape<>(name, blank, fields, start, names);
  }

  /** Those of the fields that are numbers. */
  public List<NumberField<T>> numbers() {
    List<NumberField<T>> numbers = new ArrayList<>();
    for (Descriptor<T> field : fields) {
      if (field instanceof NumberField<T> number) {
        numbers.add(number);
      }
    }
    return List.copyOf(numbers);
  }

  /** What a message calls this item of a list. */
  public String subject(T item, int index) {
    for (TextField<T> field : namedBy) {
      if (!field.get(item).isBlank()) {
        return prefix + field.get(item);
      }
    }
    return namedBy.isEmpty() ? prefix + (index + 1) : prefix;
  }
}
