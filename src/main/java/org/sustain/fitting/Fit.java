package org.sustain.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sustain.progress.Progress;
import org.sustain.text.Internal;

/**
 * The maximum-likelihood fit of h(t | x) = (k/λ)(t/λ)^(k−1)·exp(β·x). Only a search that converged
 * gives one. Scales are given as logarithms, because raw sensor values can put λ near 1e209.
 */
public final class Fit {
  final Scaling scaling;
  final RealVector point;
  private final List<Term> terms;
  private final RealMatrix covariance;
  private final double logLikelihood;
  private final Optional<ShapePrior> prior;

  Fit(
      List<Term> terms,
      Scaling scaling,
      RealVector point,
      RealMatrix covariance,
      double logLikelihood,
      Optional<ShapePrior> prior) {
    this.prior = prior;
    this.terms = terms;
    this.scaling = scaling;
    this.point = point;
    this.covariance = covariance;
    this.logLikelihood = logLikelihood;
  }

  /**
   * Fits the lives.
   *
   * @throws NoEstimate if no finite estimate exists
   */
  public static Fit of(Lives lives, Progress progress) {
    return NewtonSearch.fit(lives, Optional.empty(), progress);
  }

  /**
   * The most probable life, given these lives and a prior on the shape. With no failures, it takes
   * the first to be about to happen, so its scale is a 63% lower bound.
   *
   * @throws NoEstimate if nothing has run, or there are too few failures for the readings
   */
  @Internal
  public static Fit of(Lives lives, ShapePrior prior, Progress progress) {
    return lives.failures() == 0 && lives.terms().isEmpty()
        ? beforeAnyFailure(lives, prior)
        : NewtonSearch.fit(lives, Optional.of(prior), progress);
  }

  private static Fit beforeAnyFailure(Lives lives, ShapePrior prior) {
    FitDiagnostics.checkUse(lives);
    Scaling scaling = new Scaling(lives);
    Likelihood.At at =
        new Likelihood(lives, scaling).at(new ArrayRealVector(new double[] {prior.typical(), 0}));
    // The intercept is set so that exactly one failure is expected. The rate is how fast it must
    // change with the shape to keep that so, which gives their covariance.
    double intercept = -Math.log(-at.value());
    double rate = -at.score().getEntry(Scaling.SHAPE) / at.value();
    double variance = Math.pow(prior.typical() * prior.spread(), 2);
    double[][] covariance = {
      {variance, rate * variance}, {rate * variance, 1 + rate * rate * variance}
    };
    return new Fit(
        List.of(),
        scaling,
        new ArrayRealVector(new double[] {prior.typical(), intercept}),
        new Array2DRowRealMatrix(covariance),
        -1,
        Optional.of(prior));
  }

  /** What was assumed of the shape, if anything was. */
  @Internal
  public Optional<ShapePrior> prior() {
    return prior;
  }

  public List<Term> terms() {
    return terms;
  }

  public double shape() {
    return point.getEntry(Scaling.SHAPE);
  }

  /** ln k, whose interval never reaches a shape of 0. */
  public Estimate logShape() {
    return new Estimate(Math.log(shape()), standardError(Scaling.SHAPE) / shape());
  }

  /** ln λ for a unit with these readings. */
  public Estimate logScale(ToDoubleFunction<Term> readings) {
    RealVector gradient = new ArrayRealVector(point.getDimension());
    gradient.setEntry(Scaling.INTERCEPT, 1);
    for (int term = 0; term < terms.size(); term++) {
      gradient.setEntry(
          Scaling.FIRST_TERM + term, scaling.scaled(term, readings.applyAsDouble(terms.get(term))));
    }
    double offset = -gradient.dotProduct(point) / shape();
    gradient.setEntry(Scaling.SHAPE, offset);
    return new Estimate(scaling.logAge + offset, standardError(gradient) / shape());
  }

  /** β, for one unit of the column as the user measured it. */
  public Estimate coefficient(Term term) {
    int index = terms.indexOf(term);
    return new Estimate(
        point.getEntry(Scaling.FIRST_TERM + index) / scaling.spreads[index],
        standardError(Scaling.FIRST_TERM + index) / scaling.spreads[index]);
  }

  /** The term's average over the records, or over an even sample of very many. */
  public double average(Term term) {
    return scaling.centres[terms.indexOf(term)];
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Akaike's information criterion: of two models of the same records, the lower is better. */
  public double aic() {
    int held = prior.filter(ShapePrior::isFixed).isPresent() ? 1 : 0;
    return 2 * (point.getDimension() - held - logLikelihood);
  }

  /** β·x on a span, measured from the average readings. */
  double logRisk(Lives lives, int span) {
    double sum = 0;
    for (int term = 0; term < terms.size(); term++) {
      sum +=
          point.getEntry(Scaling.FIRST_TERM + term)
              * scaling.scaled(term, lives.values[term][span]);
    }
    return sum;
  }

  /** H = (t/λ)^k·exp(β·x). */
  double load(double age, double logRisk) {
    return Math.exp(
        shape() * (Math.log(age) - scaling.logAge) + point.getEntry(Scaling.INTERCEPT) + logRisk);
  }

  /** The age at which H reaches this load. */
  double ageAt(double load, double logRisk) {
    return Math.exp(
        scaling.logAge + (Math.log(load) - point.getEntry(Scaling.INTERCEPT) - logRisk) / shape());
  }

  /** ln h, up to a constant. A unit that has not run yet is at no risk, even where k < 1. */
  double logHazard(double age, double logRisk) {
    return age > 0 ? (shape() - 1) * Math.log(age) + logRisk : Double.NEGATIVE_INFINITY;
  }

  /**
   * The number of failures expected of one unit over a span, which is the integral of its hazard.
   */
  double exposure(Lives lives, int span) {
    double risk = logRisk(lives, span);
    return lives.time[span] > lives.entry[span]
        ? load(lives.time[span], risk) - load(lives.entry[span], risk)
        : 0;
  }

  /** The delta method, for a function with this gradient in the scaled parameters. */
  double standardError(RealVector gradient) {
    return Math.sqrt(Math.max(0, gradient.dotProduct(covariance.operate(gradient))));
  }

  private double standardError(int parameter) {
    return Math.sqrt(covariance.getEntry(parameter, parameter));
  }
}
