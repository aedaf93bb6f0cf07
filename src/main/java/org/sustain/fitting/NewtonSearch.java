package org.sustain.fitting;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sustain.progress.Progress;

/**
 * Climbs the likelihood by Newton's method. Commons Math has no optimiser that uses exact
 * curvature, and those it has would take ten times as many passes over the records.
 *
 * <p>It steps in k, a + ln k and b. ln h is linear in those, so the likelihood of exact and
 * suspended lives is concave even with late entry, and has at most one peak.
 */
final class NewtonSearch {
  private static final int MOST_STEPS = 150;
  private static final int MOST_HALVINGS = 40;
  private static final double SETTLED = 1e-7;
  private static final double LARGEST_FALL = 0.75;

  /**
   * Several steps in a row of at least this length, with no gain, mean that there is no finite
   * peak.
   */
  private static final double LONG_STEP = 1e-3;

  private static final int MOST_IDLE_STEPS = 3;

  /**
   * The largest variance, in scaled units, that counts as an estimate. Past it the likelihood is
   * flat, and only rounding stopped the search.
   */
  private static final double LARGEST_VARIANCE = 1e10;

  /**
   * A large table is first fitted on a sample of about this many spans, which leaves only about
   * three steps to take on the whole table.
   */
  private static final int SAMPLE_SPANS = 20_000;

  private static final int LEAST_STRIDE = 5;

  private NewtonSearch() {}

  static Fit fit(Lives lives, Optional<ShapePrior> prior, Progress progress) {
    Optional<Fit> rough = ofSample(lives, prior, progress);
    if (rough.isPresent()) {
      // What can be estimated from some of the units can be estimated from all of them.
      return climb(lives, rough.get().scaling, rough.get().point, prior, progress);
    }
    FitDiagnostics.checkFailures(lives);
    if (prior.isEmpty()) {
      FitDiagnostics.checkAgesDiffer(lives);
    }
    Scaling scaling = new Scaling(lives);
    FitDiagnostics.checkColumns(lives, scaling);
    RealVector start =
        prior
            .map(belief -> atShape(belief.typical(), lives, scaling))
            .orElseGet(() -> constantHazard(lives, scaling));
    return climb(lives, scaling, start, prior, progress);
  }

  /** Starts from a fit of the same spans with fewer terms, which saves most of the steps. */
  static Fit extending(Fit smaller, Lives lives, Progress progress) {
    Scaling scaling = new Scaling(lives);
    FitDiagnostics.checkColumns(lives, scaling);
    RealVector start = new ArrayRealVector(scaling.parameters());
    start.setSubVector(0, smaller.point.getSubVector(0, Scaling.FIRST_TERM));
    for (int term = 0; term < smaller.terms().size(); term++) {
      start.setEntry(
          Scaling.FIRST_TERM + lives.terms().indexOf(smaller.terms().get(term)),
          smaller.point.getEntry(Scaling.FIRST_TERM + term));
    }
    return climb(lives, scaling, start, smaller.prior(), progress);
  }

  private static Optional<Fit> ofSample(
      Lives lives, Optional<ShapePrior> prior, Progress progress) {
    // The stride is odd, so that a table whose rows alternate between two groups gives units of
    // both.
    int stride = (lives.size / SAMPLE_SPANS) | 1;
    if (stride < LEAST_STRIDE || lives.unitCount() < 2 * stride) {
      return Optional.empty();
    }
    try {
      return Optional.of(fit(lives.only(unit -> unit % stride == 1), prior, progress));
    } catch (NoEstimate tooFewInSample) {
      return Optional.empty();
    }
  }

  private static RealVector constantHazard(Lives lives, Scaling scaling) {
    double exposure = 0;
    for (int span = 0; span < lives.size; span++) {
      exposure += lives.count[span] * (lives.end(span) - lives.entry[span]);
    }
    RealVector start = new ArrayRealVector(scaling.parameters());
    start.setEntry(Scaling.SHAPE, 1);
    start.setEntry(
        Scaling.INTERCEPT, Math.log((double) lives.failures() / exposure) + scaling.logAge);
    return start;
  }

  private static RealVector atShape(double shape, Lives lives, Scaling scaling) {
    double load = 0;
    for (int span = 0; span < lives.size; span++) {
      load +=
          lives.count[span]
              * (Math.exp(shape * (Math.log(lives.end(span)) - scaling.logAge))
                  - Math.exp(shape * (Math.log(lives.entry[span]) - scaling.logAge)));
    }
    RealVector start = new ArrayRealVector(scaling.parameters());
    start.setEntry(Scaling.SHAPE, shape);
    start.setEntry(Scaling.INTERCEPT, Math.log((double) lives.failures() / load));
    return start;
  }

