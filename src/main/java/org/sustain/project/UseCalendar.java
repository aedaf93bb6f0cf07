package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/** Turns time in use into dates. It needs both a start and a rate of use to do so. */
public record UseCalendar(Optional<LocalDate> start, OptionalDouble usePerDay) {
  public static final UseCalendar NONE = new UseCalendar(Optional.empty(), OptionalDouble.empty());

  /** The last that spreadsheets and calendars can hold. */
  static final LocalDate LAST_DATE = LocalDate.of(9999, 12, 31);

  public static final NumberField<UseCalendar> USE_PER_DAY =
      NumberField.named(
              "usePerDay",
              "Use per day",
              Measure.TIME_PER_DAY,
              Bounds.POSITIVE,
              "How much the system runs on an average calendar day. With a start date, it puts"
                  + " dates on the plan.")
          .optional(UseCalendar::usePerDay);

  @Internal
  public static final DateField<UseCalendar> START =
      About.named(
              "start",
              "Start date",
              "The day that the plan starts. With the use per day, it puts dates on the plan.")
          .emptyMeaning("such as 2027-03-31")
          .date(UseCalendar::start);

  @Internal
  public static final Shape<UseCalendar> FIELDS =
      Shape.of("calendar", NONE, List.of(START, USE_PER_DAY));

  public static final List<NumberField<UseCalendar>> NUMBERS = FIELDS.numbers();

  public boolean isSet() {
    return start.isPresent() && usePerDay.isPresent();
  }

  /**
   * The day on which this much use is reached, for a calendar that {@link #isSet}. A delivery can
   * fall past the last date, and is then shown on it.
   */
  public LocalDate dateAt(double time) {
    double day = start.orElseThrow().toEpochDay() + Math.floor(time / usePerDay.orElseThrow());
    return LocalDate.ofEpochDay((long) Math.min(day, (double) LAST_DATE.toEpochDay()));
  }

  public UseCalendar withStart(Optional<LocalDate> value) {
    return Copy.with(this, "start", value);
  }
}
