package org.sustain.strategy;

/**
 * One way to get a component's spares, and the evidence on how it compares with the leading way.
 */
final class SupplyOption {

  private static final double FEWEST = 12;

  final int source;
  final boolean stocked;
  final Parameter stock;

  /** How long before the replacement the order goes out, as a share of the replacement age. */
  final Parameter notice;

  /** The chance that a run tries it. */
  double chance;

  /** How much more it seems to cost than the leader, and the standard error of that. */
  double excess;

  double error;

  /** What one wait for a part may cost. The evidence counts one more than the runs have shown. */
  private final double longWait;

  private double priorExcess;
  private double priorError;
  private double count;
  private double sum;
  private double squares;

  SupplyOption(int source, int stock, double notice, double longWait) {
    this.longWait = longWait;
    this.source = source;
    stocked = stock > 0;
    this.stock = new Parameter(stock);
    this.notice = new Parameter(notice);
  }

  /** Forgets the runs, and believes this instead. */
  void expect(double expected, double uncertainty) {
    priorExcess = expected;
    priorError = Math.max(uncertainty, Double.MIN_NORMAL);
    excess = priorExcess;
    error = priorError;
    count = 0;
    sum = 0;
    squares = 0;
  }

  void observe(double difference) {
    count++;
    sum += difference;
    squares += difference * difference;
  }

  /** Weighs the runs against the prior, and then lets them fade to this share. */
  void update(double kept) {
    if (count >= FEWEST) {
      double mean = (sum + longWait) / count;
      double variance =
          Math.max((squares + longWait * longWait) / count - mean * mean, priorError * priorError)
              / count;
      double trust = 1 / (1 + variance / (priorError * priorError + Double.MIN_NORMAL));
      excess = priorExcess + trust * (mean - priorExcess);
      error = priorError * Math.sqrt(1 - trust);
      count *= kept;
      sum *= kept;
      squares *= kept;
    }
  }

  /** How much it deserves to be tried: most if it may well be the better, and never nothing. */
  double promise() {
    double lead = Math.max(0, excess / (error + Double.MIN_NORMAL));
    return 1 / (1 + lead * lead * lead * lead / 4);
  }
}
