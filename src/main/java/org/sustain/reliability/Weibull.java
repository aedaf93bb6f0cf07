package org.sustain.reliability;

import org.apache.commons.math3.special.Gamma;

/** A life with survival R(t) = exp(−(t/λ)^k), for shape k and scale λ, both above 0. */
public record Weibull(double shape, double scale) {
  /** Past this cumulative hazard, survival is zero in double precision. */
  private static final double CERTAIN_FAILURE = 800;

  public Weibull {
    if (!(shape > 0 && scale > 0 && Double.isFinite(shape) && Double.isFinite(scale))) {
      throw new IllegalArgumentException(
          "Shape " + shape + " and scale " + scale + " must be finite and above 0");
    }
  }

  /** (t/λ)^k. */
  public double cumulativeHazard(double age) {
    return Math.pow(age / scale, shape);
  }

  /** The age at which the cumulative hazard reaches this value. */
  public double ageAt(double cumulativeHazard) {
    return scale * Math.pow(cumulativeHazard, 1 / shape);
  }

  /** (k/λ)(t/λ)^(k−1). */
  public double hazard(double age) {
    return shape / scale * Math.pow(age / scale, shape - 1);
  }

  public double survival(double age) {
    return Math.exp(-cumulativeHazard(age));
  }

  /** 1 − R(t), precise where it is tiny. */
  public double failureProbability(double age) {
    return -Math.expm1(-cumulativeHazard(age));
  }

  /** λ·Γ(1 + 1/k). */
  public double mean() {
    return scale * Math.exp(Gamma.logGamma(1 + 1 / shape));
  }

  /** ∫ R from {@code age} to ∞: how long a new part is expected to run beyond that age. */
  public double lifeBeyond(double age) {
    double hazard = cumulativeHazard(age);
    if (hazard < 1e-16) {
      // With a steep shape, the hazard underflows to 0 at ages that are still a fair share of the
      // life.
      return mean() - age;
    }
    return hazard > CERTAIN_FAILURE ? 0 : mean() * Gamma.regularizedGammaQ(1 / shape, hazard);
  }

  /** This life with its hazard multiplied by e^β: the scale becomes λ·exp(−β/k). */
  public Weibull adjusted(double beta) {
    return new Weibull(shape, scale * Math.exp(-beta / shape));
  }
}
