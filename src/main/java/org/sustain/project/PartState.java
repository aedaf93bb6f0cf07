package org.sustain.project;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * What is known of the part now fitted at a position.
 *
 * @param maintainedAt its age at its last maintenance
 * @param maintenances how many it has had
 * @param readings today's, by condition id
 * @param supplier the id of the one who supplied it
 */
public record PartState(
    double age,
    OptionalDouble maintainedAt,
    OptionalDouble maintenances,
    Map<String, Double> readings,
    Optional<String> supplier,
    @Internal Dating dating) {
  public static final PartState NEW =
      new PartState(
          0,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Map.of(),
          Optional.empty(),
          Dating.NONE);

  public static final NumberField<PartState> AGE =
      NumberField.named(
              "age",
              "Age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the part had run by the start date. Left empty, it is taken to be new, and"
                  + " the plan says so.")
          .emptyMeaning("not known")
          .optional(
              part ->
                  part.age != 0 || part.dating.givenAsNew()
                      ? OptionalDouble.of(part.age)
                      : OptionalDouble.empty(),
              PartState::aged);
  public static final NumberField<PartState> MAINTAINED_AT =
      NumberField.named(
              "maintainedAt",
              "Last maintained at age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The part's age when it was last maintained. Leave it empty if it never was.")
          .optional(PartState::maintainedAt);
  public static final NumberField<PartState> MAINTENANCES =
      NumberField.named(
              "maintenances",
              "Times maintained",
              Measure.PLAIN,
              Bounds.count(Limits.TRIGGERS),
              "How many maintenances this part has had. Left empty, it is as many as were planned"
                  + " by the last one.")
          .optional(PartState::maintenances);

  @Internal
  public static final IrregularField<PartState, Map<String, Double>> READINGS =
      About.named("readings", "Readings", "Today's readings, by condition id.")
          .irregular(Map.of(), PartState::readings);

  @Internal
  public static final TextField<PartState> SUPPLIER =
      new TextField<>(
          About.named(
                  "supplier",
                  "Supplied by",
                  "Who supplied the part now fitted. Left empty, it fails at the usual rate.")
              .forOperations(),
          TextField.Kind.REFERENCE,
          "",
          new Access<>(
              part -> part.supplier.orElse(""), (part, id) -> part.withSupplier(Optional.of(id))));

  @Internal
  public static final DateField<PartState> FITTED =
      Dating.FITTED.within(PartState::dating, PartState::withDating);

  @Internal
  public static final DateField<PartState> MAINTAINED =
      Dating.MAINTAINED.within(PartState::dating, PartState::withDating);

  @Internal
  public static final Shape<PartState> FIELDS =
      Shape.of(
              "part",
              NEW,
              List.of(AGE, FITTED, MAINTAINED_AT, MAINTAINED, MAINTENANCES, READINGS, SUPPLIER))
          .called("position ", List.of());

  @Internal
  public PartState {
    readings = readings.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(readings));
    supplier = supplier.filter(id -> !id.isEmpty());
  }

  /** Today's reading of this condition. */
  public static NumberField<PartState> reading(String condition) {
    return NumberField.named(
            condition,
            condition,
            Measure.PLAIN,
            Bounds.ANY,
            "Today's reading. Left empty, it is taken to be on its path.")
        .optional(
            part ->
                Stream.ofNullable(part.readings.get(condition))
                    .mapToDouble(Double::doubleValue)
                    .findFirst(),
            (part, value) -> {
              Map<String, Double> changed = new HashMap<>(part.readings);
              changed.remove(condition);
              value.ifPresent(reading -> changed.put(condition, reading));
              return part.withReadings(changed);
            });
  }

  public PartState withReadings(Map<String, Double> value) {
    return Copy.with(this, "readings", value);
  }

  public PartState withSupplier(Optional<String> value) {
    return Copy.with(this, "supplier", value);
  }

  /** Whether its age is given, as a figure or by a date. */
  public boolean hasAge() {
    return AGE.isSet(this) || dating.hasDate();
  }

  /** The part at the start, with its dates turned into ages. They need a calendar that is set. */
  public PartState inFigures(UseCalendar calendar) {
    if (!dating.hasDate()) {
      return this;
    }
    ToDoubleFunction<LocalDate> useSince =
        date ->
            ChronoUnit.DAYS.between(date, calendar.start().orElseThrow())
                * calendar.usePerDay().orElseThrow();
    double total =
        AGE.isSet(this)
            ? age
            : useSince.applyAsDouble(dating.fitted().or(dating::maintained).orElseThrow());
    PartState aged = AGE.set(withDating(Dating.NONE), total);
    return dating
        .maintained()
        .map(date -> MAINTAINED_AT.set(aged, total - useSince.applyAsDouble(date)))
        .orElse(aged);
  }

  @Internal
  public PartState withDating(Dating value) {
    return Copy.with(this, "dating", value);
  }

  private PartState aged(OptionalDouble value) {
    return Copy.with(this, "age", value.orElse(0))
        .withDating(Copy.with(dating, "givenAsNew", value.orElse(1) == 0));
  }
}
