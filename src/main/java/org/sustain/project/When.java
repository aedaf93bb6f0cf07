package org.sustain.project;

import java.time.LocalDate;
import java.util.Optional;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/** A point in the plan: a day on the calendar, or a time counted from the start. */
@Internal
public sealed interface When {

  /** A date, which stays the same whatever the start date and the use per day. */
  record On(LocalDate date) implements When {}

  /** A time from the start. Its date moves with the start date, though not with today. */
  record After(double time) implements When {}

  default Optional<LocalDate> day() {
    return this instanceof On on ? Optional.of(on.date()) : Optional.empty();
  }

  default String text() {
    return this instanceof After after
        ? Figures.grouped(after.time())
        : Figures.date(day().orElseThrow());
  }
}
