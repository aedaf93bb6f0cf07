package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.text.Internal;

/**
 * What the search for a strategy is after. With neither a target nor a budget, it is the least
 * cost.
 *
 * @param availability the target, to be reached for the least spend
 * @param budget the most to spend, for as much availability as it buys
 * @param yearly whether the budget is for each year, and not for the whole period
 */
public record Aim(OptionalDouble availability, OptionalDouble budget, boolean yearly) {
  public static final Aim LEAST_COST =
      new Aim(OptionalDouble.empty(), OptionalDouble.empty(), false);

  public static final NumberField<Aim> AVAILABILITY =
      NumberField.named(
              "availability",
              "Target availability",
              Units.Measure.PLAIN,
              Bounds.SHARE,
              "Spend the least that keeps the units this available, such as 95%.")
          .optional(Aim::availability);
  public static final NumberField<Aim> BUDGET =
      NumberField.named(
              "budget",
              "Budget",
              Units.Measure.MONEY,
              Bounds.POSITIVE,
              "The most that the plan is expected to spend on parts, work, holding spares and"
                  + " stops.")
          .optional(Aim::budget);

  @Internal
  public static final FlagField<Aim> YEARLY =
      About.named(
              "yearly",
              "For each year",
              "Whether the budget is for each year. Otherwise it is for the whole costing period.")
          .flag(false, Aim::yearly);

  @Internal
  public static final Shape<Aim> FIELDS =
      Shape.of("aim", LEAST_COST, List.of(AVAILABILITY, BUDGET, YEARLY));

  /** The least spend that reaches this share of time running. */
  public static Aim target(double availability) {
    return new Aim(OptionalDouble.of(availability), OptionalDouble.empty(), false);
  }

  /** The most availability for this spend. */
  public static Aim within(double budget, boolean yearly) {
    return new Aim(OptionalDouble.empty(), OptionalDouble.of(budget), yearly);
  }
}
