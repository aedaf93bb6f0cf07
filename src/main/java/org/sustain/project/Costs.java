package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;

/** What keeping, losing and stocking a component costs. */
public record Costs(
    OptionalDouble maintenance,
    OptionalDouble replacement,
    OptionalDouble failure,
    OptionalDouble holding,
    OptionalDouble stockout) {

  public static final Costs NONE =
      new Costs(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public static final NumberField<Costs> MAINTENANCE =
      NumberField.named(
              "maintenance",
              "Maintenance cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one maintenance that restores the part's conditions.")
          .optional(
              Costs::maintenance,
              (c, value) -> new Costs(value, c.replacement, c.failure, c.holding, c.stockout));
  public static final NumberField<Costs> REPLACEMENT =
      NumberField.named(
              "replacement",
              "Replacement cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one planned replacement.")
          .optional(
              Costs::replacement,
              (c, value) -> new Costs(c.maintenance, value, c.failure, c.holding, c.stockout));
  public static final NumberField<Costs> FAILURE =
      NumberField.named(
              "failure",
              "Failure cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The whole cost of one failure in service, the new part included.")
          .optional(
              Costs::failure,
              (c, value) -> new Costs(c.maintenance, c.replacement, value, c.holding, c.stockout));
  public static final NumberField<Costs> HOLDING =
      NumberField.named(
              "holding",
              "Holding cost",
              Measure.MONEY_PER_TIME,
              Bounds.NOT_NEGATIVE,
              "The cost of one spare waiting on the shelf.")
          .optional(
              Costs::holding,
              (c, value) -> new Costs(c.maintenance, c.replacement, c.failure, value, c.stockout));
  public static final NumberField<Costs> STOCKOUT =
      NumberField.named(
              "stockout",
              "Stock-out cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one failure before the spare has arrived.")
          .optional(
              Costs::stockout,
              (c, value) -> new Costs(c.maintenance, c.replacement, c.failure, c.holding, value));
  public static final List<NumberField<Costs>> NUMBERS =
      List.of(MAINTENANCE, REPLACEMENT, FAILURE, HOLDING, STOCKOUT);
}
