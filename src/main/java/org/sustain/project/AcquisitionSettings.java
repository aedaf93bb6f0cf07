package org.sustain.project;

import java.util.List;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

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
          .orElse(DEFAULT.orderReliability, AcquisitionSettings::orderReliability);
  public static final NumberField<AcquisitionSettings> CONFIDENCE =
      NumberField.named(
              "confidence",
              "Confidence in β",
              Measure.PLAIN,
              Bounds.CHANCE,
              "Early and late orders use the two ends of the interval that holds the supplier's β"
                  + " with this confidence.")
          .orElse(DEFAULT.confidence, AcquisitionSettings::confidence);
  public static final NumberField<AcquisitionSettings> SERVICE_LEVEL =
      NumberField.named(
              "serviceLevel",
              "Service level",
              Measure.PLAIN,
              Bounds.CHANCE,
              "Order soon enough that this share of deliveries arrives before the shutdown that"
                  + " needs them.")
          .orElse(DEFAULT.serviceLevel, AcquisitionSettings::serviceLevel);

  @Internal
  public static final ChoiceField<AcquisitionSettings, SupplyModel> MODEL =
      About.named(
              "model",
              "Supply model",
              "One purchase, the model of Barker's 2013 report, waits the whole lead time after a"
                  + " failure. Repeat purchases costs the whole horizon, and ordering sooner"
                  + " shortens the wait.")
          .alwaysSaved()
          .choice(
              DEFAULT.model,
              AcquisitionSettings::model,
              model -> model == SupplyModel.REPORT ? "One purchase" : "Repeat purchases");

  @Internal
  public static final Shape<AcquisitionSettings> FIELDS =
      Shape.of(
          "acquisition", DEFAULT, List.of(MODEL, ORDER_RELIABILITY, CONFIDENCE, SERVICE_LEVEL));

  public static final List<NumberField<AcquisitionSettings>> NUMBERS = FIELDS.numbers();

  public AcquisitionSettings withModel(SupplyModel value) {
    return Copy.with(this, "model", value);
  }
}
