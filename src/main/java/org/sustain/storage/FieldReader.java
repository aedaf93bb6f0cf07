package org.sustain.storage;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sustain.json.Value;
import org.sustain.project.ChoiceField;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.ListField;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.Shape;
import org.sustain.project.TextField;
import org.sustain.project.When;
import org.sustain.project.WhenField;

/** Reads a record from a JSON object, one descriptor at a time. */
final class FieldReader<T> implements Descriptor.Visitor<T, T> {
  private final T owner;
  private final Value value;

  private FieldReader(T owner, Value value) {
    this.owner = owner;
    this.value = value;
  }

  /** Reads an object that has the shape's fields, and perhaps these others. */
  static <T> T read(Value object, Shape<T> shape, String... others) {
    object.allowing(shape.fields(), others);
    T owner = shape.blank();
    for (Descriptor<T> field : shape.fields()) {
      Optional<Value> value =
          field.isRequired()
              ? Optional.of(object.required(field.key()))
              : object.optional(field.key());
      if (value.isPresent()) {
        owner = field.accept(new FieldReader<>(owner, value.get()));
      }
    }
    // Last, because a choice that is left out may follow from the other fields.
    for (Descriptor<T> field : shape.fields()) {
      if (field instanceof ChoiceField<T, ?> choice && !object.json().has(field.key())) {
        owner = implied(owner, choice);
      }
    }
    return owner;
  }

  /** Reads an item of a list, naming it before anything else is checked. */
  static <T> T item(Value object, Shape<T> shape) {
    return read(
        shape.namedBy().stream()
            .map(TextField::key)
            .filter(object.json()::has)
            .findFirst()
            .map(key -> object.about(shape.prefix(), key))
            .orElse(object),
        shape);
  }

  /** The owner with this field read into it, if the object has it. */
  static <T> T into(T owner, Value object, Descriptor<T> field) {
    return object
        .optional(field.key())
        .map(value -> field.accept(new FieldReader<>(owner, value)))
        .orElse(owner);
  }

  private static <T, E extends Enum<E>> T implied(T owner, ChoiceField<T, E> field) {
    return field.isSet(owner) ? field.set(owner, field.fallback().apply(owner)) : owner;
  }

  @Override
  public T number(NumberField<T> field) {
    return field.isNullable() && value.json().isNull() ? owner : field.set(owner, value.number());
  }

  @Override
  public T flag(FlagField<T> field) {
    return field.set(owner, value.flag());
  }

  @Override
  public <E extends Enum<E>> T choice(ChoiceField<T, E> field) {
    return field.set(owner, value.oneOf(field.type()));
  }

  @Override
  public T text(TextField<T> field) {
    return field.set(owner, value.text());
  }

  @Override
  public T date(DateField<T> field) {
    return field.set(owner, Optional.of(date()));
  }

  @Override
  public T when(WhenField<T> field) {
    return field.set(
        owner, value.json().isTextual() ? new When.On(date()) : new When.After(value.number()));
  }

  @Override
  public <P> T part(PartField<T, P> field) {
    return field.set(owner, Optional.of(read(value, field.shape())));
  }

  @Override
  public <I> T list(ListField<T, I> field) {
    return field.set(owner, value.list(item -> item(item, field.shape())));
  }

  @Override
  public <I> T map(MapField<T, I> field) {
    Map<String, I> items = new HashMap<>();
    value
        .fields()
        .forEach(
            (id, item) ->
                items.put(id, read(item.about(field.shape().prefix() + id), field.shape())));
    return field.set(owner, items);
  }

  @Override
  public <V> T irregular(IrregularField<T, V> field) {
    return field.set(owner, IrregularJson.of(field).reader().apply(value));
  }

  private LocalDate date() {
    try {
      return LocalDate.parse(value.text());
    } catch (DateTimeParseException notADate) {
      throw value.mismatch("a date as year-month-day, such as \"2027-03-31\"");
    }
  }
}
