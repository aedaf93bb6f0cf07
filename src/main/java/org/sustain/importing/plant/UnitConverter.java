package org.sustain.importing.plant;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/**
 * Turns the tables' days, times and amounts into the project's units.
 *
 * @param today in days from 1970
 */
record UnitConverter(
    int today, Units units, double usePerDay, String currency, Map<String, Double> rates) {
  /** Converted numbers are rounded to this many digits, to hide floating-point error. */
  private static final int DIGITS = 12;

  static UnitConverter of(PlantFiles files, PlantAnswers answers) {
    Map<String, Double> rates = new HashMap<>();
    answers
        .rates()
        .forEach(
            (name, rate) -> {
              if (!(rate > 0 && Double.isFinite(rate))) {
                throw new Refusal(
                    "The rate for %s is %s. Give a number above 0."
                        .formatted(name, Figures.exact(rate)));
              }
              rates.put(StatedColumns.currencyCode(name), rate);
            });
    return new UnitConverter(
        (int) answers.today().toEpochDay(),
        files.started().map(Project::units).orElse(new Units(answers.timeUnit(), files.currency())),
        files
            .started()
            .map(project -> project.calendar().usePerDay().orElseThrow())
            .orElseGet(() -> usePerDay(answers)),
        files.currency(),
        rates);
  }

  private static double usePerDay(PlantAnswers answers) {
    double use =
        answers
            .usePerDay()
            .orElseGet(
                () ->
                    TypedTime.Unit.of(answers.timeUnit())
                        .map(new TypedTime(1, TypedTime.Unit.DAYS)::in)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "Time is to be counted in %s, but the records have dates. Say how many a day brings, or count in days or hours."
                                        .formatted(Words.quoted(answers.timeUnit())))));
    UseCalendar.USE_PER_DAY
        .fault(use)
        .ifPresent(
            fault -> {
              throw new Refusal(fault);
            });
    return use;
  }

  double days(double days) {
    return Figures.rounded(days * usePerDay, DIGITS);
  }

  /** A time that passes whether or not anything runs, such as a lead time. */
  double onCalendar(TypedTime time) {
    return days(time.in(TypedTime.Unit.DAYS));
  }

  /** A time in use, such as an interval. */
  double inUse(TypedTime time) {
    return time.asUse(units.time(), OptionalDouble.of(usePerDay)).orElseGet(() -> onCalendar(time));
  }

  /** The amount in the project's currency, or NaN if no rate is known. */
  double money(double amount, String code) {
    if (code.isEmpty() || code.equals(currency)) {
      return amount;
    }
    Double rate = rates.get(code);
    return rate == null ? Double.NaN : Figures.rounded(amount * rate, DIGITS);
  }

  String noRate(String code) {
    return "Its amount is in %s, and was not used. Give the rate of exchange to %s."
        .formatted(code, currency);
  }
}
