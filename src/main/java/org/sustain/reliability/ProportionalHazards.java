package org.sustain.reliability;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.text.Internal;

/**
 * A Weibull life whose hazard is multiplied by exp(Σ βᵢxᵢ), from its last maintenance onward.
 *
 * <p>The reliability R = exp(−H), with H = (t/λ)^k·exp(Σ βᵢxᵢ), is Barker's (2013) condition index.
 * It rises after maintenance, so it is not a chance of survival; {@link #exposure} gives that.
 */
public record ProportionalHazards(Weibull baseline, List<Covariate> covariates) {
  /** exp of this, and sums of a few such, are still finite. */
  private static final double LARGEST_EXPONENT = 690;

  public ProportionalHazards {
    covariates = List.copyOf(covariates);
  }

  /** ln H(t), held within ±690 so that root finders never meet an infinity. */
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

  /** The first age from {@code from} at which ln H reaches this value, if it ever does. */
  public OptionalDouble ageAtLoad(double from, double logLoad) {
    if (logLoad(from) >= logLoad) {
      return OptionalDouble.of(from);
    }
    return Calculus.firstRoot(
        age -> logLoad(age) - logLoad, from, baseline.scale() * 1e-5, baseline.scale() * 1e6);
  }

  /** The real risk and the expected run between two ages; the second may be infinite. */
  public Exposure exposure(double from, double to) {
    return new HazardIntegral(this).over(from, to);
  }

  /** The real chance that a part working at {@code from} fails by {@code to}. */
  public double failureProbability(double from, double to) {
    return exposure(from, to).failureProbability();
  }

  /** The same part just after maintenance at this age: as old as before, but less worn. */
  public ProportionalHazards maintainedAt(double age) {
    return maintainedAt(age, Set.of());
  }

  /** As {@link #maintainedAt(double)}, leaving the covariates with these indices as they are. */
  public ProportionalHazards maintainedAt(double age, Set<Integer> skipped) {
    return with(
        (index, covariate) -> skipped.contains(index) ? covariate : covariate.maintainedAt(age));
  }

  /** The same part with each covariate, given with its index, changed. */
  public ProportionalHazards with(BiFunction<Integer, Covariate, Covariate> change) {
    return new ProportionalHazards(
        baseline,
        IntStream.range(0, covariates.size())
            .mapToObj(i -> change.apply(i, covariates.get(i)))
            .toList());
  }

  /** h = (k/λ)(t/λ)^(k−1)·exp(Σ βᵢxᵢ). */
  double hazard(double age) {
    return Math.exp(bounded(Math.log(baseline.shape() / age) + logLoad(age)));
  }

  /** exp(Σ βᵢxᵢ). */
  double risk(double age) {
    return Math.exp(bounded(logRisk(age)));
  }

  DoubleStream corners() {
    return covariates.stream()
        .flatMapToDouble(c -> c.path().corners().stream().mapToDouble(u -> c.restoredAt() + u));
  }

  /** Σ βᵢxᵢ, the logarithm of the factor by which the conditions multiply the hazard. */
  @Internal
  public double logRisk(double age) {
    double sum = 0;
    for (Covariate covariate : covariates) {
      sum += covariate.effect(age);
    }
    return sum;
  }

  private static double bounded(double exponent) {
    return Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
  }
}
