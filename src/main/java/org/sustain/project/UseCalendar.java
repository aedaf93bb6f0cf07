package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * Turns time in use into dates. It needs both a start and a rate of use to do so.
 *
 * @param start the day that the ages and the stock are given for
 * @param today the day that plans count from; empty for the start
 */
public record UseCalendar(
    Optional<LocalDate> start, OptionalDouble usePerDay, Optional<LocalDate> today) {
  public static final UseCalendar NONE =
      new UseCalendar(Optional.empty(), OptionalDouble.empty(), Optional.empty());

  static final String NEEDED =
      "Dates need a calendar: give the start date and the use per day under Settings.";

  /** Times are rounded to ten digits on their way here, which must not cost a whole day. */
  private static final double ROUNDING = 6e-10;

  static final LocalDate FIRST_DATE = LocalDate.of(1, 1, 1);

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
              "The day that the ages and the stock are given for. Leave it there, and move Today.")
          .emptyMeaning("such as 2027-03-31")
          .date(UseCalendar::start);

  @Internal
  public static final DateField<UseCalendar> TODAY =
      About.named(
              "today",
              "Today",
              "The day that the plan counts from. The log carries ages and stock from the start to"
                  + " it.")
          .emptyMeaning("the start date")
          .date(UseCalendar::today);

  @Internal
  public static final Shape<UseCalendar> FIELDS =
      Shape.of("calendar", NONE, List.of(START, USE_PER_DAY, TODAY));

  public static final List<NumberField<UseCalendar>> NUMBERS = FIELDS.numbers();

  /** A calendar whose today is its start. */
  public UseCalendar(Optional<LocalDate> start, OptionalDouble usePerDay) {
    this(start, usePerDay, Optional.empty());
  }

  public boolean isSet() {
    return start.isPresent() && usePerDay.isPresent();
  }

  /** Whether it is set, and its use per day is valid. */
  @Internal
  public boolean isUsable() {
    return isSet() && usePerDay.getAsDouble() > 0;
  }

  /** The day at time 0 of every plan, for a calendar that has a start. */
  @Internal
  public LocalDate planStart() {
    return today.or(() -> start).orElseThrow();
  }

  /** The time from today at which this day begins, for a calendar that {@link #isSet}. */
  @Internal
  public double timeAt(LocalDate date) {
    return (date.toEpochDay() - planStart().toEpochDay()) * usePerDay.orElseThrow();
  }

  /** The time from today at which a stretch that starts here begins. */
  @Internal
  public double startOf(When when) {
    if (when instanceof When.After after) {
      return isSet() ? after.time() + timeAt(start.orElseThrow()) : after.time();
    }
    return timeAt(when.day().orElseThrow());
  }

  /** The time from today at which a stretch that ends here is over: a day is included. */
  @Internal
  public double endOf(When when) {
    return startOf(
        when.day()
            .filter(day -> day.isBefore(LocalDate.MAX))
            .<When>map(day -> new When.On(day.plusDays(1)))
            .orElse(when));
  }

  /**
   * The day on which this much use from today is reached, for a calendar that {@link #isSet}. A
   * delivery can fall past the last date, and is then shown on it.
   */
  public LocalDate dateAt(double time) {
    double days = time / usePerDay.orElseThrow();
    double day = planStart().toEpochDay() + Math.floor(days + ROUNDING * Math.abs(days));
    return LocalDate.ofEpochDay(
        (long)
            Math.max(
                (double) FIRST_DATE.toEpochDay(), Math.min(day, (double) LAST_DATE.toEpochDay())));
  }

  public UseCalendar withStart(Optional<LocalDate> value) {
    return Copy.with(this, "start", value);
  }

  public UseCalendar withToday(Optional<LocalDate> value) {
    return Copy.with(this, "today", value);
  }
}
