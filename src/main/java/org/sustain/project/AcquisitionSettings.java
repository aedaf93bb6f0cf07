package org.sustain.project;

import java.util.List;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.Units.Measure;

/** How supplier options are costed, and how much risk an order may run. */
public record AcquisitionSettings(
    SupplyModel model, double orderReliability, double confidence, double serviceLevel) {
  public static final AcquisitionSettings DEFAULT =
      new AcquisitionSettings(SupplyModel.RENEWAL, 0.9, 0.95, 0.95);

  public static final NumberField<AcquisitionSettings> ORDER_RELIABILITY =
      NumberField.named(
              "orderReliability",
              "Order reliability",
              Measure.PLAIN,
              Bounds.CHANCE,
              "Order when the fitted part's chance of outlasting the lead time falls to this."
                  + " Higher orders sooner.")
          .orElse(
              DEFAULT.orderReliability,
              AcquisitionSettings::orderReliability,
              (s, value) -> new AcquisitionSettings(s.model, value, s.confidence, s.serviceLevel));
  public static final NumberField<AcquisitionSettings> CONFIDENCE =
      NumberField.named(
              "confidence",
              "Confidence in β",
              Measure.PLAIN,
              Bounds.CHANCE,
              "Early and late orders use the two ends of the interval that holds the supplier's β"
                  + " with this confidence.")
          .orElse(
              DEFAULT.confidence,
              AcquisitionSettings::confidence,
              (s, value) ->
                  new AcquisitionSettings(s.model, s.orderReliability, value, s.serviceLevel));
  public static final NumberField<AcquisitionSettings> SERVICE_LEVEL =
      NumberField.named(
              "serviceLevel",
              "Service level",
              Measure.PLAIN,
              Bounds.CHANCE,
              "Order soon enough that this share of deliveries arrives before the shutdown that"
                  + " needs them.")
          .orElse(
              DEFAULT.serviceLevel,
              AcquisitionSettings::serviceLevel,
              (s, value) ->
                  new AcquisitionSettings(s.model, s.orderReliability, s.confidence, value));
  public static final List<NumberField<AcquisitionSettings>> NUMBERS =
      List.of(ORDER_RELIABILITY, CONFIDENCE, SERVICE_LEVEL);

  public AcquisitionSettings withModel(SupplyModel value) {
    return new AcquisitionSettings(value, orderReliability, confidence, serviceLevel);
  }
}
