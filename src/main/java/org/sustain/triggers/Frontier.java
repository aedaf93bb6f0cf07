package org.sustain.triggers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.reliability.Calculus;
import org.sustain.reliability.ProportionalHazards;

/**
 * The ages from one maintenance to the next peak of sensitivity. Along them reliability falls while
 * sensitivity rises, so no age beats another on both.
 *
 * @param part the part just after the maintenance at {@code start}
 */
public record Frontier(ProportionalHazards part, double start, double peak) {
  /** With ln H closer to 0 than this, the two losses are rounding noise. */
  private static final double NO_ROOM = -1e-5;

  /** The frontier from this age, unless sensitivity has already peaked or never will. */
  static Optional<Frontier> from(ProportionalHazards part, double start) {
    if (part.logLoad(start) > NO_ROOM) {
      return Optional.empty();
    }
    OptionalDouble peak = ageAtLoad(part, start, 0);
    return peak.isPresent() && peak.getAsDouble() > start * (1 + 1e-10)
        ? Optional.of(new Frontier(part, start, peak.getAsDouble()))
        : Optional.empty();
  }

  public boolean contains(double age) {
    return age > start && age <= peak;
  }

  /** The age that the policy chooses, if it has one left. A threshold may lie past the peak. */
  OptionalDouble choose(Policy policy) {
    if (policy instanceof Policy.Threshold threshold) {
      double target = Math.log(-Math.log(threshold.level()));
      return part.logLoad(start) < target ? ageAtLoad(part, start, target) : OptionalDouble.empty();
    }
    return OptionalDouble.of(balance(((Policy.Balanced) policy).preference()));
  }

  /** Solves lossψ = preference·lossR: Barker's Equation 19, its denominator's sign corrected. */
  private double balance(double preference) {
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

  private static OptionalDouble ageAtLoad(ProportionalHazards part, double start, double logLoad) {
    double scale = part.baseline().scale();
    return Calculus.firstRoot(age -> part.logLoad(age) - logLoad, start, scale * 1e-6, scale * 1e6);
  }
}