  private static Fit climb(
      Lives lives,
      Scaling scaling,
      RealVector start,
      Optional<ShapePrior> prior,
      Progress progress) {
    Likelihood plain = new Likelihood(lives, scaling);
    Function<RealVector, Likelihood.At> likelihood =
        point -> {
          Likelihood.At at = plain.at(point);
          return prior.map(belief -> belief.appliedTo(at)).orElse(at);
        };
    boolean held = prior.filter(ShapePrior::isFixed).isPresent();
    Likelihood.At here = likelihood.apply(start);
    int idle = 0;
    for (int steps = 0; steps < MOST_STEPS && idle < MOST_IDLE_STEPS && isFinite(here); steps++) {
      progress.report("Fitting", steps / (steps + 4.0));
      RealMatrix curvature = curvature(here);
      if (held) {
        // The shape is fixed, so its gradient is 0. Any curvature will do, so long as the matrix
        // can be inverted.
        curvature.setEntry(Scaling.SHAPE, Scaling.SHAPE, 1);
      }
      Optional<RealMatrix> covariance = inverse(curvature);
      RealVector step = step(here, covariance.orElseGet(() -> damped(curvature)));
      if (covariance.isPresent() && isSettled(here.point(), step)) {
        if (covariance.get().getTrace() > LARGEST_VARIANCE * Math.pow(shape(here.point()) + 1, 2)) {
          break;
        }
        if (held) {
          covariance.get().setEntry(Scaling.SHAPE, Scaling.SHAPE, 0);
        }
        double believed = prior.isPresent() ? prior.get().logDensity(shape(here.point())) : 0;
        return new Fit(
            lives.terms(),
            scaling,
            here.point().add(step),
            covariance.get(),
            here.value() - believed,
            prior);
      }
      Optional<Likelihood.At> next = advance(likelihood, here, step);
      if (next.isEmpty() || shape(next.get().point()) < FitDiagnostics.FLATTEST_SHAPE / 4) {
        break;
      }
      idle =
          next.get().value() - here.value() < SETTLED && step.getLInfNorm() > LONG_STEP
              ? idle + 1
              : 0;
      here = next.get();
    }
    throw FitDiagnostics.runaway(lives, here.point());
  }

  /**
   * The information matrix in the coordinates of the search, with a + ln k in place of a. At the
   * peak the two matrices are the same.
   */
  private static RealMatrix curvature(Likelihood.At here) {
    RealMatrix curvature = here.information().copy();
    curvature.addToEntry(
        Scaling.SHAPE,
        Scaling.SHAPE,
        -here.score().getEntry(Scaling.INTERCEPT) / Math.pow(shape(here.point()), 2));
    return curvature;
  }

  /** Newton's step or, if that would take the shape too near 0, the best one that stops short. */
  private static RealVector step(Likelihood.At here, RealMatrix inverse) {
    RealVector step = inverse.operate(here.score());
    double excess = Math.min(0, shape(step) + LARGEST_FALL * shape(here.point()));
    RealVector withShape = inverse.getColumnVector(Scaling.SHAPE);
    return step.subtract(withShape.mapMultiply(excess / shape(withShape)));
  }

  /** The point after a step that is a straight line in the coordinates k, a + ln k and b. */
  private static RealVector moved(RealVector point, RealVector step) {
    double growth = shape(step) / shape(point);
    RealVector next = point.add(step);
    next.addToEntry(Scaling.INTERCEPT, growth - Math.log1p(growth));
    return next;
  }

  private static boolean isSettled(RealVector point, RealVector step) {
    return step.getLInfNorm() < SETTLED * Math.max(1, point.getLInfNorm())
        && Math.abs(shape(step)) < 10 * SETTLED * shape(point);
  }

  /** Backtracking line search: halves the step until the likelihood does not fall. */
  private static Optional<Likelihood.At> advance(
      Function<RealVector, Likelihood.At> likelihood, Likelihood.At here, RealVector step) {
    double rounding = 1e-11 * (1 + Math.abs(here.value()));
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      Likelihood.At there =
          likelihood.apply(moved(here.point(), step.mapMultiply(Math.scalb(1.0, -halvings))));
      if (isFinite(there) && there.value() >= here.value() - rounding) {
        return Optional.of(there);
      }
    }
    return Optional.empty();
  }

  /**
   * Levenberg–Marquardt damping. With interval-censored lives the likelihood need not be concave,
   * and a heavier diagonal makes the step lead uphill all the same.
   */
  private static RealMatrix damped(RealMatrix information) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(information.getRowDimension());
    for (double weight = 1e-8 * (1 + information.getNorm()); ; weight *= 4) {
      Optional<RealMatrix> inverse = inverse(information.add(identity.scalarMultiply(weight)));
      if (inverse.isPresent()) {
        return inverse.get();
      }
    }
  }

  private static Optional<RealMatrix> inverse(RealMatrix matrix) {
    try {
      return Optional.of(new CholeskyDecomposition(matrix, 1e-9, 0).getSolver().getInverse());
    } catch (NonPositiveDefiniteMatrixException notAPeak) {
      return Optional.empty();
    }
  }

  private static boolean isFinite(Likelihood.At at) {
    return Double.isFinite(
        at.value() + at.score().getL1Norm() + at.information().getFrobeniusNorm());
  }

  private static double shape(RealVector point) {
    return point.getEntry(Scaling.SHAPE);
  }
}
