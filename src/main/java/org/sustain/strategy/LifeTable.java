package org.sustain.strategy;

import java.util.Arrays;
import org.sustain.operations.Line;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;

/**
 * A new part's cumulative hazard by age, if it is maintained at one interval and wears as usual.
 */
final class LifeTable {
  /** The table ends here, where one part in 8,000 still works. */
  private static final double LAST_HAZARD = 9;

  private static final int MOST_STEPS = 600;
  private static final int STEPS_PER_LIFE = 32;
  private static final int LEAST_STEPS_PER_INTERVAL = 4;

  final double interval;
  private final double[] ages;
  private final double[] hazards;

  /** By step, whether the part is maintained at its end. */
  private final boolean[] maintained;

  /** By step, the chance of working, and the use and the maintenances to expect before it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Survival(double[] ages, double[] working, double[] use, double[] maintenances) {
    /** The first step at or past this age, or else the last. */
    int stepAt(double age) {
      int found = Arrays.binarySearch(ages, age);
      return Math.max(1, Math.min(ages.length - 1, found < 0 ? -found - 1 : found));
    }
  }

  /** For a life whose median, with no maintenance, is about {@code typical}. */
  LifeTable(ProportionalHazards life, double typical, double interval) {
    this.interval = interval;
    double fine = typical / STEPS_PER_LIFE;
    int steps =
        interval == Line.NEVER
            ? 0
            : (int) Math.max(LEAST_STEPS_PER_INTERVAL, Math.min(STEPS_PER_LIFE, interval / fine));
    double[] at = new double[MOST_STEPS + 1];
    double[] met = new double[MOST_STEPS + 1];
    maintained = new boolean[MOST_STEPS + 1];
    double restoredAt = 0;
    int step = 0;
    while (step < MOST_STEPS && met[step] < LAST_HAZARD) {
      double from = at[step];
      double to = from + (steps == 0 ? Math.max(fine, from / STEPS_PER_LIFE) : interval / steps);
      double base = life.baseline().cumulativeHazard(to) - life.baseline().cumulativeHazard(from);
      at[++step] = to;
      met[step] = met[step - 1] + Math.min(100, base * risk(life, (from + to) / 2, restoredAt));
      maintained[step] = steps > 0 && step % steps == 0;
      restoredAt = maintained[step] ? to : restoredAt;
    }
    ages = Arrays.copyOf(at, step + 1);
    hazards = Arrays.copyOf(met, step + 1);
  }

  /** For a supplier with this β. */
  Survival survival(double beta) {
    double risk = Math.exp(beta);
    double[] working = new double[ages.length];
    double[] use = new double[ages.length];
    double[] jobs = new double[ages.length];
    working[0] = 1;
    for (int step = 1; step < ages.length; step++) {
      working[step] = Math.exp(-risk * hazards[step]);
      use[step] =
          use[step - 1] + (working[step - 1] + working[step]) / 2 * (ages[step] - ages[step - 1]);
      jobs[step] = jobs[step - 1] + (maintained[step - 1] ? working[step - 1] : 0);
    }
    return new Survival(ages, working, use, jobs);
  }

  /** The first age at which the chance of having failed since the last job reaches the ceiling. */
  double ageAtRisk(double beta, double ceiling) {
    double allowed = -Math.log1p(-ceiling) * Math.exp(-beta);
    double before = 0;
    for (int step = 1; step < ages.length; step++) {
      double reached = before + allowed;
      if (hazards[step] > reached) {
        double share = (reached - hazards[step - 1]) / (hazards[step] - hazards[step - 1]);
        return ages[step - 1] + share * (ages[step] - ages[step - 1]);
      }
      before = maintained[step] ? hazards[step] : before;
    }
    return ages[ages.length - 1];
  }

  private static double risk(ProportionalHazards life, double age, double restoredAt) {
    double effect = 0;
    for (Covariate wear : life.covariates()) {
      effect += wear.effect(wear.restorable() ? age - restoredAt : age);
    }
    return Math.exp(Math.max(-80, Math.min(80, effect)));
  }
}
