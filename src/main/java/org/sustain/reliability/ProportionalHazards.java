package org.sustain.reliability;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A Weibull life whose hazard is multiplied by exp(Σ βᵢxᵢ), from its last maintenance onward.
 *
 * <p>The reliability R = exp(−H), with H = (t/λ)^k·exp(Σ βᵢxᵢ), is Barker's (2013) condition index.
 * It rises after maintenance, so it is not a chance of survival; {@link #failureProbability} is.
 */
public record ProportionalHazards(Weibull baseline, List<Covariate> covariates) {
  /** exp of this is still finite. */
  private static final double LARGEST_EXPONENT = 700;

  public ProportionalHazards {
    covariates = List.copyOf(covariates);
  }

  /** ln H(t), held within ±700 so that root finders never meet an infinity. */
  public double logLoad(double age) {
    return bounded(baseline.shape() * Math.log(age / baseline.scale()) + logRisk(age));
  }

  /** R = exp(−H). */
  public double reliability(double age) {
    return Math.exp(-Math.exp(logLoad(age)));
  }

  /** ψ² = (H·R)², which peaks at e⁻² where H = 1. */
  public double sensitivity(double age) {
    double logLoad = logLoad(age);
    return Math.exp(2 * (logLoad - Math.exp(logLoad)));
  }

  /** The real chance that a part working at {@code from} fails by {@code to}: 1 − exp(−∫h). */
  public double failureProbability(double from, double to) {
    double[] edges =
        DoubleStream.concat(DoubleStream.of(from, to), corners().filter(t -> t > from && t < to))
            .sorted()
            .map(baseline::cumulativeHazard)
            .toArray();
    double hazard = 0;
    for (int i = 1; i < edges.length; i++) {
      // Integrating over (t/λ)^k removes the pole that h has at 0 when k < 1.
      hazard +=
          Calculus.integral(
              load -> Math.exp(bounded(logRisk(baseline.ageAt(load)))), edges[i - 1], edges[i]);
    }
    return -Math.expm1(-hazard);
  }

  /** How long a part working at {@code from} is expected to run, until failure or {@code to}. */
  public double expectedRun(double from, double to) {
    return Calculus.integral(age -> 1 - failureProbability(from, age), from, to);
  }

  /** The same part just after maintenance at this age: as old as before, but less worn. */
  public ProportionalHazards maintainedAt(double age) {
    return new ProportionalHazards(
        baseline, covariates.stream().map(covariate -> covariate.maintainedAt(age)).toList());
  }

  private double logRisk(double age) {
    double sum = 0;
    for (Covariate covariate : covariates) {
      sum += covariate.effect(age);
    }
    return sum;
  }

  private DoubleStream corners() {
    return covariates.stream()
        .flatMapToDouble(c -> c.path().corners().stream().mapToDouble(u -> c.restoredAt() + u));
  }

  private static double bounded(double exponent) {
    return Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
  }
}
