package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * What keeping, losing and stocking a component costs.
 *
 * @param fitting a planned replacement without the part, which {@code replacement} includes
 * @param breakdown a failure without the part, which {@code failure} includes
 */
public record Costs(
    OptionalDouble maintenance,
    OptionalDouble replacement,
    OptionalDouble failure,
    OptionalDouble holding,
    OptionalDouble stockout,
    OptionalDouble fitting,
    OptionalDouble breakdown) {

  public static final Costs NONE =
      new Costs(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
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
          .optional(Costs::maintenance);
  public static final NumberField<Costs> REPLACEMENT =
      NumberField.named(
              "replacement",
              "Replacement cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one planned replacement, the new part included.")
          .optional(Costs::replacement);
  public static final NumberField<Costs> FAILURE =
      NumberField.named(
              "failure",
              "Failure cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The whole cost of one failure in service, the new part included.")
          .optional(Costs::failure);
  public static final NumberField<Costs> HOLDING =
      NumberField.named(
              "holding",
              "Holding cost",
              Measure.MONEY_PER_TIME,
              Bounds.NOT_NEGATIVE,
              "The cost of one spare waiting on the shelf.")
          .optional(Costs::holding);
  public static final NumberField<Costs> STOCKOUT =
      NumberField.named(
              "stockout",
              "Stock-out cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one failure before the spare has arrived.")
          .optional(Costs::stockout);
  public static final NumberField<Costs> FITTING =
      NumberField.named(
              "fitting",
              "Fitting cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one planned replacement, without the part. Left empty, it is the"
                  + " replacement cost less the median price.")
          .forOperations()
          .emptyMeaning("replacement − price")
          .optional(Costs::fitting);
  public static final NumberField<Costs> BREAKDOWN =
      NumberField.named(
              "breakdown",
              "Breakdown cost",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of one failure in service, without the part. Left empty, it is the failure"
                  + " cost less the median price.")
          .forOperations()
          .emptyMeaning("failure − price")
          .optional(Costs::breakdown);

  @Internal
  public static final Shape<Costs> FIELDS =
      Shape.of(
          "costs",
          NONE,
          List.of(MAINTENANCE, REPLACEMENT, FAILURE, HOLDING, STOCKOUT, FITTING, BREAKDOWN));

  public static final List<NumberField<Costs>> NUMBERS = FIELDS.numbers();

  /** Costs with no separate figures for fitting and breakdown. */
  public Costs(
      OptionalDouble maintenance,
      OptionalDouble replacement,
      OptionalDouble failure,
      OptionalDouble holding,
      OptionalDouble stockout) {
    this(
        maintenance,
        replacement,
        failure,
        holding,
        stockout,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }
}
