package org.sustain.reliability;

import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * Integrates the hazard and the survival in one pass of Gauss–Legendre panels. They start tiny and
 * grow, because wear like u^0.1 has an infinite slope just after maintenance.
 */
final class HazardIntegral {
  private static final int NODES = 10;
  private static final double GROWTH = 1.5;
  private static final double CERTAIN_FAILURE = 60;
  private static final double STEEPEST = 30;

  /** The hazard that a panel aims to hold, leaving room to rise to the 2 that is allowed. */
  private static final double USUAL_HAZARD = 1.7;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES, 0, 1);

  /** Row i integrates the polynomial through the nodes' values from 0 to node i. */
  private static final double[][] UP_TO_NODE = partialWeights();

  private final ProportionalHazards part;
  private final double[] rates = new double[NODES];
  private double rateAtEnd;

  HazardIntegral(ProportionalHazards part) {
    this.part = part;
  }

  /** From an age no earlier than the last maintenance, to an age that may be infinite. */
  Exposure over(double from, double to) {
    Weibull life = part.baseline();
    double origin = 0;
    boolean cornered = false;
    for (Covariate covariate : part.covariates()) {
      origin = Math.max(origin, covariate.restoredAt());
      cornered |= !covariate.path().corners().isEmpty();
    }
    double end = Math.min(to, life.scale() * 1e60);
    double sliver =
        Double.isFinite(to) ? (to - origin) * (origin > 0 ? 1e-6 : 1e-8) : life.scale() * 1e-15;
    double age = Math.min(end, Math.max(from, origin + Math.max(sliver, 16 * Math.ulp(origin))));
    double start =
        age > from
            ? (life.cumulativeHazard(age) - life.cumulativeHazard(from))
                * part.risk((from + age) / 2)
            : 0;
    Exposure total =
        new Exposure(
            start >= 0 ? Math.min(start, CERTAIN_FAILURE) : CERTAIN_FAILURE,
            Math.max(0, age - from));
    PrimitiveIterator.OfDouble corners =
        (cornered ? part.corners().sorted() : DoubleStream.empty()).iterator();
    double corner = Double.NEGATIVE_INFINITY;
    double width = Double.POSITIVE_INFINITY;
    while (age < end && total.hazard() < CERTAIN_FAILURE) {
      while (corner <= age) {
        corner = corners.hasNext() ? corners.nextDouble() : Double.POSITIVE_INFINITY;
      }
      double least = 16 * Math.ulp(age);
      double edge = Math.min(end, corner);
      // Where the hazard is high, a wider panel would only be sampled to be thrown away.
      double widest = Math.min(GROWTH * (age - origin), USUAL_HAZARD / rateAtEnd);
      width = Math.max(least, Math.min(3 * width, widest));
      while (!isGentle(age, Math.min(width, edge - age)) && width > least) {
        width = Math.min(width, edge - age) / 2;
      }
      total = total.then(panel(Math.min(width, edge - age)));
      age = Math.min(edge, age + width);
    }
    return total;
  }

  /** Samples the panel's hazard, and says whether a polynomial can follow it. */
  private boolean isGentle(double from, double width) {
    rateAtEnd = part.hazard(from + width);
    double highest = rateAtEnd;
    double lowest = highest;
    for (int i = 0; i < NODES; i++) {
      rates[i] = part.hazard(from + width * RULE.getPoint(i));
      highest = Math.max(highest, rates[i]);
      lowest = Math.min(lowest, rates[i]);
    }
    return highest * width < 1e-14 || (highest * width < 2 && highest < STEEPEST * lowest);
  }

  private Exposure panel(double width) {
    double hazard = 0;
    double run = 0;
    for (int i = 0; i < NODES; i++) {
      double soFar = 0;
      for (int j = 0; j < NODES; j++) {
        soFar += UP_TO_NODE[i][j] * rates[j];
      }
      hazard += RULE.getWeight(i) * rates[i];
      run += RULE.getWeight(i) * Math.exp(-Math.max(0, soFar * width));
    }
    return new Exposure(Math.min(CERTAIN_FAILURE, hazard * width), run * width);
  }

  private static double[][] partialWeights() {
    double[] nodes = IntStream.range(0, NODES).mapToDouble(RULE::getPoint).toArray();
    double[][] weights = new double[NODES][NODES];
    for (int j = 0; j < NODES; j++) {
      double[] unit = new double[NODES];
      unit[j] = 1;
      PolynomialFunctionLagrangeForm basis = new PolynomialFunctionLagrangeForm(nodes, unit);
      for (int i = 0; i < NODES; i++) {
        double node = nodes[i];
        weights[i][j] = node * RULE.integrate(share -> basis.value(share * node));
      }
    }
    return weights;
  }
}
