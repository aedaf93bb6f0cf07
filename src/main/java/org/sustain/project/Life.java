package org.sustain.project;

import java.util.List;
import org.sustain.project.Units.Measure;
import org.sustain.reliability.Weibull;
import org.sustain.text.Internal;

/**
 * A component's Weibull life as the user entered it.
 *
 * @param shapeError the standard error of the shape; 0 if it is not known
 * @param scaleError the same for the scale
 */
public record Life(double shape, double scale, double shapeError, double scaleError) {
  public static final NumberField<Life> SHAPE =
      NumberField.named(
              "shape",
              "Shape (k)",
              Measure.PLAIN,
              Bounds.between(0.05, 200),
              "How failures change with age: above 1 the part wears out, at 1 it fails at random,"
                  + " below 1 it fails early.")
          .required(Life::shape);
  public static final NumberField<Life> SCALE =
      NumberField.named(
              "scale",
              "Scale (λ)",
              Measure.TIME,
              Bounds.between(1e-9, 1e15),
              "The age by which 63% of parts have failed.")
          .required(Life::scale);
  public static final NumberField<Life> SHAPE_ERROR =
      NumberField.named(
              "shapeError",
              "Standard error of the shape",
              Measure.PLAIN,
              Bounds.NOT_NEGATIVE,
              "How uncertain the shape is. Leave it at 0 if you do not know.")
          .orElse(0, Life::shapeError);
  public static final NumberField<Life> SCALE_ERROR =
      NumberField.named(
              "scaleError",
              "Standard error of the scale",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "How uncertain the scale is. Leave it at 0 if you do not know.")
          .orElse(0, Life::scaleError);
  public static final List<NumberField<Life>> NUMBERS = List.of(SHAPE, SCALE);

  /** A placeholder for a life not yet entered. */
  public static final Life TYPICAL = new Life(2, 1000, 0, 0);

  @Internal
  public static final Shape<Life> FIELDS =
      Shape.of("weibull", TYPICAL, List.of(SHAPE, SCALE, SHAPE_ERROR, SCALE_ERROR));

  /** A life whose uncertainty is not known. */
  public Life(double shape, double scale) {
    this(shape, scale, 0, 0);
  }

  public boolean isValid() {
    return SHAPE.fault(shape).isEmpty() && SCALE.fault(scale).isEmpty();
  }

  /** The distribution, for a life that {@link #isValid}. */
  public Weibull weibull() {
    return new Weibull(shape, scale);
  }
}
