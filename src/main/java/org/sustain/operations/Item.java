package org.sustain.operations;

import java.util.List;
import org.sustain.reliability.ProportionalHazards;

/**
 * A component, as the fleet sees it.
 *
 * @param life of a new part with no supplier effect that wears at the usual speed
 * @param wearSpread the standard deviation of the logarithm of a part's speed of wear
 * @param monitored whether the strategy's ages are compared with wear, and not with use
 * @param onHand the spares on the shelf at the start
 * @param onOrder the orders that are open at the start
 */
public record Item(
    ProportionalHazards life,
    double wearSpread,
    boolean monitored,
    Work work,
    Charges charges,
    int onHand,
    List<Source> sources,
    List<Arrival> onOrder) {

  /**
   * What a job on it takes.
   *
   * @param online whether the unit may run on during the job
   * @param lifeLimit the age at which a part must come out; infinite if there is none
   */
  public record Work(double duration, double repairDuration, boolean online, double lifeLimit) {}

  /**
   * What it costs, apart from the price of a part.
   *
   * @param holding per spare and unit of time on the shelf
   * @param stockout for each part that goes out with the shelf empty
   */
  public record Charges(
      double maintenance, double fitting, double breakdown, double holding, double stockout) {}

  /** One supplier's terms. The lead time is gamma-distributed, or fixed if it does not deviate. */
  public record Source(
      double price, double leadTime, double leadTimeDeviation, double beta, int minimumOrder) {}

  /** Parts that are already ordered, and when they come. */
  public record Arrival(double time, int count) {}

  public Item {
    sources = List.copyOf(sources);
    onOrder = List.copyOf(onOrder);
  }

  /** A component with nothing on order. */
  public Item(
      ProportionalHazards life,
      double wearSpread,
      boolean monitored,
      Work work,
      Charges charges,
      int onHand,
      List<Source> sources) {
    this(life, wearSpread, monitored, work, charges, onHand, sources, List.of());
  }

  /** Whether maintenance does anything for it. */
  public boolean isRestorable() {
    return life.covariates().stream().anyMatch(wear -> wear.restorable() && wear.beta() != 0);
  }
}
