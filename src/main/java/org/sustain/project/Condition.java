package org.sustain.project;

import java.util.List;
import org.sustain.project.Units.Measure;

/**
 * A reading that drifts as a component wears, and what that does to its failure rate.
 *
 * @param unit what the reading is measured in; may be empty
 * @param restored whether maintenance returns the reading to its nominal value
 */
public record Condition(
    String id,
    String unit,
    double beta,
    double standardError,
    double noise,
    double nominal,
    boolean restored,
    WearPath path) {

  public static final NumberField<Condition> BETA =
      NumberField.named(
              "beta",
              "Effect on failure rate (β)",
              Measure.PLAIN,
              Bounds.ANY,
              "Each unit of drift multiplies the failure rate by e^β.")
          .required(
              Condition::beta,
              (c, value) ->
                  new Condition(
                      c.id,
                      c.unit,
                      value,
                      c.standardError,
                      c.noise,
                      c.nominal,
                      c.restored,
                      c.path));
  public static final NumberField<Condition> STANDARD_ERROR =
      NumberField.named(
              "standardError",
              "Standard error of β",
              Measure.PLAIN,
              Bounds.NOT_NEGATIVE,
              "How uncertain β is. Leave it at 0 if you do not know.")
          .orElse(
              0,
              Condition::standardError,
              (c, value) ->
                  new Condition(
                      c.id, c.unit, c.beta, value, c.noise, c.nominal, c.restored, c.path));
  public static final NumberField<Condition> NOISE =
      NumberField.named(
              "noise",
              "Noise",
              Measure.PLAIN,
              Bounds.NOT_NEGATIVE,
              "The standard deviation of readings about the path.")
          .orElse(
              0,
              Condition::noise,
              (c, value) ->
                  new Condition(
                      c.id, c.unit, c.beta, c.standardError, value, c.nominal, c.restored, c.path));
  public static final NumberField<Condition> NOMINAL =
      NumberField.named(
              "nominal",
              "Nominal reading",
              Measure.PLAIN,
              Bounds.ANY,
              "The reading of a new or freshly restored part.")
          .orElse(
              0,
              Condition::nominal,
              (c, value) ->
                  new Condition(
                      c.id, c.unit, c.beta, c.standardError, c.noise, value, c.restored, c.path));
  public static final List<NumberField<Condition>> NUMBERS =
      List.of(BETA, STANDARD_ERROR, NOISE, NOMINAL);

  /** A condition that neither drifts nor matters yet. */
  public static Condition named(String id) {
    return new Condition(id, "", 0, 0, 0, 0, true, WearPath.flat(WearPath.Model.POWER));
  }

  public Condition withId(String value) {
    return new Condition(value, unit, beta, standardError, noise, nominal, restored, path);
  }

  public Condition withRestored(boolean value) {
    return new Condition(id, unit, beta, standardError, noise, nominal, value, path);
  }

  public Condition withPath(WearPath value) {
    return new Condition(id, unit, beta, standardError, noise, nominal, restored, value);
  }

  public Condition withUnit(String value) {
    return new Condition(id, value, beta, standardError, noise, nominal, restored, path);
  }
}
