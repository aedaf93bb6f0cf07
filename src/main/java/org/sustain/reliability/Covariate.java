package org.sustain.reliability;

/**
 * A condition of a part, as the hazard sees it.
 *
 * @param restorable whether maintenance can return the reading to its nominal value
 * @param restoredAt the part's age when that last happened
 * @param offset how far the reading stands from its path, until it is next restored
 */
public record Covariate(
    double beta, DegradationPath path, boolean restorable, double restoredAt, double offset) {
  /** Keeps a sum of overflowing terms of both signs from becoming NaN. */
  private static final double LARGEST_EFFECT = 1e100;

  /** The condition on a new part. */
  public Covariate(double beta, DegradationPath path, boolean restorable) {
    this(beta, path, restorable, 0, 0);
  }

  /** x at this age: the reading less its nominal value. */
  public double drift(double age) {
    return path.drift(Math.max(0, age - restoredAt)) + offset;
  }

  /** β·x at this age. */
  public double effect(double age) {
    return beta == 0 ? 0 : Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, beta * drift(age)));
  }

  /**
   * The condition once it is seen to have this drift at this age. It goes on at its path's pace.
   */
  public Covariate seenAt(double age, double drift) {
    double gap = drift - path.drift(Math.max(0, age - restoredAt));
    return new Covariate(beta, path, restorable, restoredAt, Double.isFinite(gap) ? gap : 0);
  }

  Covariate maintainedAt(double age) {
    return restorable ? new Covariate(beta, path, true, age, 0) : this;
  }
}
