package org.sustain.project;

import java.util.List;
import org.sustain.project.Units.Measure;
import org.sustain.reliability.DegradationPath;

/**
 * How a condition's reading drifts, as the user entered it.
 *
 * @param pace the exponent of a power path, or the rate of an exponential or logarithmic one
 * @param points the rows of a table path
 */
public record WearPath(
    Model model, double coefficient, double pace, List<DegradationPath.Point> points) {
  /** The form of the drift against the time u since restoration. */
  public enum Model {
    POWER,
    EXPONENTIAL,
    LOGARITHMIC,
    TABLE
  }

  public static final NumberField<WearPath> COEFFICIENT =
      NumberField.named(
              "coefficient",
              "Coefficient (a)",
              Measure.PLAIN,
              Bounds.ANY,
              "How far the reading drifts. Positive for a rising reading, negative for a falling"
                  + " one.")
          .required(
              WearPath::coefficient,
              (path, value) -> new WearPath(path.model, value, path.pace, path.points));
  public static final NumberField<WearPath> EXPONENT =
      NumberField.named(
              "exponent",
              "Exponent (d)",
              Measure.PLAIN,
              Bounds.POSITIVE,
              "1 is steady wear; below 1 wear slows down, above 1 it speeds up.")
          .required(WearPath::pace, WearPath::withPace);
  public static final NumberField<WearPath> GROWTH_RATE =
      NumberField.named(
              "rate",
              "Rate (r)",
              Measure.PER_TIME,
              Bounds.ANY,
              "How fast the drift compounds. A negative rate levels off instead.")
          .required(WearPath::pace, WearPath::withPace);
  static final NumberField<WearPath> SETTLING_RATE =
      NumberField.named(
              "rate",
              "Rate (r)",
              Measure.PER_TIME,
              Bounds.POSITIVE,
              "How soon the first quick wear gives way to slow wear.")
          .required(WearPath::pace, WearPath::withPace);
  public static final NumberField<DegradationPath.Point> POINT_TIME =
      NumberField.named(
              "time",
              "Time since restored",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "Time in use since the condition was last restored.")
          .required(
              DegradationPath.Point::time,
              (point, value) -> new DegradationPath.Point(value, point.drift()));
  public static final NumberField<DegradationPath.Point> POINT_DRIFT =
      NumberField.named(
              "drift",
              "Drift",
              Measure.PLAIN,
              Bounds.ANY,
              "The reading at that time, less its nominal value.")
          .required(
              DegradationPath.Point::drift,
              (point, value) -> new DegradationPath.Point(point.time(), value));
  public static final List<NumberField<DegradationPath.Point>> POINT_NUMBERS =
      List.of(POINT_TIME, POINT_DRIFT);

  public WearPath {
    // What the model does not use is not saved, so it must not make two paths differ.
    boolean table = model == Model.TABLE;
    points = table ? List.copyOf(points) : List.of();
    coefficient = table ? 0 : coefficient;
    pace = table ? 0 : pace;
  }

  /** A path of this model that does not drift. */
  public static WearPath flat(Model model) {
    return new WearPath(model, 0, 1, List.of());
  }

  /** The numbers that this path's model uses. */
  public List<NumberField<WearPath>> numbers() {
    return switch (model) {
      case POWER -> List.of(COEFFICIENT, EXPONENT);
      case EXPONENTIAL -> List.of(COEFFICIENT, GROWTH_RATE);
      case LOGARITHMIC -> List.of(COEFFICIENT, SETTLING_RATE);
      case TABLE -> List.of();
    };
  }

  public DegradationPath curve() {
    return switch (model) {
      case POWER -> new DegradationPath.Power(coefficient, pace);
      case EXPONENTIAL -> new DegradationPath.Exponential(coefficient, pace);
      case LOGARITHMIC -> new DegradationPath.Logarithmic(coefficient, pace);
      case TABLE -> new DegradationPath.Tabulated(points);
    };
  }

  public WearPath withPoints(List<DegradationPath.Point> value) {
    return new WearPath(model, coefficient, pace, value);
  }

  private WearPath withPace(double value) {
    return new WearPath(model, coefficient, value, points);
  }
}
