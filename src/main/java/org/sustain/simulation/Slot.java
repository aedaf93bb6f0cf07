package org.sustain.simulation;

import java.util.List;
import java.util.Set;
import org.sustain.reliability.ProportionalHazards;

/**
 * One position of the system as the stress test simulates it: the life of its parts, its planned
 * jobs, how its spares are bought, and what each event costs.
 *
 * @param fresh each new part
 * @param fitted the part there now, with its history
 * @param duration the time that a job, or the fitting of a part, takes
 */
public record Slot(
    ProportionalHazards fresh,
    ProportionalHazards fitted,
    double age,
    double duration,
    Routine routine,
    Supply supply,
    Charges charges) {

  /**
   * A maintenance that is due at this age.
   *
   * @param skipped the indices of the covariates that it leaves as they are
   */
  public record Service(double age, Set<Integer> skipped) {}

  /**
   * The jobs that a new part is due for.
   *
   * @param replacementAge infinite if it is left to fail
   * @param maxTardiness infinite where there is no limit
   */
  public record Routine(List<Service> services, double replacementAge, double maxTardiness) {
    public static final Routine NONE =
        new Routine(List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Routine {
      services = List.copyOf(services);
    }
  }

  /**
   * How spares are got. The lead time is gamma-distributed, or fixed if its deviation is 0.
   *
   * @param notice how long before a planned replacement its part is ordered, at the latest
   * @param orderAge the fitted part's age when its successor is ordered, at the latest
   * @param holding per unit of time on the shelf
   * @param stockout per failure with no spare on the shelf
   */
  public record Supply(
      double leadTime,
      double leadTimeDeviation,
      double notice,
      double orderAge,
      double price,
      double holding,
      double stockout) {
    /** A spare that is always there, and costs nothing. */
    public static final Supply AT_HAND = new Supply(0, 0, 0, 0, 0, 0, 0);
  }

  /** What each event costs, over and above the price of a part. */
  public record Charges(double maintenance, double replacement, double failure) {
    static final Charges NONE = new Charges(0, 0, 0);
  }

  /**
   * Roughly how many parts this position wears out if they are left to fail, from their median
   * life.
   */
  public double partsUsed(double horizon) {
    double halved = Math.log(2);
    double life =
        fresh.covariates().isEmpty()
            ? fresh.baseline().ageAt(halved)
            : fresh.ageAtLoad(0, Math.log(halved)).orElse(Double.POSITIVE_INFINITY);
    return 1 + horizon / (life + duration);
  }
}
