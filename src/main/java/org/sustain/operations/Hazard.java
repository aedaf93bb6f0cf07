package org.sustain.operations;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

/**
 * Finds when a part fails. Each part draws one exponential allowance, and fails when the integral
 * of its hazard has used that up. Maintenance slows the spending but draws nothing, so a part that
 * is unlucky under one strategy is unlucky under all.
 */
final class Hazard {
  /** The first of the two Gauss–Legendre nodes on 0 to 1. */
  private static final double NODE = (1 - 1 / Math.sqrt(3)) / 2;

  /** A panel's error is about a thirtieth of its hazard times the fourth power of its tilt. */
  private static final double ROUGHEST = 3e-4;

  private static final int PANELS_PER_LIFE = 8;
  private static final double NARROWEST = 1e-9;

  /** The tables reach to where the cumulative hazard is e to this power. */
  private static final double LOG_LOAD_AT_END = 2.5;

  private final Weibull life;
  private final Curve baseline;
  private final @Nullable Curve restored;
  private final @Nullable Curve lasting;
  private final double panel;

  /** For a life with conditions, whose parts will get no older than {@code oldest}. */
  Hazard(ProportionalHazards part, double oldest) {
    life = part.baseline();
    double longest = Math.min(oldest, life.ageAt(Math.exp(LOG_LOAD_AT_END)));
    double unmaintained = Math.min(longest, part.ageAtLoad(0, LOG_LOAD_AT_END).orElse(longest));
    double logShape = Math.log(life.shape());
    baseline =
        new Curve(
            age ->
                logShape
                    + (life.shape() - 1)
                        * Math.log(Math.max(age / life.scale(), Double.MIN_NORMAL)),
            longest);
    restored = risk(part, true, 1.5 * unmaintained);
    lasting = risk(part, false, 1.5 * longest);
    panel = Math.max(unmaintained, NARROWEST * longest) / PANELS_PER_LIFE;
  }

  /** The age at which a part with no conditions, now of this age, has met so much more hazard. */
  static double ageAfter(Weibull life, double age, double hazard) {
    double total = age == 0 ? hazard : hazard + life.cumulativeHazard(age);
    // An age so great that its hazard overflows is the age of failure too.
    return total == Double.POSITIVE_INFINITY && hazard < total
        ? age
        : life.scale() * Math.exp(Math.log(total) / life.shape());
  }

  /** A stretch of age that is worth looking ahead by. */
  double stride() {
    return panel;
  }

  /**
   * The hazard that the part meets from one age to another, but no more than the allowance. Leaves
   * in {@link Part#safeUntil} the age that it came to.
   */
  double spend(WearingPart part, double from, double to, double allowance) {
    double widest = part.speed > 1 ? panel / part.speed : panel;
    double factor = part.risk / life.scale();
    double width = widest;
    double spent = 0;
    double age = from;
    while (age < to) {
      width = width < to - age ? width : to - age;
      double early = age + NODE * width;
      double late = age + (1 - NODE) * width;
      double earlyBase = baseline.at(early);
      double lateBase = baseline.at(late);
      double first = earlyBase * wear(part, early);
      double second = lateBase * wear(part, late);
      double hazard = (first + second) / 2 * width * factor;
      double tilt = (second - first) / (second + first);
      if (hazard * tilt * tilt * tilt * tilt > ROUGHEST && width > NARROWEST * (widest + age)) {
        width /= 2;
        continue;
      }
      // No polynomial follows the baseline at age 0, so there it is integrated exactly.
      boolean young = 2 * age < width;
      double risk = young ? part.risk * (first + second) / (earlyBase + lateBase) : 0;
      if (young) {
        hazard = risk * (life.cumulativeHazard(age + width) - life.cumulativeHazard(age));
      }
      if (spent + hazard >= allowance) {
        double left = allowance - spent;
        part.safeUntil =
            young ? ageAfter(life, age, left / risk) : age + width * share(left / hazard, tilt);
        return allowance;
      }
      spent += hazard;
      age = Math.max(age + width, Math.nextUp(age));
      width = Math.min(2 * width, Math.max(widest, (age - part.maintainedAt) / PANELS_PER_LIFE));
    }
    part.safeUntil = to;
    return spent;
  }

  /** How far into a panel this share of its hazard lies, if the hazard is a straight line. */
  private static double share(double wanted, double tilt) {
    double slope = Math.max(-1, Math.min(1, Math.sqrt(3) * tilt));
    double start = 1 - slope;
    return wanted <= 0 ? 0 : 2 * wanted / (start + Math.sqrt(start * start + 4 * slope * wanted));
  }

  private double wear(WearingPart part, double age) {
    double risk = restored == null ? 1 : restored.at(part.speed * (age - part.maintainedAt));
    return lasting == null ? risk : risk * lasting.at(part.speed * age);
  }

  private static @Nullable Curve risk(ProportionalHazards part, boolean restorable, double reach) {
    List<Covariate> some =
        part.covariates().stream().filter(wear -> wear.restorable() == restorable).toList();
    Covariate[] conditions = some.toArray(Covariate[]::new);
    DoubleUnaryOperator effect =
        use -> {
          double sum = 0;
          for (Covariate condition : conditions) {
            sum += condition.effect(use);
          }
          return sum;
        };
    return some.isEmpty() ? null : new Curve(effect, reach);
  }
}
