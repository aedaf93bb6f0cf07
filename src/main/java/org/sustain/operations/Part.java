package org.sustain.operations;

import org.sustain.sampling.KeyedRandom;

/**
 * The part in one slot of one unit. A large fleet's events mostly wait for memory, so a part holds
 * only what every event needs, and what only some parts need is in {@link WearingPart} and {@link
 * DueAges}.
 */
sealed class Part permits WearingPart {
  /** Beyond this many deviations, a speed of wear would overflow. */
  private static final double LARGEST_LOG_SPEED = 20;

  final Unit unit;
  final Store store;
  final int slot;

  DueAges due;

  /** What the {@link JobBoard} shows for it. */
  byte posted;

  boolean working;
  boolean broken;
  boolean replacing;
  boolean claimed;

  /** Whether it is out or due, and its successor is not yet being fitted. */
  boolean waiting;

  /** The instant at which it went out. */
  int outAt;

  /** It does not fail before this age. With no conditions, this is the age at which it fails. */
  double safeUntil;

  double maintainedAt;

  private boolean ageing;

  /** While it ages, its unit's clock less its age. Otherwise, minus its age. */
  private double origin;

  /** How many parts its slot has had before it in this run. */
  private int renewals;

  Part(Unit unit, Store store, int slot) {
    this.unit = unit;
    this.store = store;
    this.slot = slot;
    due = store.monitored ? new DueAges() : store.due;
  }

  /** Becomes the part that is there at the start. */
  final void open(Run run) {
    Operation.Fitted fitted = unit.fitted(slot);
    renewals = 0;
    posted = 0;
    ageing = true;
    working = true;
    claimed = false;
    waiting = false;
    begin(run, fitted, risk(fitted.beta()));
  }

  /** Becomes a new part from the strategy's supplier. */
  final void renew(Run run) {
    renewals++;
    begin(run, Operation.Fitted.NEW, store.risk);
  }

  /** Has its restorable conditions restored. */
  void maintain() {
    maintainedAt = age();
    setAges();
  }

  /** The integral of its hazard since it was fitted or the run began. */
  final double hazardMet(Run run) {
    if (working || !broken) {
      return hazardSurvived(run);
    }
    return renewals == 0 && unit.fitted(slot).failed() ? 0 : allowance(run);
  }

  final double age() {
    return ageing ? unit.clock - origin : -origin;
  }

  final double maintainAt() {
    return maintainedAt + due.interval;
  }

  final double maintainFrom() {
    return maintainedAt + due.intervalFrom;
  }

  /** Its unit's clock when it reaches this age; never, while it does not age. */
  final double clockAt(double age) {
    return ageing ? origin + age : Line.NEVER;
  }

  final void setAgeing(boolean ages) {
    double age = age();
    ageing = ages;
    setAge(age);
  }

  /** Whether it fails by this age. If not, {@link #safeUntil} is left beyond it. */
  boolean failsBy(double age) {
    return safeUntil <= age;
  }

  /** Sets the ages of its next jobs from the strategy. */
  final void setAges() {
    if (due != store.due) {
      due.follow(store.line);
    }
  }

  /**
   * Starts a life that ends once it has met so much hazard.
   *
   * @param risk what its supplier and its lasting readings multiply its hazard by
   */
  void startLife(Operation.Fitted fitted, double risk, double speed, double allowance) {
    safeUntil =
        allowance == Line.NEVER
            ? Line.NEVER
            : Hazard.ageAfter(store.life, fitted.age(), allowance / (risk * risk(fitted.strain())));
  }

  /** As {@link #hazardMet}, for a part that has not failed. */
  double hazardSurvived(Run run) {
    double hazard = store.life.cumulativeHazard(age());
    if (renewals > 0) {
      return store.risk * hazard;
    }
    Operation.Fitted first = unit.fitted(slot);
    return risk(first.beta() + first.strain())
        * (hazard - (first.age() == 0 ? 0 : store.life.cumulativeHazard(first.age())));
  }

  /** The hazard that this life can meet before it fails: the first of its random numbers. */
  final double allowance(Run run) {
    if (run.calm) {
      return Line.NEVER;
    }
    run.random.start(
        KeyedRandom.key(KeyedRandom.key(unit.luck, run.model.positionOf[slot]), renewals));
    return run.random.nextExponential();
  }

  static double risk(double beta) {
    return beta == 0 ? 1 : Math.exp(beta);
  }

  private void begin(Run run, Operation.Fitted fitted, double risk) {
    setAge(fitted.age());
    maintainedAt = fitted.maintainedAt();
    double allowance = allowance(run);
    double speed = 1;
    if (fitted.speed().isPresent()) {
      speed = fitted.speed().getAsDouble();
    } else if (store.wearSpread > 0 && !run.calm) {
      double log = store.wearSpread * run.random.nextGaussian();
      speed = Math.exp(Math.max(-LARGEST_LOG_SPEED, Math.min(LARGEST_LOG_SPEED, log)));
    }
    if (store.monitored) {
      due.pace = 1 / speed;
    }
    startLife(fitted, risk, speed, allowance);
    setAges();
  }

  private void setAge(double age) {
    origin = ageing ? unit.clock - age : -age;
  }
}
