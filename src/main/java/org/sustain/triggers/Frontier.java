package org.sustain.triggers;

import java.util.function.DoubleUnaryOperator;
import org.sustain.reliability.Calculus;
import org.sustain.reliability.ProportionalHazards;

/**
 * The ages from one maintenance to the next peak of sensitivity. Along them reliability falls while
 * sensitivity rises, so no age beats another on both.
 *
 * @param part the part just after the maintenance at {@code start}
 * @param peak the same as {@code start} if sensitivity has already peaked or never will
 */
public record Frontier(ProportionalHazards part, double start, double peak) {
  /** With ln H closer to 0 than this, the two losses are rounding noise. */
  private static final double NO_ROOM = -1e-5;

  static Frontier from(ProportionalHazards part, double start) {
    double peak = part.logLoad(start) > NO_ROOM ? start : part.ageAtLoad(start, 0).orElse(start);
    return new Frontier(part, start, peak > start * (1 + 1e-10) ? peak : start);
  }

  public boolean isEmpty() {
    return peak == start;
  }

  public boolean contains(double age) {
    return age > start && age <= peak;
  }

  /** lossψ: the share of the frontier's rise in sensitivity that is still to come at this age. */
  public double sensitivityLoss(double age) {
    return (part.sensitivity(peak) - part.sensitivity(age))
        / (part.sensitivity(peak) - part.sensitivity(start));
  }

  /** lossR: the share of the frontier's fall in reliability that has happened by this age. */
  public double reliabilityLoss(double age) {
    return (part.reliability(start) - part.reliability(age))
        / (part.reliability(start) - part.reliability(peak));
  }

  /** Solves lossψ = preference·lossR: Barker's Equation 19, its denominator's sign corrected. */
  public double balance(double preference) {
    double bestSensitivity = part.sensitivity(peak);
    double sensitivityRange = bestSensitivity - part.sensitivity(start);
    double bestReliability = part.reliability(start);
    double reliabilityRange = bestReliability - part.reliability(peak);
    if (!(sensitivityRange > 0 && reliabilityRange > 0)) {
      // Wear so abrupt that H leaps over 1 between two neighbouring doubles.
      return peak;
    }
    return Calculus.root(
        age ->
            (bestSensitivity - part.sensitivity(age)) / sensitivityRange
                - preference * (bestReliability - part.reliability(age)) / reliabilityRange,
        start,
        peak);
  }

  /**
   * This age, or the earlier one at which the chance of failing since the start reaches the
   * ceiling.
   */
  public double capped(double age, double riskCeiling) {
    DoubleUnaryOperator excess = until -> part.failureProbability(start, until) - riskCeiling;
    return riskCeiling >= 1 || excess.applyAsDouble(age) <= 1e-12
        ? age
        : Calculus.root(excess, start, age);
  }
}
