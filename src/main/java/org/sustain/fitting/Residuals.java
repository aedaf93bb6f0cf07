package org.sustain.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cox–Snell residuals, as counts. A unit's residual is the hazard that it accumulated while
 * watched. If the model is right, then up to any residual as many units fail as the hazard
 * accumulated up to there.
 *
 * @param tallies in order of residual
 */
public record Residuals(List<Residuals.Tally> tallies, long failures) {
  /** Up to one value of the residual, the failures that the model expects and those recorded. */
  public record Tally(double expected, double recorded) {
    public double gap() {
      return recorded - expected;
    }
  }

  /** How closely the model follows the records. */
  public enum Verdict {
    TOO_FEW_TO_JUDGE,
    GOOD,
    FAIR,
    POOR
  }

  private static final int MOST_TALLIES = 100;
  private static final int FEWEST_TO_JUDGE = 10;

  /** About the 5% point of Kolmogorov's statistic when a Weibull's two parameters are fitted. */
  private static final double GOOD_GAP = 0.9;

  /**
   * The 5% point of Kolmogorov's statistic when nothing is fitted. A right model very rarely
   * exceeds it.
   */
  private static final double FAIR_GAP = 1.36;

  /** In a large table, a gap of this share of the failures is real but changes no decision. */
  private static final double HARMLESS_SHARE = 0.02;

  public static Residuals of(Lives lives, Fit fit) {
    double[] lower = new double[lives.unitCount()];
    double[] upper = new double[lives.unitCount()];
    for (int unit = 0; unit < lower.length; unit++) {
      double unseen = Lives.NEVER;
      for (int span = lives.first(unit); span <= lives.last(unit); span++) {
        lower[unit] += fit.exposure(lives, span);
        if (lives.fails(span)) {
          double risk = fit.logRisk(lives, span);
          unseen = fit.load(lives.failedBy[span], risk) - fit.load(lives.time[span], risk);
        }
      }
      upper[unit] = lower[unit] + unseen;
    }
    double[] ends = ObservedSurvival.distinct(Arrays.stream(upper).filter(Double::isFinite));
    int size = Math.min(MOST_TALLIES, ends.length);
    List<Tally> tallies =
        IntStream.rangeClosed(1, size)
            .mapToDouble(i -> ends[(int) ((long) i * ends.length / size) - 1])
            .mapToObj(residual -> tally(lives, lower, upper, residual))
            .toList();
    return new Residuals(tallies, lives.failures());
  }

  /** Failures recorded less those expected, where they differ most. */
  public double widestGap() {
    return tallies.stream().map(Tally::gap).max(Comparator.comparingDouble(Math::abs)).orElse(0.0);
  }

  /** The gap past which the fit is poor. */
  public double toleratedGap() {
    return allowed(FAIR_GAP);
  }

  public Verdict verdict() {
    if (failures < FEWEST_TO_JUDGE) {
      return Verdict.TOO_FEW_TO_JUDGE;
    }
    double gap = Math.abs(widestGap());
    if (gap <= allowed(GOOD_GAP)) {
      return Verdict.GOOD;
    }
    return gap <= toleratedGap() ? Verdict.FAIR : Verdict.POOR;
  }

  private double allowed(double statistic) {
    return statistic * Math.max(Math.sqrt((double) failures), HARMLESS_SHARE * failures / GOOD_GAP);
  }

  private static Tally tally(Lives lives, double[] lower, double[] upper, double residual) {
    double expected = 0;
    double recorded = 0;
    for (int unit = 0; unit < lower.length; unit++) {
      double count = lives.count[lives.first(unit)];
      double width = upper[unit] - lower[unit];
      expected += count * Math.min(lower[unit], residual);
      if (width == 0) {
        recorded += lower[unit] <= residual ? count : 0;
      } else if (width < Lives.NEVER && residual > lower[unit]) {
        // A failure within an interval is spread over it as the model would spread it.
        double into = Math.min(width, residual - lower[unit]);
        double share = Math.expm1(-into) / Math.expm1(-width);
        recorded += count * share;
        expected += count * (share - into / Math.expm1(width));
      }
    }
    return new Tally(expected, recorded);
  }
}
