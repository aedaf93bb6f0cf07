package org.sustain.strategy;

import org.sustain.operations.Item;

/**
 * How long, on average, a part's successor comes before or after it is needed.
 *
 * @param lateFailed the part of the lateness that follows a failure
 */
record Notice(double early, double lateFailed, double latePlanned) {
  /** Three lead times, in deviations from the mean, with the mean and variance of a normal's. */
  private static final double[] LEADS = {-Math.sqrt(3), 0, Math.sqrt(3)};

  private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

  /** For a part that is replaced at this step of its life, unless it has failed. */
  static Notice of(LifeTable.Survival life, int last, double orderAge, Item.Source source) {
    double early = 0;
    double lateFailed = 0;
    double latePlanned = 0;
    for (int i = 0; i < LEADS.length; i++) {
      double lead = Math.max(0, source.leadTime() + LEADS[i] * source.leadTimeDeviation());
      for (int step = 1; step <= last; step++) {
        double chance = WEIGHTS[i] * (life.working()[step - 1] - life.working()[step]);
        double ahead =
            Math.max(0, (life.ages()[step - 1] + life.ages()[step]) / 2 - orderAge) - lead;
        early += chance * Math.max(0, ahead);
        lateFailed += chance * Math.max(0, -ahead);
      }
      double ahead = Math.max(0, life.ages()[last] - orderAge) - lead;
      early += WEIGHTS[i] * life.working()[last] * Math.max(0, ahead);
      latePlanned += WEIGHTS[i] * life.working()[last] * Math.max(0, -ahead);
    }
    return new Notice(early, lateFailed, latePlanned);
  }
}
