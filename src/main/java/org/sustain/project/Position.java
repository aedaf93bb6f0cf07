package org.sustain.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sustain.text.Internal;

/**
 * A place in the system where one part, of the component with this id, is fitted.
 *
 * @param maintainedAt the part's age at its last maintenance
 * @param maintenances how many it has had
 * @param readings today's, by condition id
 * @param supplier the id of the one who supplied the part
 */
public record Position(
    String id,
    String component,
    double age,
    OptionalDouble maintainedAt,
    OptionalDouble maintenances,
    Map<String, Double> readings,
    Optional<String> supplier,
    @Internal Dating dating)
    implements Block {
  public static final NumberField<Position> AGE =
      NumberField.named(
              PartState.AGE.key(),
              PartState.AGE.label(),
              PartState.AGE.measure(),
              PartState.AGE.bounds(),
              PartState.AGE.help())
          .orElse(0, Position::age);
  public static final NumberField<Position> MAINTAINED_AT =
      PartState.MAINTAINED_AT.within(Position::part, Position::withPart);
  public static final NumberField<Position> MAINTENANCES =
      PartState.MAINTENANCES.within(Position::part, Position::withPart);

  @Internal
  public static final TextField<Position> ID =
      new TextField<>(
          About.named("position", "Position", "What this place is called, such as its tag.")
              .required(),
          TextField.Kind.ID,
          "",
          Access.component("id", Position::id));

  @Internal
  public static final TextField<Position> COMPONENT =
      About.named("component", "Component", "The id of the component fitted here.")
          .required()
          .text(TextField.Kind.REFERENCE, Position::component);

  @Internal
  public static final Shape<Position> FIELDS =
      Shape.of("position", of("", ""), List.of(ID, COMPONENT))
          .and(
              PartState.FIELDS.fields().stream()
                  .map(field -> field.within(Position::part, Position::withPart))
                  .toList())
          .called("Position ", List.of(ID));

  public static final List<NumberField<Position>> NUMBERS = FIELDS.numbers();

  @Internal
  public Position {
    readings = readings.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(readings));
    supplier = supplier.filter(name -> !name.isEmpty());
  }

  /** A position whose part is from no particular supplier. */
  public Position(
      String id,
      String component,
      double age,
      OptionalDouble maintainedAt,
      OptionalDouble maintenances,
      Map<String, Double> readings) {
    this(id, component, age, maintainedAt, maintenances, readings, Optional.empty(), Dating.NONE);
  }

  /** A position of which only the part's age is known. */
  public Position(String id, String component, double age) {
    this(id, component, age, OptionalDouble.empty(), OptionalDouble.empty(), Map.of());
  }

  /** A position with a new part. */
  public static Position of(String id, String component) {
    return of(id, component, PartState.NEW);
  }

  private static Position of(String id, String component, PartState part) {
    return new Position(
        id,
        component,
        part.age(),
        part.maintainedAt(),
        part.maintenances(),
        part.readings(),
        part.supplier(),
        part.dating());
  }

  /** Today's reading of this condition. */
  public static NumberField<Position> reading(String condition) {
    return PartState.reading(condition).within(Position::part, Position::withPart);
  }

  public PartState part() {
    return new PartState(age, maintainedAt, maintenances, readings, supplier, dating);
  }

  /** Whether more is known of the part than its age. */
  public boolean hasHistory() {
    return maintainedAt.isPresent() || !readings.isEmpty();
  }

  @Override
  public Stream<Position> positions() {
    return Stream.of(this);
  }

  public Position withPart(PartState value) {
    return of(id, component, value);
  }

  public Position withId(String value) {
    return Copy.with(this, "id", value);
  }

  public Position withComponent(String value) {
    return Copy.with(this, "component", value);
  }

  public Position withReadings(Map<String, Double> value) {
    return Copy.with(this, "readings", value);
  }
}
