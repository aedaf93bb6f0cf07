package org.sustain.operations;

/**
 * A part with conditions. Maintenance changes its hazard, so its age of failure cannot be drawn at
 * once, and is found by integrating a little way ahead at a time.
 */
final class WearingPart extends Part {
  double speed;

  /** What multiplies its hazard, besides its wear. */
  double risk;

  private final Hazard hazard;
  private double lastingRisk;

  /** The hazard that it can still meet beyond {@link #safeUntil}. */
  private double left;

  WearingPart(Unit unit, Store store, int slot, Hazard hazard) {
    super(unit, store, slot);
    this.hazard = hazard;
  }

  @Override
  void startLife(Operation.Fitted fitted, double lasting, double wearSpeed, double allowance) {
    lastingRisk = lasting;
    risk = lasting * risk(fitted.strain());
    speed = wearSpeed;
    left = allowance;
    safeUntil = allowance == Line.NEVER ? Line.NEVER : fitted.age();
  }

  @Override
  void maintain() {
    if (left < Line.NEVER) {
      // Gives back what was spent in looking ahead, at the old state of wear.
      double age = age();
      left += hazard.spend(this, age, safeUntil, Line.NEVER);
      safeUntil = age;
    }
    risk = lastingRisk;
    super.maintain();
  }

  @Override
  double hazardSurvived(Run run) {
    return allowance(run) - left - hazard.spend(this, age(), safeUntil, Line.NEVER);
  }

  @Override
  boolean failsBy(double age) {
    if (safeUntil <= age && left > 0) {
      // Most parts are maintained or replaced first, so there is no need to look much further.
      double job = Math.min(Math.min(due.replaceAt, maintainAt()), store.work.lifeLimit());
      double stride = Math.max(hazard.stride(), age * 1e-3);
      double until = job > age ? Math.min(job + stride / 4, age + 16 * stride) : age + 2 * stride;
      left -= hazard.spend(this, safeUntil, until, left);
    }
    return safeUntil <= age;
  }
}
