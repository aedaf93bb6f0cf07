package org.sustain.text;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A length of time with its unit, as a person types it: "6 weeks", "3 d", "4 h" or "410:30". */
@Internal
public record TypedTime(double amount, TypedTime.Unit unit) {

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,12}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*(\\p{L}+)\\.?");
  private static final int LONGEST_TEXT = 60;

  /**
   * Converted times are rounded to this many digits, so that 0.1 days at 24 hours a day is exactly
   * 2.4.
   */
  private static final int DIGITS = 13;

  /** A unit of time. A year is 365 days, and a month is a twelfth of that. */
  public enum Unit {
    MINUTES(1.0 / 60, "min|mins|minutes?", "min", "min"),
    HOURS(1, "h|hrs?|hours?|fh", "h", "h"),
    DAYS(24, "d|days?", "day", "days"),
    WEEKS(7 * 24, "w|wks?|weeks?", "week", "weeks"),
    MONTHS(365 * 2, "mos?|mths?|months?", "month", "months"),
    YEARS(365 * 24, "y|yrs?|years?", "year", "years");

    private final double hours;
    private final String spellings;
    private final String singular;
    private final String plural;

    Unit(double hours, String spellings, String singular, String plural) {
      this.hours = hours;
      this.spellings = spellings;
      this.singular = singular;
      this.plural = plural;
    }

    /** The unit that these words end in: hours for "flight hours", and none for "cycles". */
    public static Optional<Unit> of(String words) {
      String last = words.strip().toLowerCase(Locale.ROOT).replaceFirst("(?s).*[^\\p{L}]", "");
      return Stream.of(values()).filter(unit -> last.matches(unit.spellings)).findFirst();
    }

    private boolean isUnderADay() {
      return hours < DAYS.hours;
    }
  }

  /** The length, or nothing unless the whole text is one. A bare number is not. */
  public static Optional<TypedTime> parse(String text, Locale locale) {
    String typed = text.strip();
    if (typed.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    Matcher clock = CLOCK.matcher(typed);
    if (clock.matches()) {
      double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
      double minutes = Double.parseDouble(clock.group(2)) + seconds / 60;
      return Optional.of(
          new TypedTime(Double.parseDouble(clock.group(1)) + minutes / 60, Unit.HOURS));
    }
    Matcher parts = WITH_UNIT.matcher(typed);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Unit.of(parts.group(2))
        .flatMap(
            unit ->
                TypedNumber.parse(parts.group(1), locale).stream()
                    .mapToObj(amount -> new TypedTime(amount, unit))
                    .findFirst());
  }

  /**
   * This many days on the calendar, in the largest unit that they fill a whole number of times, or
   * else in the one that is easiest to picture.
   */
  public static TypedTime fitting(double days) {
    TypedTime time = new TypedTime(days, Unit.DAYS);
    Unit unit =
        Stream.of(Unit.YEARS, Unit.MONTHS, Unit.WEEKS, Unit.DAYS)
            .filter(large -> time.in(large) >= 1 && isWhole(time.in(large)))
            .findFirst()
            .orElse(days < 1.0 / 24 && days > 0 ? Unit.MINUTES : days < 3 ? Unit.HOURS : Unit.DAYS);
    return new TypedTime(time.in(unit), unit);
  }

  public double in(Unit other) {
    return tidy(amount * unit.hours / other.hours);
  }

  /**
   * As time on the calendar, such as a lead time or a job, on a project's clock.
   *
   * @param projectUnit what the project counts use in, such as "flight hours"
   * @return nothing if it takes a use per day to say, and there is none
   */
  public OptionalDouble asCalendarTime(String projectUnit, OptionalDouble usePerDay) {
    return usePerDay.isPresent()
        ? OptionalDouble.of(tidy(amount * unit.hours / 24 * usePerDay.getAsDouble()))
        : converted(projectUnit);
  }

  /**
   * As time in use, such as a life or an age. Hours are hours of use. Where use is not counted in
   * days or longer, "2 years" is the use that two years bring.
   *
   * @return nothing for hours where use is not a time, or if a use per day is needed and lacking
   */
  public OptionalDouble asUse(String projectUnit, OptionalDouble usePerDay) {
    OptionalDouble converted = converted(projectUnit);
    return converted.isPresent() || unit.isUnderADay()
        ? converted
        : asCalendarTime(projectUnit, usePerDay);
  }

  /** Rounded for reading: "6 weeks". */
  public String text() {
    String number = Figures.number(amount);
    return number + " " + (number.equals(Figures.number(1)) ? unit.singular : unit.plural);
  }

  /** How many hours of use a day holds is the one thing that plain arithmetic cannot say. */
  private OptionalDouble converted(String projectUnit) {
    return Unit.of(projectUnit).filter(own -> unit.isUnderADay() || !own.isUnderADay()).stream()
        .mapToDouble(this::in)
        .findFirst();
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-9 * value;
  }

  private static double tidy(double value) {
    return Double.isFinite(value) ? Figures.rounded(value, DIGITS) : value;
  }
}
