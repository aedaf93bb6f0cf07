package org.sustain.project;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * One number in a record of type {@code T}, described once for files, validation and editors.
 *
 * <p>A field is required, or has a default, or is optional; only an optional one can be empty.
 */
public final class NumberField<T> implements Descriptor<T> {
  /** What the field is, before it is tied to a record. */
  record Spec(About about, Measure measure, Bounds bounds, boolean nullable, boolean calendarTime) {

    /** It passes whether or not anything runs, as a delivery or a job does. */
    Spec onCalendar() {
      return new Spec(about, measure, bounds, nullable, true);
    }

    Spec forOperations() {
      return new Spec(about.forOperations(), measure, bounds, nullable, calendarTime);
    }

    Spec emptyMeaning(String words) {
      return new Spec(about.emptyMeaning(words), measure, bounds, nullable, calendarTime);
    }

    /** A file may give null for "never". */
    Spec orNull() {
      return new Spec(about, measure, bounds, true, calendarTime);
    }

    // Without a setter, the value goes to the record component that is named like the key.
    <T extends Record> NumberField<T> required(ToDoubleFunction<T> getter) {
      return required(getter, (owner, value) -> Copy.with(owner, about.key(), value));
    }

    <T> NumberField<T> required(ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
      return new NumberField<>(
          new Spec(about.required(), measure, bounds, nullable, calendarTime),
          OptionalDouble.empty(),
          owner -> OptionalDouble.of(getter.applyAsDouble(owner)),
          (owner, value) -> setter.apply(owner, value.orElseThrow()));
    }

    <T extends Record> NumberField<T> orElse(double fallback, ToDoubleFunction<T> getter) {
      return orElse(fallback, getter, (owner, value) -> Copy.with(owner, about.key(), value));
    }

    <T> NumberField<T> orElse(
        double fallback, ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
      return new NumberField<>(
          this,
          OptionalDouble.of(fallback),
          owner -> OptionalDouble.of(getter.applyAsDouble(owner)),
          (owner, value) -> setter.apply(owner, value.orElse(fallback)));
    }

    <T extends Record> NumberField<T> optional(Function<T, OptionalDouble> getter) {
      return optional(getter, (owner, value) -> Copy.with(owner, about.key(), value));
    }

    <T> NumberField<T> optional(
        Function<T, OptionalDouble> getter, BiFunction<T, OptionalDouble, T> setter) {
      return new NumberField<>(this, OptionalDouble.empty(), getter, setter);
    }
  }

  private final Spec spec;

  private final OptionalDouble fallback;
  private final Function<T, OptionalDouble> getter;
  private final BiFunction<T, OptionalDouble, T> setter;

  private NumberField(
      Spec spec,
      OptionalDouble fallback,
      Function<T, OptionalDouble> getter,
      BiFunction<T, OptionalDouble, T> setter) {
    this.spec = spec;

    this.fallback = fallback;
    this.getter = getter;
    this.setter = setter;
  }

  static Spec named(String key, String label, Measure measure, Bounds bounds, String help) {
    return new Spec(About.named(key, label, help), measure, bounds, false, false);
  }

  @Internal
  @Override
  public About about() {
    return spec.about();
  }

  @Internal
  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.number(this);
  }

  @Internal
  @Override
  public boolean isSet(T owner) {
    return !get(owner).equals(fallback);
  }

  @Internal
  public Bounds bounds() {
    return spec.bounds();
  }

  @Internal
  public Measure measure() {
    return spec.measure();
  }

  /** Whether it is time on the calendar, as a lead time is, and not time in use, as a life is. */
  @Internal
  public boolean isCalendarTime() {
    return spec.calendarTime();
  }

  /** Whether a file may give null, which is the same as leaving it out. */
  @Internal
  public boolean isNullable() {
    return spec.nullable();
  }

  /** Its name in the project file. */
  @Override
  public String key() {
    return about().key();
  }

  @Override
  public String label() {
    return about().label();
  }

  @Override
  public String help() {
    return about().help();
  }

  public String unit(Units units) {
    return units.of(spec.measure());
  }

  @Override
  public boolean isRequired() {
    return Descriptor.super.isRequired();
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
  @Override
  public <H> NumberField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new NumberField<>(
        spec,
        fallback,
        holder -> get(part.apply(holder)),
        (holder, value) -> withPart.apply(holder, set(part.apply(holder), value)));
  }
}
