package org.sustain.project;

import java.util.List;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/** A stretch of the calendar, which includes its start and not its end. */
public record Span(double from, double to) {
  public static final NumberField<Span> FROM =
      NumberField.named(
              "from",
              "Outage start",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "When every unit stops, counted from the start of the plan.")
          .required(Span::from);
  public static final NumberField<Span> TO =
      NumberField.named(
              "to",
              "Outage end",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "When the units may run again.")
          .required(Span::to);

  @Internal
  public static final Shape<Span> FIELDS =
      Shape.of("outage", new Span(0, 0), List.of(FROM, TO)).called("Outage ", List.of());
}
