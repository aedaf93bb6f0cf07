package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * How one component is bought, stocked and worked on, at all its positions in all units. An empty
 * age means never.
 */
public record StrategyLine(
    String supplier,
    double stock,
    OptionalDouble orderAge,
    OptionalDouble maintainEvery,
    OptionalDouble replaceAt,
    double window,
    Locks locked) {
  @Internal
  public static final TextField<StrategyLine> SUPPLIER =
      About.named("supplier", "Buy from", "The supplier whose offer is taken.")
          .required()
          .text(TextField.Kind.REFERENCE, StrategyLine::supplier);

  public static final NumberField<StrategyLine> STOCK =
      NumberField.named(
              "stock",
              "Spares to keep",
              Measure.PLAIN,
              Bounds.whole(0, Limits.STOCK),
              "How many spares to have on the shelf or on order, besides those that a position has"
                  + " claimed.")
          .orElse(0, StrategyLine::stock);
  public static final NumberField<StrategyLine> ORDER_AGE =
      NumberField.named(
              "orderAge",
              "Order at age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The age at which a part's successor is ordered. Left empty, that waits until it is"
                  + " needed.")
          .orNull()
          .emptyMeaning("when needed")
          .optional(StrategyLine::orderAge);
  public static final NumberField<StrategyLine> MAINTAIN_EVERY =
      NumberField.named(
              "maintainEvery",
              "Maintain every",
              Measure.TIME,
              Bounds.POSITIVE,
              "Maintain after this much use since the last time. Leave it empty for never.")
          .orNull()
          .emptyMeaning("never")
          .optional(StrategyLine::maintainEvery);
  public static final NumberField<StrategyLine> REPLACE_AT =
      NumberField.named(
              "replaceAt",
              "Replace at age",
              Measure.TIME,
              Bounds.POSITIVE,
              "Replace a working part at this age. Leave it empty for never.")
          .orNull()
          .emptyMeaning("never")
          .optional(StrategyLine::replaceAt);
  public static final NumberField<StrategyLine> WINDOW =
      NumberField.named(
              "window",
              "Window",
              Measure.PLAIN,
              Bounds.between(0, 0.9),
              "If the unit is stopped anyway, do the job up to this share early: 0.2 is 20%.")
          .orElse(0, StrategyLine::window);

  @Internal
  public static final PartField<StrategyLine, Locks> LOCKED =
      About.named("locked", "Locks", "The cells that the search must keep.")
          .part(Locks.FIELDS, StrategyLine::locked);

  @Internal
  public static final Shape<StrategyLine> FIELDS =
      Shape.of(
              "strategyLine",
              from(""),
              List.of(SUPPLIER, STOCK, ORDER_AGE, MAINTAIN_EVERY, REPLACE_AT, WINDOW, LOCKED))
          .called("Strategy for ", List.of());

  /** A line with nothing locked. */
  public StrategyLine(
      String supplier,
      double stock,
      OptionalDouble orderAge,
      OptionalDouble maintainEvery,
      OptionalDouble replaceAt,
      double window) {
    this(supplier, stock, orderAge, maintainEvery, replaceAt, window, Locks.NONE);
  }

  /** No stock and no planned work: buy from this supplier when a part is out. */
  public static StrategyLine from(String supplier) {
    return new StrategyLine(
        supplier,
        0,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        0,
        Locks.NONE);
  }

  public StrategyLine withSupplier(String value) {
    return Copy.with(this, "supplier", value);
  }

  public StrategyLine withLocked(Locks value) {
    return Copy.with(this, "locked", value);
  }
}
