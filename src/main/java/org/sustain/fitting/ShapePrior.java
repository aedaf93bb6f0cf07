package org.sustain.fitting;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sustain.text.Internal;

/**
 * What is believed of the Weibull shape before any record is read: a gamma distribution.
 *
 * @param typical its mean
 * @param spread its standard deviation as a share of the mean, below 1; 0 holds the shape fixed
 */
@Internal
public record ShapePrior(double typical, double spread) {
  public ShapePrior {
    if (!(typical > 0 && Double.isFinite(typical) && spread >= 0 && spread < 1)) {
      throw new IllegalArgumentException("Not a prior: " + typical + ", " + spread);
    }
  }

  /** The shape is known, and only the scale is fitted. This is Weibayes. */
  public static ShapePrior fixed(double shape) {
    return new ShapePrior(shape, 0);
  }

  public boolean isFixed() {
    return spread == 0;
  }

  /**
   * The logarithm of the density, up to a constant. It is concave, so the posterior keeps a single
   * peak. A single failure adds ln k to it, which moves that peak to the typical shape.
   */
  double logDensity(double shape) {
    return isFixed() ? 0 : (weight() - 1) * Math.log(shape) - weight() * shape / typical;
  }

  /**
   * The likelihood times this prior. If the shape is fixed, its gradient is set to 0 so that the
   * search leaves it alone.
   */
  Likelihood.At appliedTo(Likelihood.At plain) {
    double shape = plain.point().getEntry(Scaling.SHAPE);
    RealVector score = plain.score().copy();
    RealMatrix information = plain.information().copy();
    if (isFixed()) {
      score.setEntry(Scaling.SHAPE, 0);
      double[] none = new double[score.getDimension()];
      information.setRow(Scaling.SHAPE, none);
      information.setColumn(Scaling.SHAPE, none);
    } else {
      score.addToEntry(Scaling.SHAPE, (weight() - 1) / shape - weight() / typical);
      information.addToEntry(Scaling.SHAPE, Scaling.SHAPE, (weight() - 1) / (shape * shape));
    }
    return new Likelihood.At(plain.point(), plain.value() + logDensity(shape), score, information);
  }

  private double weight() {
    return 1 / (spread * spread);
  }
}
