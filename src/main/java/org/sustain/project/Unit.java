package org.sustain.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sustain.text.Internal;

/**
 * One machine of the fleet, built as the diagram says.
 *
 * @param parts by position id; each stands in for all that the diagram says of the part there
 */
public record Unit(String name, Map<String, PartState> parts) {
  @Internal
  public static final TextField<Unit> NAME =
      About.named("name", "Name", "What the unit is called, such as its tail number.")
          .required()
          .text(TextField.Kind.ID, Unit::name);

  @Internal
  public static final MapField<Unit, PartState> PARTS =
      About.named(
              "parts",
              "Parts",
              "By position id, the parts now fitted. A position that is left out is as the diagram"
                  + " says.")
          .map(PartState.FIELDS, Unit::parts);

  @Internal
  public static final Shape<Unit> FIELDS =
      Shape.of("unit", named(""), List.of(NAME, PARTS)).called("", List.of(NAME));

  public Unit {
    parts = Collections.unmodifiableMap(new TreeMap<>(parts));
  }

  /** A unit whose parts are all as the diagram says. */
  public static Unit named(String name) {
    return new Unit(name, Map.of());
  }

  /** This position of the diagram, with the part that this unit has there. */
  public Position at(Position position) {
    PartState part = parts.get(position.id());
    return part == null ? position : position.withPart(part);
  }

  public Unit withName(String value) {
    return Copy.with(this, "name", value);
  }

  public Unit withParts(Map<String, PartState> value) {
    return Copy.with(this, "parts", value);
  }
}
