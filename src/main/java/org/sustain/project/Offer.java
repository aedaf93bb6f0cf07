package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/** One supplier's terms for one component. */
public record Offer(
    String supplier,
    OptionalDouble price,
    OptionalDouble leadTime,
    double leadTimeDeviation,
    double beta,
    double standardError,
    double minimumOrder) {

  public static final NumberField<Offer> PRICE =
      NumberField.named(
              "price", "Price", Measure.MONEY, Bounds.NOT_NEGATIVE, "The price of one part.")
          .optional(Offer::price);
  public static final NumberField<Offer> LEAD_TIME =
      NumberField.named(
              "leadTime",
              "Lead time",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The average time from order to delivery.")
          .onCalendar()
          .optional(Offer::leadTime);
  public static final NumberField<Offer> LEAD_TIME_DEVIATION =
      NumberField.named(
              "leadTimeDeviation",
              "Lead time deviation",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The standard deviation of the lead time; 0 if deliveries are always on time.")
          .onCalendar()
          .orElse(0, Offer::leadTimeDeviation);
  public static final NumberField<Offer> BETA =
      NumberField.named(
              "beta",
              "Supplier effect (β)",
              Measure.PLAIN,
              Bounds.between(-20, 20),
              "This supplier's parts fail at e^β times the usual rate: 0 is usual, 0.1 is about 10%"
                  + " worse.")
          .orElse(0, Offer::beta);
  public static final NumberField<Offer> STANDARD_ERROR =
      NumberField.named(
              "standardError",
              "Standard error of β",
              Measure.PLAIN,
              Bounds.between(0, 20),
              "How uncertain β is. It sets the gap between ordering early and ordering late.")
          .orElse(0, Offer::standardError);
  public static final NumberField<Offer> MINIMUM_ORDER =
      NumberField.named(
              "minimumOrder",
              "Minimum order",
              Measure.PLAIN,
              Bounds.count(Limits.MINIMUM_ORDER),
              "How many parts each order is for.")
          .forOperations()
          .orElse(1, Offer::minimumOrder);

  @Internal
  public static final TextField<Offer> SUPPLIER =
      About.named("supplier", "Supplier", "The id of the supplier who makes this offer.")
          .required()
          .text(TextField.Kind.REFERENCE, Offer::supplier);

  @Internal
  public static final Shape<Offer> FIELDS =
      Shape.of(
              "offer",
              from(""),
              List.of(
                  SUPPLIER,
                  PRICE,
                  LEAD_TIME,
                  LEAD_TIME_DEVIATION,
                  BETA,
                  STANDARD_ERROR,
                  MINIMUM_ORDER))
          .called("offer from ", List.of(SUPPLIER));

  public static final List<NumberField<Offer>> NUMBERS = FIELDS.numbers();

  /** An offer of parts one at a time. */
  public Offer(
      String supplier,
      OptionalDouble price,
      OptionalDouble leadTime,
      double leadTimeDeviation,
      double beta,
      double standardError) {
    this(supplier, price, leadTime, leadTimeDeviation, beta, standardError, 1);
  }

  /** An offer with no terms yet. */
  public static Offer from(String supplier) {
    return new Offer(supplier, OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, 0, 1);
  }

  public Offer withSupplier(String value) {
    return Copy.with(this, "supplier", value);
  }
}
