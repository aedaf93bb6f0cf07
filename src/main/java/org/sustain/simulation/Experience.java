package org.sustain.simulation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;

/** How one programme fared over all the runs. */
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

  private final Map<Quantity, Distribution> distributions = new EnumMap<>(Quantity.class);
  private final Ledger.Positions totals;
  private int runs;

  Experience(int positions) {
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

  public Distribution of(Quantity quantity) {
    return requireNonNull(distributions.get(quantity));
  }

  public Share shareOf(int position) {
    return new Share(
        totals.failureDowntime[position] / runs,
        totals.plannedDowntime[position] / runs,
        totals.timeFailed[position] / runs,
        totals.failures[position] / runs,
        totals.stockouts[position] / runs);
  }
}
