package org.sustain.importing.plant;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the planner is asked. Whatever is left empty takes a stated default or, in a project that
 * has been started already, stays as it is.
 *
 * @param timeUnit what the project counts time in, such as days or hours
 * @param usePerDay how much of that a day brings; empty for running round the clock
 * @param downtimeCost what a whole day of standing still costs
 * @param marks by {@link WorkWord#key}
 * @param rates by currency, what one of it is worth in {@link PlantFiles#currency}
 */
public record PlantAnswers(
    LocalDate today,
    String timeUnit,
    OptionalDouble usePerDay,
    OptionalDouble downtimeCost,
    OptionalInt crews,
    Map<String, Work> marks,
    Map<String, Double> rates) {
  public PlantAnswers {
    marks = Map.copyOf(marks);
    rates = Map.copyOf(rates);
  }

  /** No answer but the date, with time in days. */
  public static PlantAnswers on(LocalDate today) {
    return new PlantAnswers(
        today,
        "days",
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Map.of(),
        Map.of());
  }

  public PlantAnswers withTime(String unit, OptionalDouble perDay) {
    return new PlantAnswers(today, unit, perDay, downtimeCost, crews, marks, rates);
  }

  public PlantAnswers withDowntimeCost(double perDay) {
    return new PlantAnswers(
        today, timeUnit, usePerDay, OptionalDouble.of(perDay), crews, marks, rates);
  }

  public PlantAnswers withCrews(int count) {
    return new PlantAnswers(
        today, timeUnit, usePerDay, downtimeCost, OptionalInt.of(count), marks, rates);
  }

  public PlantAnswers withMark(WorkWord word, Work mark) {
    Map<String, Work> more = new HashMap<>(marks);
    more.put(word.key(), mark);
    return new PlantAnswers(today, timeUnit, usePerDay, downtimeCost, crews, more, rates);
  }

  public PlantAnswers withRates(Map<String, Double> value) {
    return new PlantAnswers(today, timeUnit, usePerDay, downtimeCost, crews, marks, value);
  }
}
