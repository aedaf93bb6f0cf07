package org.sustain.reliability;

/**
 * A condition of a part, as the hazard sees it.
 *
 * @param restorable whether maintenance returns the reading to its nominal value
 * @param restoredAt the part's age when that last happened
 */
public record Covariate(double beta, DegradationPath path, boolean restorable, double restoredAt) {
  /** Keeps a sum of overflowing terms of both signs from becoming NaN. */
  private static final double LARGEST_EFFECT = 1e100;

  /** The condition on a new part. */
  public Covariate(double beta, DegradationPath path, boolean restorable) {
    this(beta, path, restorable, 0);
  }

  /** β·x at this age. */
  double effect(double age) {
    double effect = beta == 0 ? 0 : beta * path.drift(Math.max(0, age - restoredAt));
    return Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, effect));
  }

  Covariate maintainedAt(double age) {
    return restorable ? new Covariate(beta, path, true, age) : this;
  }
}
