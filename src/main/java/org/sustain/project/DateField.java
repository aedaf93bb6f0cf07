package org.sustain.project;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** A day, which may be left out. */
@Internal
public record DateField<T>(About about, Access<T, Optional<LocalDate>> access)
    implements Descriptor<T>, Accessible<T, Optional<LocalDate>> {

  @Override
  public boolean isSet(T owner) {
    return get(owner).isPresent();
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.date(this);
  }

  @Override
  public <H> DateField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new DateField<>(about, access.within(part, withPart));
  }
}
