package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;

/** How a component's triggers are chosen, and which of them is the replacement. */
public record TriggerSettings(
    double preference,
    OptionalDouble maxTriggers,
    OptionalDouble minimumInterval,
    OptionalDouble replaceBelow) {

  public static final TriggerSettings DEFAULT =
      new TriggerSettings(
          1, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  public static final NumberField<TriggerSettings> PREFERENCE =
      NumberField.named(
              "preference",
              "Preference for reliability",
              Measure.PLAIN,
              Bounds.between(0.001, 1000),
              "1 balances reliability against sensitivity. Larger maintains earlier; smaller"
                  + " maintains later.")
          .orElse(
              1,
              TriggerSettings::preference,
              (s, value) ->
                  new TriggerSettings(value, s.maxTriggers, s.minimumInterval, s.replaceBelow));
  public static final NumberField<TriggerSettings> MAX_TRIGGERS =
      NumberField.named(
              "maxTriggers",
              "Replace at trigger number",
              Measure.PLAIN,
              Bounds.count(Limits.TRIGGERS),
              "The part is replaced, not maintained, at this trigger. With no rule at all, it is"
                  + " the sixth.")
          .optional(
              TriggerSettings::maxTriggers,
              (s, value) ->
                  new TriggerSettings(s.preference, value, s.minimumInterval, s.replaceBelow));
  public static final NumberField<TriggerSettings> MINIMUM_INTERVAL =
      NumberField.named(
              "minimumInterval",
              "Shortest interval",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "Replace the part when maintenance would buy less time than this.")
          .optional(
              TriggerSettings::minimumInterval,
              (s, value) ->
                  new TriggerSettings(s.preference, s.maxTriggers, value, s.replaceBelow));
  public static final NumberField<TriggerSettings> REPLACE_BELOW =
      NumberField.named(
              "replaceBelow",
              "Lowest restored reliability",
              Measure.PLAIN,
              Bounds.SHARE,
              "Replace the part when maintenance would leave its reliability index below this, from"
                  + " 0 to 1.")
          .optional(
              TriggerSettings::replaceBelow,
              (s, value) ->
                  new TriggerSettings(s.preference, s.maxTriggers, s.minimumInterval, value));
  public static final List<NumberField<TriggerSettings>> NUMBERS =
      List.of(PREFERENCE, MAX_TRIGGERS, MINIMUM_INTERVAL, REPLACE_BELOW);
}
