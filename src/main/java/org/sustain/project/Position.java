package org.sustain.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sustain.project.Units.Measure;

/**
 * A place in the system where one part, of the component with this id, is fitted.
 *
 * @param maintainedAt the part's age at its last maintenance
 * @param maintenances how many it has had
 * @param readings today's, by condition id
 */
public record Position(
    String id,
    String component,
    double age,
    OptionalDouble maintainedAt,
    OptionalDouble maintenances,
    Map<String, Double> readings)
    implements Block {
  public static final NumberField<Position> AGE =
      NumberField.named(
              "age",
              "Age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How long the part now fitted has already run.")
          .orElse(
              0,
              Position::age,
              (p, value) ->
                  new Position(
                      p.id, p.component, value, p.maintainedAt, p.maintenances, p.readings));
  public static final NumberField<Position> MAINTAINED_AT =
      NumberField.named(
              "maintainedAt",
              "Last maintained at age",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "The part's age when it was last maintained. Leave it empty if it never was.")
          .optional(
              Position::maintainedAt,
              (p, value) ->
                  new Position(p.id, p.component, p.age, value, p.maintenances, p.readings));
  public static final NumberField<Position> MAINTENANCES =
      NumberField.named(
              "maintenances",
              "Times maintained",
              Measure.PLAIN,
              Bounds.count(Limits.TRIGGERS),
              "How many maintenances this part has had. Left empty, it is as many as were planned"
                  + " by the last one.")
          .optional(
              Position::maintenances,
              (p, value) ->
                  new Position(p.id, p.component, p.age, p.maintainedAt, value, p.readings));
  public static final List<NumberField<Position>> NUMBERS =
      List.of(AGE, MAINTAINED_AT, MAINTENANCES);

  public Position {
    readings = readings.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(readings));
  }

  /** A position of which only the part's age is known. */
  public Position(String id, String component, double age) {
    this(id, component, age, OptionalDouble.empty(), OptionalDouble.empty(), Map.of());
  }

  /** Today's reading of this condition. */
  public static NumberField<Position> reading(String condition) {
    return NumberField.named(
            condition,
            condition,
            Measure.PLAIN,
            Bounds.ANY,
            "Today's reading. Left empty, it is taken to be on its path.")
        .optional(
            position ->
                Stream.ofNullable(position.readings.get(condition))
                    .mapToDouble(Double::doubleValue)
                    .findFirst(),
            (position, value) -> {
              Map<String, Double> changed = new HashMap<>(position.readings);
              changed.remove(condition);
              value.ifPresent(reading -> changed.put(condition, reading));
              return position.withReadings(changed);
            });
  }

  /** Whether more is known of the part than its age. */
  public boolean hasHistory() {
    return maintainedAt.isPresent() || !readings.isEmpty();
  }

  @Override
  public Stream<Position> positions() {
    return Stream.of(this);
  }

  public Position withId(String value) {
    return new Position(value, component, age, maintainedAt, maintenances, readings);
  }

  public Position withComponent(String value) {
    return new Position(id, value, age, maintainedAt, maintenances, readings);
  }

  public Position withReadings(Map<String, Double> value) {
    return new Position(id, component, age, maintainedAt, maintenances, value);
  }
}
