package org.sustain.simulation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.sustain.text.Internal;

/**
 * The simulated results of one way of maintaining the system: the distribution over all runs of
 * each {@link Quantity}, such as cost or downtime, and each position's share of the downtime.
 */
public final class Experience {
  /**
   * One position's part in the average run.
   *
   * @param failureDowntime its share of the time for which failures stopped the system
   * @param plannedDowntime its share of the shutdowns' length
   * @param timeFailed the time for which it was itself down, whether or not the system was
   */
  public record Share(
      double failureDowntime,
      double plannedDowntime,
      double timeFailed,
      double failures,
      double stockouts) {
    public double downtime() {
      return failureDowntime + plannedDowntime;
    }
  }

  private final Map<Quantity, Distribution> distributions;
  private final IntFunction<Share> shares;

  /** For a simulator, which has a distribution for each quantity and a share for each position. */
  @Internal
  public Experience(Map<Quantity, Distribution> distributions, IntFunction<Share> shares) {
    this.distributions = distributions;
    this.shares = shares;
  }

  /** Gathers ledgers into an experience. */
  static final class Builder {
    private final Map<Quantity, Distribution> distributions = new EnumMap<>(Quantity.class);
    private final Ledger.Positions totals;
    private int runs;

    Builder(int positions) {
      totals = new Ledger.Positions(positions);
      for (Quantity quantity : Quantity.values()) {
        distributions.put(quantity, new Distribution());
      }
    }

    void add(Ledger ledger) {
      distributions.forEach((quantity, values) -> ledger.each(quantity, values::add));
      runs += ledger.runCount();
      totals.add(ledger.positions());
    }

    Experience build() {
      return new Experience(
          distributions,
          position ->
              new Share(
                  totals.failureDowntime[position] / runs,
                  totals.plannedDowntime[position] / runs,
                  totals.timeFailed[position] / runs,
                  totals.failures[position] / runs,
                  totals.stockouts[position] / runs));
    }
  }

  public Distribution of(Quantity quantity) {
    return requireNonNull(distributions.get(quantity));
  }

  public Share shareOf(int position) {
    return shares.apply(position);
  }
}
