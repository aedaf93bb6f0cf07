package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * The fleet, its crews and its calendar.
 *
 * @param period how long a strategy is judged over; empty for the horizon
 * @param crews empty for no limit
 * @param units none for a single unit that is as the diagram says
 */
public record Operations(
    OptionalDouble period,
    OptionalDouble crews,
    @Internal List<Span> outages,
    List<Unit> units,
    @Internal List<ImportAnswer> imports) {
  public static final Operations DEFAULT =
      new Operations(
          OptionalDouble.empty(), OptionalDouble.empty(), List.of(), List.of(), List.of());

  public static final NumberField<Operations> PERIOD =
      NumberField.named(
              "period",
              "Costing period",
              Measure.TIME,
              Bounds.POSITIVE,
              "How long cost and availability are measured over. Make it longer than the parts'"
                  + " lives, or putting work off looks cheap. Left empty, it is the horizon.")
          .emptyMeaning("the horizon")
          .optional(Operations::period);
  public static final NumberField<Operations> CREWS =
      NumberField.named(
              "crews",
              "Crews",
              Measure.PLAIN,
              Bounds.count(Limits.CREWS),
              "How many jobs can be under way at once, in all units together. Leave it empty for no"
                  + " limit.")
          .emptyMeaning("no limit")
          .optional(Operations::crews);

  @Internal
  public static final ListField<Operations, Span> OUTAGES =
      About.named("outages", "Outages", "Spans in which every unit is stopped anyway.")
          .list(Span.FIELDS, Limits.OUTAGES, Operations::outages);

  @Internal
  public static final ListField<Operations, Unit> UNITS =
      About.named("units", "Units", "The machines that share the stores and the crews.")
          .list(Unit.FIELDS, Limits.UNITS, Operations::units);

  @Internal
  public static final ListField<Operations, ImportAnswer> IMPORTS =
      About.named(
              "imports",
              "Remembered answers",
              "What was settled when your files were imported, for the next ones.")
          .list(ImportAnswer.FIELDS, Limits.IMPORT_ANSWERS, Operations::imports);

  @Internal
  public static final Shape<Operations> FIELDS =
      Shape.of("operations", DEFAULT, List.of(PERIOD, CREWS, OUTAGES, UNITS, IMPORTS));

  @Internal
  public Operations {
    outages = List.copyOf(outages);
    units = List.copyOf(units);
    imports = List.copyOf(imports);
  }

  public Operations withPeriod(OptionalDouble value) {
    return Copy.with(this, "period", value);
  }

  public Operations withCrews(OptionalDouble value) {
    return Copy.with(this, "crews", value);
  }

  @Internal
  public Operations withOutages(List<Span> value) {
    return Copy.with(this, "outages", value);
  }

  public Operations withUnits(List<Unit> value) {
    return Copy.with(this, "units", value);
  }
}
