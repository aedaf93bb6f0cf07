package org.sustain.project;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.TypedTime;

/** What the project's times and amounts are counted in. Changing them converts nothing. */
public record Units(String time, String currency) {
  public static final Units UNSTATED = new Units("time units", "");

  private static final int DAYS_IN_YEAR = 365;
  private static final int FEWEST_DAYS = 3;

  /** What a number measures. */
  public enum Measure {
    PLAIN,
    TIME,
    PER_TIME,
    MONEY,
    MONEY_PER_TIME,
    MONEY_PER_SQUARED_TIME,
    TIME_PER_DAY
  }

  public String of(Measure measure) {
    String per = "per " + singular();
    return switch (measure) {
      case PLAIN -> "";
      case TIME -> time;
      case PER_TIME -> per;
      case MONEY -> currency;
      case MONEY_PER_TIME -> (currency + " " + per).strip();
      case MONEY_PER_SQUARED_TIME -> (currency + " " + per + "²").strip();
      case TIME_PER_DAY -> countsDays() ? "of each day" : time + " per day";
    };
  }

  public String time(double value) {
    return Figures.with(value, Figures.number(value).equals("1") ? singular() : time);
  }

  private String singular() {
    return time.replaceFirst("(?<=\\p{L}{2}[^s])s$", "");
  }

  /** A length of time as people say it: "8 years", "87 days", "28 hours". */
  @Internal
  public String length(double length, OptionalDouble usePerDay) {
    if (usePerDay.isEmpty()) {
      return time(length);
    }
    double perDay = usePerDay.getAsDouble();
    double days = length / perDay;
    if (days >= 2 * DAYS_IN_YEAR) {
      return Figures.with(Figures.rounded(days / DAYS_IN_YEAR, 2), "years");
    }
    if (days >= FEWEST_DAYS) {
      return Figures.count(Math.round(days), "day");
    }
    // A unit of a day or more would make a short job a tiny fraction.
    double hours = Figures.rounded(24 * days, 2);
    return perDay > 1 ? time(length) : Figures.with(hours, hours == 1 ? "hour" : "hours");
  }

  /** How much the equipment is used: "4 flight hours a day", or "50% of each day". */
  @Internal
  public String use(double perDay) {
    return countsDays() ? Figures.percent(perDay) + " of each day" : time(perDay) + " a day";
  }

  private boolean countsDays() {
    return TypedTime.Unit.of(time).equals(Optional.of(TypedTime.Unit.DAYS));
  }

  public String money(double value) {
    return Figures.with(value, currency);
  }
}
