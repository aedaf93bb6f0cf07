package org.sustain.operations;

import org.sustain.reliability.Weibull;
import org.sustain.sampling.KeyedRandom;
import org.sustain.sampling.LeadTimes;

/** One component in a run: its line of the strategy, its shelf and its orders. */
final class Store {
  final int item;
  final Account account;
  final Weibull life;

  final double wearSpread;
  final boolean monitored;
  final Item.Work work;
  final Item.Charges charges;
  final DueAges due = new DueAges();

  Line line = new Line(0, 0, 0, 0, 0, 0);
  Item.Source source;

  /** e^β of the strategy's supplier. */
  double risk;

  /** Whether its line plans a job that may be done early. */
  boolean windowed;

  int shelf;
  int onOrder;

  /** The positions that have claimed a spare. */
  int claims;

  /** Those of them whose part is out, or due to be replaced. */
  int waiting;

  private final Run run;
  private final Item data;
  private long luck;
  private int orders;
  private double countedTo;

  Store(Run run, int item) {
    this.run = run;
    this.item = item;
    data = run.model.operation.items().get(item);
    account = run.tally.accounts[item];
    life = data.life().baseline();

    wearSpread = data.wearSpread();
    monitored = data.monitored();
    work = data.work();
    charges = data.charges();
    source = data.sources().get(0);
  }

  /** The orders that are open at the start are numbered from −1 downwards. */
  void open(Line followed, long key, Bookings deliveries) {
    line = followed;
    due.follow(followed);
    source = data.sources().get(followed.source());
    risk = Math.exp(source.beta());
    windowed = line.window() > 0 && Math.min(line.maintainEvery(), line.replaceAt()) < Line.NEVER;
    luck = key;
    shelf = data.onHand();
    onOrder = 0;
    claims = 0;
    waiting = 0;
    orders = 0;
    countedTo = 0;
    for (int i = 0; i < data.onOrder().size(); i++) {
      Item.Arrival arrival = data.onOrder().get(i);
      deliveries.add(arrival.time(), ((long) ~i << Integer.SIZE) | item);
      onOrder += arrival.count();
    }
  }

  /** Charges for the spares on the shelf up to this time. */
  void countHolding(double time) {
    account.holding += shelf * charges.holding() * (time - countedTo);
    countedTo = time;
  }

  void take() {
    countHolding(run.now);
    shelf--;
    account.used++;
    account.parts += source.price();
  }

  void receive(int number) {
    run.journal.delivered(item, number, waiting <= shelf);
    countHolding(run.now);
    int count = number < 0 ? data.onOrder().get(~number).count() : source.minimumOrder();
    shelf += count;
    onOrder -= count;
  }

  /** Orders until the stock and the claims are covered. */
  void reorder(Bookings deliveries) {
    while (shelf + onOrder < line.stock() + claims) {
      int number = orders++;
      double arrival = run.now + leadTime(number);
      deliveries.add(arrival, ((long) number << Integer.SIZE) | item);
      onOrder += source.minimumOrder();
      account.ordered += source.minimumOrder();
      run.journal.ordered(item, number, source.minimumOrder(), run.now, arrival);
    }
  }

  private double leadTime(int number) {
    double mean = source.leadTime();
    if (run.calm || LeadTimes.areFixed(mean, source.leadTimeDeviation())) {
      return mean;
    }
    double shape = LeadTimes.shape(mean, source.leadTimeDeviation());
    run.random.start(KeyedRandom.key(luck, number));
    return mean * run.random.gamma(shape) / shape;
  }
}
