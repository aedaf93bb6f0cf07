package org.sustain.simulation;

import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

/**
 * Draws ages at failure exactly. A plain Weibull life is drawn by inverse transform. One with
 * conditions is drawn by thinning (Lewis and Shedler, 1979): candidates come from the baseline at
 * the highest risk that the conditions reach in a window, and each is kept with the ratio of the
 * real risk to that.
 */
final class FailureAges {
  /** A window is halved until it expects fewer candidates than e to this power. */
  private static final double LOG_MOST_CANDIDATES = 1;

  /** In a window this narrow, as a share of the age, a candidate is as good as the failure. */
  private static final double SLIVER = 1e-12;

  private final RandomStream random;
  private final Runnable step;

  /** Calls {@code step} for each window that it tries. */
  FailureAges(RandomStream random, Runnable step) {
    this.random = random;
    this.step = step;
  }

  /**
   * When a part that works at the age {@code from} fails; {@code to} or more if it outlasts that.
   */
  double draw(ProportionalHazards part, double from, double to) {
    Weibull life = part.baseline();
    if (part.covariates().isEmpty()) {
      return candidate(life, from, 0);
    }
    double age = from;
    double width = to - from;
    while (age < to) {
      step.run();
      double end = Math.min(to, Math.max(Math.nextUp(age), age + width));
      double ceiling = highestEffect(part, age, end);
      boolean sliver = end - age <= SLIVER * Math.max(age, Math.min(to, life.scale()));
      if (!sliver && logHazardBetween(life, age, end) + ceiling > LOG_MOST_CANDIDATES) {
        width = (end - age) / 2;
        continue;
      }
      double candidate = candidate(life, age, ceiling);
      if (candidate >= end) {
        width *= 2;
      } else if (sliver || random.nextDouble() < Math.exp(part.logRisk(candidate) - ceiling)) {
        return candidate;
      }
      age = Math.min(candidate, end);
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The next failure after this age, for the baseline hazard times e^effect. In logs, so that
   * nothing overflows.
   */
  private double candidate(Weibull life, double age, double effect) {
    double more = Math.log(random.nextExponential()) - effect;
    if (age > 0) {
      double spent = life.shape() * Math.log(age / life.scale());
      more = Math.max(spent, more) + Math.log(1 + Math.exp(-Math.abs(spent - more)));
    }
    return Math.max(age, life.scale() * Math.exp(more / life.shape()));
  }

  private static double logHazardBetween(Weibull life, double from, double to) {
    return life.shape() * Math.log(to / life.scale())
        + Math.log(1 - Math.pow(from / to, life.shape()));
  }

  /** Every path is monotone between its corners, so it is highest at one of them or at an end. */
  private static double highestEffect(ProportionalHazards part, double from, double to) {
    double sum = 0;
    for (Covariate covariate : part.covariates()) {
      double highest = Math.max(covariate.effect(from), covariate.effect(to));
      for (double corner : covariate.path().corners()) {
        double age = covariate.restoredAt() + corner;
        if (age > from && age < to) {
          highest = Math.max(highest, covariate.effect(age));
        }
      }
      sum += highest;
    }
    return sum;
  }
}
