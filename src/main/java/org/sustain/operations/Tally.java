package org.sustain.operations;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** What has happened to the whole fleet: in one run, or averaged over many. */
@SuppressWarnings("EnumOrdinal") // Arrays, because this is the innermost loop.
public final class Tally {
  /** What is counted for each position, over all units. */
  public enum Share {
    UNPLANNED_DOWNTIME,
    PLANNED_DOWNTIME,
    /** From a failure to the end of its repair, whether or not the unit was stopped. */
    TIME_FAILED,
    FAILURES,
    STOCKOUTS
  }

  private static final int SHARES = Share.values().length;

  final Account[] accounts;
  private final Operation operation;
  private final double[] downtime = new double[Cause.values().length];
  private final double[] shares;

  double elapsed;
  double stops;
  double shutdowns;
  double crewTime;
  double events;

  /** An empty one, to {@link #add} runs to. */
  public Tally(Operation operation) {
    this.operation = operation;
    accounts = new Account[operation.items().size()];
    Arrays.setAll(accounts, item -> new Account());
    shares = new double[SHARES * operation.positions().size()];
  }

  /** Adds the other's figures, times a weight. */
  public void add(Tally other, double weight) {
    blend(1, other, weight);
  }

  public Account of(int item) {
    return accounts[item];
  }

  public double of(int position, Share share) {
    return shares[position * SHARES + share.ordinal()];
  }

  /** One figure, summed over the components. */
  public double total(ToDoubleFunction<Account> figure) {
    double sum = 0;
    for (Account account : accounts) {
      sum += figure.applyAsDouble(account);
    }
    return sum;
  }

  /** What is paid: parts, work, holding, stock-outs and the setup of each stop. */
  public double spend() {
    double sum = setupCost();
    for (Account account : accounts) {
      sum += account.spend();
    }
    return sum;
  }

  /** The spend, and the price of the downtime. */
  public double cost() {
    return spend() + downtimeCost();
  }

  public double setupCost() {
    return stops * operation.setupPenalty();
  }

  public double downtimeCost() {
    return downtime() * operation.downtimePenalty();
  }

  /** The time stopped, summed over the units. */
  public double downtime() {
    double sum = 0;
    for (double time : downtime) {
      sum += time;
    }
    return sum;
  }

  public double downtime(Cause cause) {
    return downtime[cause.ordinal()];
  }

  /** The share of unit-time stopped. */
  public double unavailability() {
    return Math.min(1, downtime() / (elapsed * operation.units().size()));
  }

  public double stops() {
    return stops;
  }

  /** The stops that no failure began: for planned work, a life limit, a pin or an outage. */
  public double shutdowns() {
    return shutdowns;
  }

  /** How many crews are at work, on average. */
  public double crewsAtWork() {
    return crewTime / elapsed;
  }

  /** How many things happened: a measure of the work of playing it. */
  public double events() {
    return events;
  }

  void clear() {
    blend(0, this, 0);
  }

  void count(int position, Share share, double amount) {
    shares[position * SHARES + share.ordinal()] += amount;
  }

  void countDowntime(Cause cause, double time) {
    downtime[cause.ordinal()] += time;
  }

  private void blend(double kept, Tally other, double added) {
    for (int item = 0; item < accounts.length; item++) {
      accounts[item].blend(kept, other.accounts[item], added);
    }
    for (int i = 0; i < downtime.length; i++) {
      downtime[i] = kept * downtime[i] + added * other.downtime[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] = kept * shares[i] + added * other.shares[i];
    }
    elapsed = kept * elapsed + added * other.elapsed;
    stops = kept * stops + added * other.stops;
    shutdowns = kept * shutdowns + added * other.shutdowns;
    crewTime = kept * crewTime + added * other.crewTime;
    events = kept * events + added * other.events;
  }
}
