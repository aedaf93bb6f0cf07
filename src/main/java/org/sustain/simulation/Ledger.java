package org.sustain.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** What happens in one batch of runs of one programme. */
@SuppressWarnings("EnumOrdinal") // An array, because this is the innermost loop.
final class Ledger {
  /** Totals by position. */
  static final class Positions {
    final double[] failureDowntime;
    final double[] plannedDowntime;
    final double[] timeFailed;
    final double[] failures;
    final double[] stockouts;

    Positions(int count) {
      failureDowntime = new double[count];
      plannedDowntime = new double[count];
      timeFailed = new double[count];
      failures = new double[count];
      stockouts = new double[count];
    }

    void add(Positions more) {
      for (int i = 0; i < failures.length; i++) {
        failureDowntime[i] += more.failureDowntime[i];
        plannedDowntime[i] += more.plannedDowntime[i];
        timeFailed[i] += more.timeFailed[i];
        failures[i] += more.failures[i];
        stockouts[i] += more.stockouts[i];
      }
    }
  }

  private final Positions positions;
  private final List<double[]> runs = new ArrayList<>();
  private double[] run = {};

  Ledger(int positions) {
    this.positions = new Positions(positions);
  }

  void startRun() {
    run = new double[Quantity.values().length];
    runs.add(run);
  }

  void add(Quantity quantity, double amount) {
    run[quantity.ordinal()] += amount;
  }

  /** Adds to one of the costs, and to their sum. */
  void charge(Quantity cost, double amount) {
    add(cost, amount);
    add(Quantity.COST, amount);
  }

  /** Gives the listener each run's value of the quantity, in order. */
  void each(Quantity quantity, DoubleConsumer listener) {
    runs.forEach(values -> listener.accept(values[quantity.ordinal()]));
  }

  int runCount() {
    return runs.size();
  }

  Positions positions() {
    return positions;
  }
}
