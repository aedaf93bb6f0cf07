package org.sustain.operations;

/** What one component has cost and used: in one run, or summed or averaged over many. */
public final class Account {
  double parts;
  double work;
  double holding;
  double stockoutCost;
  double failures;
  double stockouts;
  double lateParts;
  double needs;
  double shortages;
  double ordered;
  double used;
  double downtime;
  double stops;
  double hazard;
  double waiting;

  Account() {}

  /** The prices of the parts that were fitted. */
  public double parts() {
    return parts;
  }

  /** Maintenances, fittings and breakdowns. */
  public double work() {
    return work;
  }

  public double holding() {
    return holding;
  }

  public double stockoutCost() {
    return stockoutCost;
  }

  /** The four costs above. The penalties for stops and downtime are the unit's. */
  public double spend() {
    return parts + work + holding + stockoutCost;
  }

  /** Its spend, with the downtime and the stops that it caused at these prices. */
  public double cost(double perDowntime, double perStop) {
    return spend() + perDowntime * downtime + perStop * stops;
  }

  public double failures() {
    return failures;
  }

  /** The parts that went out with the shelf empty. */
  public double stockouts() {
    return stockouts;
  }

  /** The replacements that fell due with the shelf empty. */
  public double lateParts() {
    return lateParts;
  }

  /** The share of the times a spare was needed that one was on the shelf; 1 if none ever was. */
  public double fillRate() {
    return needs == 0 ? 1 : 1 - shortages / needs;
  }

  /** How many parts were ordered. */
  public double ordered() {
    return ordered;
  }

  /** How many parts left the shelf. */
  public double used() {
    return used;
  }

  /** The time for which it was what held a unit up. */
  public double downtime() {
    return downtime;
  }

  /** The part of its downtime that was spent waiting for a spare. */
  public double waiting() {
    return waiting;
  }

  /**
   * Its failures less the hazard that its parts met: pure chance, with a mean of 0. Only {@link
   * Engine#startCounting} records it.
   */
  public double excessFailures() {
    return failures - hazard;
  }

  /** The stops that it began. */
  public double stops() {
    return stops;
  }

  /** Becomes {@code kept} times itself plus {@code added} times the other. */
  void blend(double kept, Account other, double added) {
    parts = kept * parts + added * other.parts;
    work = kept * work + added * other.work;
    holding = kept * holding + added * other.holding;
    stockoutCost = kept * stockoutCost + added * other.stockoutCost;
    failures = kept * failures + added * other.failures;
    stockouts = kept * stockouts + added * other.stockouts;
    lateParts = kept * lateParts + added * other.lateParts;
    needs = kept * needs + added * other.needs;
    shortages = kept * shortages + added * other.shortages;
    ordered = kept * ordered + added * other.ordered;
    used = kept * used + added * other.used;
    downtime = kept * downtime + added * other.downtime;
    stops = kept * stops + added * other.stops;
    hazard = kept * hazard + added * other.hazard;
    waiting = kept * waiting + added * other.waiting;
  }
}
