package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;

/** When a component's job falls due, and what moving it costs. */
public record Maintenance(
    Due due,
    OptionalDouble interval,
    OptionalDouble duration,
    OptionalDouble earlinessPenalty,
    OptionalDouble tardinessPenalty,
    OptionalDouble maxTardiness) {

  /** Where the interval between jobs comes from. */
  public enum Due {
    MEAN_LIFE,
    INTERVAL,
    TRIGGERS
  }

  public static final Maintenance NONE =
      new Maintenance(
          Due.MEAN_LIFE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public static final NumberField<Maintenance> INTERVAL =
      NumberField.named(
              "interval",
              "Fixed interval",
              Measure.TIME,
              Bounds.POSITIVE,
              "The time between jobs, used when the job is due at a fixed interval.")
          .optional(
              Maintenance::interval,
              (m, value) ->
                  new Maintenance(
                      m.due,
                      value,
                      m.duration,
                      m.earlinessPenalty,
                      m.tardinessPenalty,
                      m.maxTardiness));
  public static final NumberField<Maintenance> DURATION =
      NumberField.named(
              "duration",
              "Job duration",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the job takes on its own.")
          .optional(
              Maintenance::duration,
              (m, value) ->
                  new Maintenance(
                      m.due,
                      m.interval,
                      value,
                      m.earlinessPenalty,
                      m.tardinessPenalty,
                      m.maxTardiness));
  public static final NumberField<Maintenance> EARLINESS_PENALTY =
      NumberField.named(
              "earlinessPenalty",
              "Earliness penalty",
              Measure.MONEY_PER_TIME,
              Bounds.NOT_NEGATIVE,
              "The value of the life thrown away by doing the job before it is due.")
          .optional(
              Maintenance::earlinessPenalty,
              (m, value) ->
                  new Maintenance(
                      m.due, m.interval, m.duration, value, m.tardinessPenalty, m.maxTardiness));
  public static final NumberField<Maintenance> TARDINESS_PENALTY =
      NumberField.named(
              "tardinessPenalty",
              "Tardiness penalty",
              Measure.MONEY_PER_SQUARED_TIME,
              Bounds.NOT_NEGATIVE,
              "The cost of the risk of doing the job late. It grows with the square of the delay.")
          .optional(
              Maintenance::tardinessPenalty,
              (m, value) ->
                  new Maintenance(
                      m.due, m.interval, m.duration, m.earlinessPenalty, value, m.maxTardiness));
  public static final NumberField<Maintenance> MAX_TARDINESS =
      NumberField.named(
              "maxTardiness",
              "Longest allowed delay",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "A hard limit on how late the job may be. Leave it empty for none.")
          .optional(
              Maintenance::maxTardiness,
              (m, value) ->
                  new Maintenance(
                      m.due,
                      m.interval,
                      m.duration,
                      m.earlinessPenalty,
                      m.tardinessPenalty,
                      value));
  public static final List<NumberField<Maintenance>> NUMBERS =
      List.of(INTERVAL, DURATION, EARLINESS_PENALTY, TARDINESS_PENALTY, MAX_TARDINESS);

  public Maintenance withDue(Due value) {
    return new Maintenance(
        value, interval, duration, earlinessPenalty, tardinessPenalty, maxTardiness);
  }
}
