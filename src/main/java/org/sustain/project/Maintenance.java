package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/** When a component's job falls due, and what moving it costs. */
public record Maintenance(
    Due due,
    OptionalDouble interval,
    OptionalDouble duration,
    OptionalDouble earlinessPenalty,
    OptionalDouble tardinessPenalty,
    OptionalDouble maxTardiness,
    OptionalDouble repairDuration,
    boolean online,
    OptionalDouble lifeLimit) {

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
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          false,
          OptionalDouble.empty());

  public static final NumberField<Maintenance> INTERVAL =
      NumberField.named(
              "interval",
              "Fixed interval",
              Measure.TIME,
              Bounds.POSITIVE,
              "The time between jobs, used when the job is due at a fixed interval.")
          .optional(Maintenance::interval);
  public static final NumberField<Maintenance> DURATION =
      NumberField.named(
              "duration",
              "Job duration",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the job takes on its own.")
          .onCalendar()
          .optional(Maintenance::duration);
  public static final NumberField<Maintenance> EARLINESS_PENALTY =
      NumberField.named(
              "earlinessPenalty",
              "Earliness penalty",
              Measure.MONEY_PER_TIME,
              Bounds.NOT_NEGATIVE,
              "The value of the life thrown away by doing the job before it is due.")
          .optional(Maintenance::earlinessPenalty);
  public static final NumberField<Maintenance> TARDINESS_PENALTY =
      NumberField.named(
              "tardinessPenalty",
              "Tardiness penalty",
              Measure.MONEY_PER_SQUARED_TIME,
              Bounds.NOT_NEGATIVE,
              "The cost of the risk of doing the job late. It grows with the square of the delay.")
          .optional(Maintenance::tardinessPenalty);
  public static final NumberField<Maintenance> MAX_TARDINESS =
      NumberField.named(
              "maxTardiness",
              "Longest allowed delay",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "A hard limit on how late the job may be. Leave it empty for none.")
          .optional(Maintenance::maxTardiness);
  public static final NumberField<Maintenance> REPAIR_DURATION =
      NumberField.named(
              "repairDuration",
              "Repair duration",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the job takes after a failure. Left empty, it is the job duration.")
          .forOperations()
          .emptyMeaning("as the job")
          .onCalendar()
          .optional(Maintenance::repairDuration);
  public static final NumberField<Maintenance> LIFE_LIMIT =
      NumberField.named(
              "lifeLimit",
              "Life limit",
              Measure.TIME,
              Bounds.POSITIVE,
              "The age at which the part must come out, spare or no spare. Leave it empty for"
                  + " none.")
          .forOperations()
          .emptyMeaning("none")
          .optional(Maintenance::lifeLimit);

  @Internal
  public static final FlagField<Maintenance> ONLINE =
      About.named(
              "online",
              "Worked on while running",
              "Whether its jobs can be done without stopping the unit. Each of its positions then"
                  + " needs another to back it up.")
          .forOperations()
          .flag(false, Maintenance::online);

  @Internal
  public static final ChoiceField<Maintenance, Due> DUE =
      About.named(
              "due",
              "Schedule the job",
              "Where the schedule takes this component's due times from.")
          .alwaysSaved()
          .choice(
              Due.MEAN_LIFE,
              Maintenance::due,
              due ->
                  switch (due) {
                    case MEAN_LIFE -> "At its mean life";
                    case INTERVAL -> "At a fixed interval";
                    case TRIGGERS -> "At its triggers";
                  })
          .impliedBy(work -> work.interval.isPresent() ? Due.INTERVAL : Due.MEAN_LIFE);

  @Internal
  public static final Shape<Maintenance> FIELDS =
      Shape.of(
          "maintenance",
          NONE,
          List.of(
              DUE,
              INTERVAL,
              DURATION,
              EARLINESS_PENALTY,
              TARDINESS_PENALTY,
              MAX_TARDINESS,
              REPAIR_DURATION,
              LIFE_LIMIT,
              ONLINE));

  public static final List<NumberField<Maintenance>> NUMBERS = FIELDS.numbers();

  /** A job that stops the unit, takes as long after a failure, and has no life limit. */
  public Maintenance(
      Due due,
      OptionalDouble interval,
      OptionalDouble duration,
      OptionalDouble earlinessPenalty,
      OptionalDouble tardinessPenalty,
      OptionalDouble maxTardiness) {
    this(
        due,
        interval,
        duration,
        earlinessPenalty,
        tardinessPenalty,
        maxTardiness,
        OptionalDouble.empty(),
        false,
        OptionalDouble.empty());
  }

  public Maintenance withDue(Due value) {
    return Copy.with(this, "due", value);
  }
}
