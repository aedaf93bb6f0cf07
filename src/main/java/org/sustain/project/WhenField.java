package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/**
 * A date, or a time from the start.
 *
 * @param time describes it as a time, and holds the time's bounds
 */
@Internal
public record WhenField<T>(NumberField<When> time, Access<T, When> access)
    implements Descriptor<T>, Accessible<T, When> {

  static <T extends Record> WhenField<T> of(
      String key, String label, String help, Function<T, When> getter) {
    return new WhenField<>(time(key, label, help), Access.component(key, getter));
  }

  static NumberField<When> time(String key, String label, String help) {
    return NumberField.named(key, label, Units.Measure.TIME, Bounds.NOT_NEGATIVE, help)
        .onCalendar()
        .<When>required(
            when -> when instanceof When.After after ? after.time() : 0,
            (when, time) -> new When.After(time));
  }

  @Override
  public About about() {
    return time.about();
  }

  @Override
  public boolean isSet(T owner) {
    return true;
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.when(this);
  }

  @Override
  public <H> WhenField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new WhenField<>(time, access.within(part, withPart));
  }
}
