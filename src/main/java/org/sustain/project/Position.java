package org.sustain.project;

import java.util.List;
import java.util.stream.Stream;
import org.sustain.project.Units.Measure;

/** A place in the system where one part, of the component with this id, is fitted. */
public record Position(String id, String component, double age) implements Block {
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
              (position, value) -> new Position(position.id, position.component, value));
  public static final List<NumberField<Position>> NUMBERS = List.of(AGE);

  @Override
  public Stream<Position> positions() {
    return Stream.of(this);
  }
}
