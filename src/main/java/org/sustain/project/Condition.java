package org.sustain.project;

import java.util.List;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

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
          .required(Condition::beta);
  public static final NumberField<Condition> STANDARD_ERROR =
      NumberField.named(
              "standardError",
              "Standard error of β",
              Measure.PLAIN,
              Bounds.NOT_NEGATIVE,
              "How uncertain β is. Leave it at 0 if you do not know.")
          .orElse(0, Condition::standardError);
  public static final NumberField<Condition> NOISE =
      NumberField.named(
              "noise",
              "Noise",
              Measure.PLAIN,
              Bounds.NOT_NEGATIVE,
              "The standard deviation of readings about the path.")
          .orElse(0, Condition::noise);
  public static final NumberField<Condition> NOMINAL =
      NumberField.named(
              "nominal",
              "Nominal reading",
              Measure.PLAIN,
              Bounds.ANY,
              "The reading of a new or freshly restored part.")
          .orElse(0, Condition::nominal);

  @Internal
  public static final TextField<Condition> ID =
      About.named("id", "Id", "What the reading is called, such as vibration.")
          .required()
          .text(TextField.Kind.ID, Condition::id);

  @Internal
  public static final TextField<Condition> UNIT =
      About.named("unit", "Unit", "What the reading is measured in, such as mm/s.")
          .text(TextField.Kind.LINE, Condition::unit);

  @Internal
  public static final FlagField<Condition> RESTORED =
      About.named(
              "restored",
              "Restored by maintenance",
              "Whether maintenance returns the reading to its nominal value.")
          .flag(true, Condition::restored);

  @Internal
  public static final IrregularField<Condition, WearPath> PATH =
      About.named("path", "Wear path", "How the reading drifts with use.")
          .required()
          .irregular(WearPath.flat(WearPath.Model.POWER), Condition::path);

  @Internal
  public static final Shape<Condition> FIELDS =
      Shape.of(
              "condition",
              named(""),
              List.of(ID, UNIT, BETA, STANDARD_ERROR, NOISE, NOMINAL, RESTORED, PATH))
          .called("condition ", List.of(ID));

  public static final List<NumberField<Condition>> NUMBERS = FIELDS.numbers();

  /** A condition that neither drifts nor matters yet. */
  public static Condition named(String id) {
    return new Condition(id, "", 0, 0, 0, 0, true, WearPath.flat(WearPath.Model.POWER));
  }

  public Condition withId(String value) {
    return Copy.with(this, "id", value);
  }

  public Condition withRestored(boolean value) {
    return Copy.with(this, "restored", value);
  }

  public Condition withPath(WearPath value) {
    return Copy.with(this, "path", value);
  }

  public Condition withUnit(String value) {
    return Copy.with(this, "unit", value);
  }
}
