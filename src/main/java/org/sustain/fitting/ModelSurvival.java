package org.sustain.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The survival that a fit expects of the units in the records, to set beside what was observed. At
 * each age it averages the hazard over the units then at risk, as the Kaplan–Meier estimate does.
 * With no readings it is the fitted Weibull itself.
 */
public final class ModelSurvival {
  private static final int AGES = 400;

  /** The cumulative hazard at an age, with its 95% bounds. */
  public record Point(double age, double load, double low, double high) {}

  private ModelSurvival() {}

  public static List<Point> of(Lives lives, Fit fit) {
    double first = Arrays.stream(lives.failedBy, 0, lives.size).min().orElseThrow() / 1.5;
    double ratio = lives.oldest() / first;
    double[] ages = new double[AGES];
    Arrays.setAll(ages, i -> first * Math.pow(ratio, i / (AGES - 1.0)));
    double[] middles = new double[AGES];
    Arrays.setAll(middles, i -> (ages[i] + (i == 0 ? 0 : ages[i - 1])) / 2);
    RealVector[] risks = averageRisks(lives, fit, middles);

    List<Point> points = new ArrayList<>();
    RealVector gradient = new ArrayRealVector(fit.scaling.parameters());
    double baseline = 0;
    double baselineSlope = 0;
    for (int i = 0; i < AGES; i++) {
      double next = fit.load(ages[i], 0);
      double nextSlope = next * (Math.log(ages[i]) - fit.scaling.logAge);
      gradient = gradient.add(risks[i].mapMultiply(next - baseline));
      gradient.addToEntry(
          Scaling.SHAPE, risks[i].getEntry(Scaling.INTERCEPT) * (nextSlope - baselineSlope));
      baseline = next;
      baselineSlope = nextSlope;
      double load = gradient.getEntry(Scaling.INTERCEPT);
      double margin = load > 0 ? Math.exp(Estimate.Z_95 * fit.standardError(gradient) / load) : 1;
      points.add(new Point(ages[i], load, load / margin, load * margin));
    }
    return points;
  }

  /** At each age, the average of exp(β·x) under the intercept, and of its slope in each term. */
  private static RealVector[] averageRisks(Lives lives, Fit fit, double[] ages) {
    double[][] change = new double[AGES + 1][fit.scaling.parameters()];
    double[] joining = new double[AGES + 1];
    for (int span = 0; span < lives.size; span++) {
      int from = ObservedSurvival.after(ages, lives.entry[span]);
      int to = ObservedSurvival.after(ages, (lives.time[span] + lives.end(span)) / 2);
      if (to > from) {
        double risk = lives.count[span] * Math.exp(fit.logRisk(lives, span));
        joining[from] += lives.count[span];
        joining[to] -= lives.count[span];
        for (int parameter = Scaling.INTERCEPT; parameter < change[0].length; parameter++) {
          int term = parameter - Scaling.FIRST_TERM;
          double part = term < 0 ? risk : risk * fit.scaling.scaled(term, lives.values[term][span]);
          change[from][parameter] += part;
          change[to][parameter] -= part;
        }
      }
    }
    RealVector[] averages = new RealVector[AGES];
    RealVector sum = new ArrayRealVector(change[0].length);
    RealVector average = sum.copy();
    average.setEntry(Scaling.INTERCEPT, 1);
    double atRisk = 0;
    for (int i = 0; i < AGES; i++) {
      sum = sum.add(new ArrayRealVector(change[i], false));
      atRisk += joining[i];
      if (atRisk > 0.5 && sum.getEntry(Scaling.INTERCEPT) > 0) {
        average = sum.mapDivide(atRisk);
      }
      averages[i] = average;
    }
    return averages;
  }
}
