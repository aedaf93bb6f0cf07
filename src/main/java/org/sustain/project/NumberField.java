package org.sustain.project;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sustain.project.Units.Measure;

/**
 * One number in a record of type {@code T}, described once for files, validation and editors.
 *
 * <p>A field is required, or has a default, or is optional; only an optional one can be empty.
 */
public final class NumberField<T> {
  /** What the field is, before it is tied to a record. */
  record Spec(String key, String label, Measure measure, Bounds bounds, String help) {
    <T> NumberField<T> required(ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
      return new NumberField<>(
          this,
          true,
          OptionalDouble.empty(),
          owner -> OptionalDouble.of(getter.applyAsDouble(owner)),
          (owner, value) -> setter.apply(owner, value.orElseThrow()));
    }

    <T> NumberField<T> orElse(
        double fallback, ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
      return new NumberField<>(
          this,
          false,
          OptionalDouble.of(fallback),
          owner -> OptionalDouble.of(getter.applyAsDouble(owner)),
          (owner, value) -> setter.apply(owner, value.orElse(fallback)));
    }

    <T> NumberField<T> optional(
        Function<T, OptionalDouble> getter, BiFunction<T, OptionalDouble, T> setter) {
      return new NumberField<>(this, false, OptionalDouble.empty(), getter, setter);
    }
  }

  private final Spec spec;
  private final boolean required;
  private final OptionalDouble fallback;
  private final Function<T, OptionalDouble> getter;
  private final BiFunction<T, OptionalDouble, T> setter;

  private NumberField(
      Spec spec,
      boolean required,
      OptionalDouble fallback,
      Function<T, OptionalDouble> getter,
      BiFunction<T, OptionalDouble, T> setter) {
    this.spec = spec;
    this.required = required;
    this.fallback = fallback;
    this.getter = getter;
    this.setter = setter;
  }

  static Spec named(String key, String label, Measure measure, Bounds bounds, String help) {
    return new Spec(key, label, measure, bounds, help);
  }

  /** Its name in the project file. */
  public String key() {
    return spec.key();
  }

  public String label() {
    return spec.label();
  }

  public String help() {
    return spec.help();
  }

  public String unit(Units units) {
    return units.of(spec.measure());
  }

  public boolean isRequired() {
    return required;
  }

  /** The value that it takes when left out, if it has a default. */
  public OptionalDouble fallback() {
    return fallback;
  }

  public OptionalDouble get(T owner) {
    return getter.apply(owner);
  }

  /**
   * The owner with this value, valid or not. Only a field that is not required takes an empty one.
   */
  public T set(T owner, OptionalDouble value) {
    return setter.apply(owner, value);
  }

  public T set(T owner, double value) {
    return set(owner, OptionalDouble.of(value));
  }

  public Optional<String> fault(double value) {
    return spec.bounds().fault(label(), value);
  }

  /** The same field, reached from the record that holds its owner. */
  public <H> NumberField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new NumberField<>(
        spec,
        required,
        fallback,
        holder -> get(part.apply(holder)),
        (holder, value) -> withPart.apply(holder, set(part.apply(holder), value)));
  }
}
