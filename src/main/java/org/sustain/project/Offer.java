package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;

/** One supplier's terms for one component. */
public record Offer(
    String supplier,
    OptionalDouble price,
    OptionalDouble leadTime,
    double leadTimeDeviation,
    double beta,
    double standardError) {

  public static final NumberField<Offer> PRICE =
      NumberField.named(
              "price", "Price", Measure.MONEY, Bounds.NOT_NEGATIVE, "The price of one part.")
          .optional(
              Offer::price,
              (o, value) ->
                  new Offer(
                      o.supplier, value, o.leadTime, o.leadTimeDeviation, o.beta, o.standardError));
  public static final NumberField<Offer> LEAD_TIME =
      NumberField.named(
              "leadTime",
              "Lead time",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The average time from order to delivery, counted in time in use.")
          .optional(
              Offer::leadTime,
              (o, value) ->
                  new Offer(
                      o.supplier, o.price, value, o.leadTimeDeviation, o.beta, o.standardError));
  public static final NumberField<Offer> LEAD_TIME_DEVIATION =
      NumberField.named(
              "leadTimeDeviation",
              "Lead time deviation",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The standard deviation of the lead time; 0 if deliveries are always on time.")
          .orElse(
              0,
              Offer::leadTimeDeviation,
              (o, value) ->
                  new Offer(o.supplier, o.price, o.leadTime, value, o.beta, o.standardError));
  public static final NumberField<Offer> BETA =
      NumberField.named(
              "beta",
              "Supplier effect (β)",
              Measure.PLAIN,
              Bounds.between(-20, 20),
              "This supplier's parts fail at e^β times the usual rate: 0 is usual, 0.1 is about 10%"
                  + " worse.")
          .orElse(
              0,
              Offer::beta,
              (o, value) ->
                  new Offer(
                      o.supplier,
                      o.price,
                      o.leadTime,
                      o.leadTimeDeviation,
                      value,
                      o.standardError));
  public static final NumberField<Offer> STANDARD_ERROR =
      NumberField.named(
              "standardError",
              "Standard error of β",
              Measure.PLAIN,
              Bounds.between(0, 20),
              "How uncertain β is. It sets the gap between ordering early and ordering late.")
          .orElse(
              0,
              Offer::standardError,
              (o, value) ->
                  new Offer(o.supplier, o.price, o.leadTime, o.leadTimeDeviation, o.beta, value));
  public static final List<NumberField<Offer>> NUMBERS =
      List.of(PRICE, LEAD_TIME, LEAD_TIME_DEVIATION, BETA, STANDARD_ERROR);

  /** An offer with no terms yet. */
  public static Offer from(String supplier) {
    return new Offer(supplier, OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, 0);
  }

  public Offer withSupplier(String value) {
    return new Offer(value, price, leadTime, leadTimeDeviation, beta, standardError);
  }
}
