package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/** How a component's triggers are chosen, and which of them is the replacement. */
public record TriggerSettings(
    Rule policy,
    double preference,
    double threshold,
    OptionalDouble maxTriggers,
    OptionalDouble minimumInterval,
    OptionalDouble replaceBelow,
    OptionalDouble riskCeiling) {

  /** The policies that a component can follow. */
  public enum Rule {
    BALANCED,
    THRESHOLD,
    /** The maintenances and replacement age that cost least. */
    COST,
    /** The replacement age that costs least with no maintenance. */
    AGE,
    FAILURE
  }

  public static final TriggerSettings DEFAULT =
      new TriggerSettings(
          Rule.BALANCED,
          1,
          0.7,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public static final NumberField<TriggerSettings> PREFERENCE =
      NumberField.named(
              "preference",
              "Preference for reliability",
              Measure.PLAIN,
              Bounds.between(0.001, 1000),
              "For the balanced policy. 1 balances reliability against sensitivity; larger"
                  + " maintains earlier.")
          .orElse(1, TriggerSettings::preference);
  public static final NumberField<TriggerSettings> THRESHOLD =
      NumberField.named(
              "threshold",
              "Reliability threshold",
              Measure.PLAIN,
              Bounds.CHANCE,
              "For the threshold policy: maintain when the reliability index falls to this, between"
                  + " 0 and 1.")
          .orElse(DEFAULT.threshold, TriggerSettings::threshold);
  public static final NumberField<TriggerSettings> MAX_TRIGGERS =
      NumberField.named(
              "maxTriggers",
              "Replace at trigger number",
              Measure.PLAIN,
              Bounds.count(Limits.TRIGGERS),
              "The part is replaced, not maintained, at this trigger. With no rule at all, it is"
                  + " the sixth.")
          .optional(TriggerSettings::maxTriggers);
  public static final NumberField<TriggerSettings> MINIMUM_INTERVAL =
      NumberField.named(
              "minimumInterval",
              "Shortest interval",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "Replace the part when maintenance would buy less time than this.")
          .optional(TriggerSettings::minimumInterval);
  public static final NumberField<TriggerSettings> REPLACE_BELOW =
      NumberField.named(
              "replaceBelow",
              "Lowest restored reliability",
              Measure.PLAIN,
              Bounds.SHARE,
              "Replace the part when maintenance would leave its reliability index below this, from"
                  + " 0 to 1.")
          .optional(TriggerSettings::replaceBelow);
  public static final NumberField<TriggerSettings> RISK_CEILING =
      NumberField.named(
              "riskCeiling",
              "Highest chance of failure",
              Measure.PLAIN,
              Bounds.between(1e-9, 1),
              "No interval may have a higher chance of failure than this: 0.1 is 10%. Leave it"
                  + " empty for no ceiling.")
          .optional(TriggerSettings::riskCeiling);

  @Internal
  public static final ChoiceField<TriggerSettings, Rule> POLICY =
      About.named(
              "policy",
              "Trigger policy",
              "How triggers are chosen where you have not picked them. The Policies tab under"
                  + " Triggers compares them.")
          .choice(
              DEFAULT.policy,
              TriggerSettings::policy,
              rule ->
                  switch (rule) {
                    case BALANCED -> "Balanced";
                    case THRESHOLD -> "Threshold";
                    case COST -> "Least cost";
                    case AGE -> "Age replacement";
                    case FAILURE -> "Run to failure";
                  });

  @Internal
  public static final Shape<TriggerSettings> FIELDS =
      Shape.of(
          "triggers",
          DEFAULT,
          List.of(
              POLICY,
              PREFERENCE,
              THRESHOLD,
              MAX_TRIGGERS,
              MINIMUM_INTERVAL,
              REPLACE_BELOW,
              RISK_CEILING));

  public static final List<NumberField<TriggerSettings>> NUMBERS = FIELDS.numbers();

  public TriggerSettings withPolicy(Rule value) {
    return Copy.with(this, "policy", value);
  }
}
