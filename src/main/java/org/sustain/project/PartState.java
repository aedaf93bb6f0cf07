package org.sustain.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
    Optional<String> supplier) {
  public static final PartState NEW =
      new PartState(0, OptionalDouble.empty(), OptionalDouble.empty(), Map.of(), Optional.empty());

  public static final NumberField<PartState> AGE =
      NumberField.named(
              "age",
              "Age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the part now fitted has already run.")
          .orElse(0, PartState::age);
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
  public static final Shape<PartState> FIELDS =
      Shape.of("part", NEW, List.of(AGE, MAINTAINED_AT, MAINTENANCES, READINGS, SUPPLIER))
          .called("position ", List.of());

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
}
