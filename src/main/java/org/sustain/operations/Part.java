package org.sustain.operations;

/** The part in one slot of one unit, and the ages at which things happen to it. */
final class Part {
  /** Beyond this many deviations, a speed of wear would overflow. */
  private static final double LARGEST_LOG_SPEED = 20;

  final Unit unit;
  final Store store;
  final int slot;

  /** What the {@link JobBoard} shows for it. */
  int posted;

  boolean working;
  boolean broken;
  boolean replacing;
  boolean claimed;

  /** Whether it is out or due, and its successor is not yet being fitted. */
  boolean waiting;

  /** The time of the last pin that its slot has kept a job back for. */
  double heldFor;

  /** Whether its next job is being kept back, and whether the pin has come for it. */
  boolean held;

  boolean pinned;

  /** Whether its job has fallen due on the date that it was issued with. */
  boolean issued;

  /** The instant at which it went out. */
  int outAt;

  /** When it last fell due for a maintenance, and when it last needed a spare. */
  double maintenanceWantedAt;

  double replacementWantedAt;

  /** How much of its time as a failed part the tally has. */
  double failedCountedTo;

  double claimAt;
  double replaceAt;
  double maintainAt;
  double replaceFrom;
  double maintainFrom;

  /** The next of its windows to open, on its unit's clock, as the unit's agenda has it. */
  double opensAt;

  /** It does not fail before this age. It fails at it, if it has no allowance left by then. */
  double safeUntil;

  double maintainedAt;
  double speed;

  /** What multiplies its hazard, besides its wear. */
  double risk;

  private double lastingRisk;
  private double drawn;
  private double allowance;
  private double firstAge;
  private boolean ageing;

  /** While it ages, its unit's clock less its age. Otherwise, minus its age. */
  private double origin;

  private long luck;
  private int lives;

  Part(Unit unit, Store store, int slot) {
    this.unit = unit;
    this.store = store;
    this.slot = slot;
  }

  /** Becomes the part that is there at the start. */
  void open(Run run, Operation.Fitted fitted, long key) {
    luck = key;
    lives = 0;
    posted = 0;
    ageing = true;
    working = true;
    claimed = false;
    waiting = false;
    heldFor = Double.NEGATIVE_INFINITY;
    opensAt = Line.NEVER;
    lastingRisk = fitted.beta() == 0 ? 1 : Math.exp(fitted.beta());
    risk = fitted.strain() == 0 ? lastingRisk : lastingRisk * Math.exp(fitted.strain());
    begin(run, fitted.age(), fitted.maintainedAt());
    if (fitted.speed().isPresent()) {
      speed = fitted.speed().getAsDouble();
      setAges();
    }
    if (fitted.failed()) {
      drawn = 0;
    }
  }

  /** Becomes a new part from the strategy's supplier. */
  void renew(Run run) {
    lastingRisk = store.risk;
    risk = lastingRisk;
    begin(run, 0, 0);
  }

  /** Has its restorable conditions restored. */
  void maintain() {
    double age = age();
    Hazard hazard = store.hazard;
    if (hazard != null && allowance < Line.NEVER) {
      // Gives back what was spent in looking ahead, at the old state of wear.
      allowance += hazard.spend(this, age, safeUntil, Line.NEVER);
      safeUntil = age;
    }
    maintainedAt = age;
    risk = lastingRisk;
    setAges();
  }

  /** The integral of its hazard since it was fitted or the run began. */
  double hazardMet() {
    if (!working && broken) {
      return drawn;
    }
    Hazard hazard = store.hazard;
    double age = age();
    if (hazard == null) {
      return risk
          * (store.life.cumulativeHazard(age)
              - (firstAge == 0 ? 0 : store.life.cumulativeHazard(firstAge)));
    }
    return drawn - allowance - hazard.spend(this, age, safeUntil, Line.NEVER);
  }

  double age() {
    return ageing ? unit.clock - origin : -origin;
  }

  /** Its unit's clock when it reaches this age; never, while it does not age. */
  double clockAt(double age) {
    return ageing ? origin + age : Line.NEVER;
  }

  void setAgeing(boolean ages) {
    double age = age();
    ageing = ages;
    setAge(age);
  }

  /** Whether it fails by this age. If not, {@link #safeUntil} is left beyond it. */
  boolean failsBy(double age) {
    Hazard hazard = store.hazard;
    if (safeUntil <= age && allowance > 0 && hazard != null) {
      // Most parts are maintained or replaced first, so there is no need to look much further.
      double job = Math.min(Math.min(replaceAt, maintainAt), store.work.lifeLimit());
      double stride = Math.max(hazard.stride(), age * 1e-3);
      double until = job > age ? Math.min(job + stride / 4, age + 16 * stride) : age + 2 * stride;
      allowance -= hazard.spend(this, safeUntil, until, allowance);
    }
    return safeUntil <= age;
  }

  /** Sets the ages of its next jobs from the strategy. */
  void setAges() {
    Line line = store.line;
    double pace = pace();
    double early = 1 - line.window();
    double interval = line.maintainEvery() * pace;
    claimAt = line.claimAge() * pace;
    replaceAt = line.replaceAt() * pace;
    replaceFrom = replaceAt * early;
    maintainAt = maintainedAt + interval;
    maintainFrom = maintainedAt + interval * early;
    held = false;
    pinned = false;
    issued = false;
  }

  /** The use that it takes to gain one unit of the age that the strategy goes by. */
  double pace() {
    return store.monitored ? 1 / speed : 1;
  }

  private void begin(Run run, double age, double lastMaintained) {
    setAge(age);
    firstAge = age;
    maintainedAt = lastMaintained;
    speed = 1;
    if (run.calm) {
      allowance = Line.NEVER;
      safeUntil = Line.NEVER;
    } else {
      run.random.start(KeyedRandom.key(luck, lives++));
      allowance = run.random.nextExponential();
      drawn = allowance;
      if (store.wearSpread > 0) {
        double log = store.wearSpread * run.random.nextGaussian();
        speed = Math.exp(Math.max(-LARGEST_LOG_SPEED, Math.min(LARGEST_LOG_SPEED, log)));
      }
      safeUntil = store.hazard == null ? Hazard.ageAfter(store.life, age, allowance / risk) : age;
    }
    setAges();
  }

  private void setAge(double age) {
    origin = ageing ? unit.clock - age : -age;
  }
}
