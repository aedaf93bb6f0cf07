package org.sustain.fitting;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The log-likelihood of some lives, with its exact gradient and Hessian, from one pass over them.
 */
final class Likelihood {
  /** Spans are taken in blocks that stay in the processor's nearest cache. */
  private static final int BLOCK = 256;

  private static final double CERTAIN_FAILURE = 700;

  /** The log-likelihood at one point, its gradient, and the observed information. */
  record At(RealVector point, double value, RealVector score, RealMatrix information) {}

  private final Lives lives;
  private final Scaling scaling;
  private final double[] logTimes;

  /** The scaled readings of one block, by parameter. The intercept's are all 1. */
  private final double[][] design;

  // For each span of a block: the linear predictor η, and the derivatives in η and the shape k.
  private final double[] predictor = new double[BLOCK];
  private final double[] slope = new double[BLOCK];
  private final double[] curvature = new double[BLOCK];
  private final double[] mixed = new double[BLOCK];
  private final double[] weighted = new double[BLOCK];
  private double shapeSlope;
  private double shapeCurvature;

  Likelihood(Lives lives, Scaling scaling) {
    this.lives = lives;
    this.scaling = scaling;
    logTimes = new double[lives.size];
    for (int span = 0; span < lives.size; span++) {
      logTimes[span] = logAge(lives.time[span]);
    }
    design = new double[scaling.parameters()][BLOCK];
    Arrays.fill(design[Scaling.INTERCEPT], 1);
  }

  At at(RealVector point) {
    int parameters = point.getDimension();
    double shape = point.getEntry(Scaling.SHAPE);
    double logShape = Math.log(shape);
    double[] score = new double[parameters];
    double[][] information = new double[parameters][parameters];
    double value = 0;
    shapeSlope = 0;
    shapeCurvature = 0;
    for (int from = 0; from < lives.size; from += BLOCK) {
      int length = Math.min(BLOCK, lives.size - from);
      predict(point, from, length);
      value += differentiate(from, length, shape, logShape);
      accumulate(length, score, information);
    }
    score[Scaling.SHAPE] = shapeSlope;
    information[Scaling.SHAPE][Scaling.SHAPE] = shapeCurvature;
    for (int row = 0; row < parameters; row++) {
      for (int column = 0; column < row; column++) {
        information[column][row] = information[row][column];
      }
    }
    return new At(point, value, new ArrayRealVector(score), new Array2DRowRealMatrix(information));
  }

  private void predict(RealVector point, int from, int length) {
    Arrays.fill(predictor, point.getEntry(Scaling.INTERCEPT));
    for (int term = 0; term < lives.values.length; term++) {
      double[] values = lives.values[term];
      double[] scaled = design[Scaling.FIRST_TERM + term];
      double centre = scaling.centres[term];
      double perSpread = 1 / scaling.spreads[term];
      double coefficient = point.getEntry(Scaling.FIRST_TERM + term);
      for (int i = 0; i < length; i++) {
        scaled[i] = (values[from + i] - centre) * perSpread;
        predictor[i] += coefficient * scaled[i];
      }
    }
  }

  private double differentiate(int from, int length, double shape, double logShape) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      int span = from + i;
      sum += survival(span, i, shape);
      if (lives.failedBy[span] == lives.time[span]) {
        sum += failure(span, i, shape, logShape);
      } else if (lives.fails(span)) {
        sum += failureWithin(span, i, shape);
      }
    }
    return sum;
  }

  /** −(H(time) − H(entry)). */
  private double survival(int span, int i, double shape) {
    double load = 0;
    double first = 0;
    double second = 0;
    if (lives.time[span] > lives.entry[span]) {
      double end = logTimes[span];
      load = lives.count[span] * Math.exp(predictor[i] + shape * end);
      first = load * end;
      second = first * end;
      if (lives.entry[span] > 0) {
        boolean follows = span > 0 && lives.entry[span] == lives.time[span - 1];
        double start = follows ? logTimes[span - 1] : logAge(lives.entry[span]);
        double before = lives.count[span] * Math.exp(predictor[i] + shape * start);
        load -= before;
        first -= before * start;
        second -= before * start * start;
      }
    }
    slope[i] = -load;
    curvature[i] = load;
    mixed[i] = first;
    shapeSlope -= first;
    shapeCurvature += second;
    return -load;
  }

  /** ln h(time). */
  private double failure(int span, int i, double shape, double logShape) {
    double count = lives.count[span];
    slope[i] += count;
    shapeSlope += count * (1 / shape + logTimes[span]);
    shapeCurvature += count / (shape * shape);
    return count * (logShape + predictor[i] + (shape - 1) * logTimes[span] - scaling.logAge);
  }

  /** ln(1 − exp(−(H(failedBy) − H(time)))). */
  private double failureWithin(int span, int i, double shape) {
    double end = logAge(lives.failedBy[span]);
    double upper = Math.exp(predictor[i] + shape * end);
    double width = end - logTimes[span];
    double load = -upper * Math.expm1(-shape * width);
    if (load > CERTAIN_FAILURE) {
      return 0;
    }
    double lowerByWidth = lives.time[span] > 0 ? (upper - load) * width : 0;
    double first = load * end + lowerByWidth;
    double second =
        load * end * end + (lives.time[span] > 0 ? lowerByWidth * (end + logTimes[span]) : 0);
    double count = lives.count[span];
    double odds = 1 / Math.expm1(load);
    double bend = odds * (1 + odds);
    slope[i] += count * odds * load;
    curvature[i] += count * load * (bend * load - odds);
    mixed[i] += count * first * (bend * load - odds);
    shapeSlope += count * odds * first;
    shapeCurvature += count * (bend * first * first - odds * second);
    return count * Math.log(-Math.expm1(-load));
  }

  private void accumulate(int length, double[] score, double[][] information) {
    for (int row = Scaling.INTERCEPT; row < score.length; row++) {
      double[] scaled = design[row];
      score[row] += dot(slope, scaled, length);
      information[row][Scaling.SHAPE] += dot(mixed, scaled, length);
      for (int i = 0; i < length; i++) {
        weighted[i] = curvature[i] * scaled[i];
      }
      for (int column = Scaling.INTERCEPT; column <= row; column++) {
        information[row][column] += dot(weighted, design[column], length);
      }
    }
  }

  /** The dot product. It keeps four running sums, which the processor can add in parallel. */
  private static double dot(double[] left, double[] right, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      a += left[i] * right[i];
      b += left[i + 1] * right[i + 1];
      c += left[i + 2] * right[i + 2];
      d += left[i + 3] * right[i + 3];
    }
    for (; i < length; i++) {
      a += left[i] * right[i];
    }
    return a + b + c + d;
  }

  private double logAge(double age) {
    return Math.log(age) - scaling.logAge;
  }
}
