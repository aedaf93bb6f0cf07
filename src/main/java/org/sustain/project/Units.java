package org.sustain.project;

import org.sustain.text.Figures;

/** What the project's times and amounts are counted in. Changing them converts nothing. */
public record Units(String time, String currency) {
  public static final Units UNSTATED = new Units("time units", "");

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
    String per = "per " + time.replaceFirst("(?<=\\p{L}{2}[^s])s$", "");
    return switch (measure) {
      case PLAIN -> "";
      case TIME -> time;
      case PER_TIME -> per;
      case MONEY -> currency;
      case MONEY_PER_TIME -> (currency + " " + per).strip();
      case MONEY_PER_SQUARED_TIME -> (currency + " " + per + "²").strip();
      case TIME_PER_DAY -> time + " per day";
    };
  }

  public String time(double value) {
    return Figures.with(value, time);
  }

  public String money(double value) {
    return Figures.with(value, currency);
  }
}
