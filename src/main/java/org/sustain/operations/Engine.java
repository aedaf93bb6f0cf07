package org.sustain.operations;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.sustain.sampling.KeyedRandom;

/**
 * Plays runs of one model, one after another, on one thread. It allocates nothing for an event, and
 * an event takes time in proportion to the logarithm of the fleet's size.
 */
public final class Engine {
  private final Run run;
  private final Tally tally;
  private final int crews;
  private final Store[] stores;
  private final Unit[] units;
  private final JobBoard board;
  private final Workshop workshop;
  private final Pins pins;
  private final Prefetcher prefetcher;
  private final Spans outages;
  private final Spans blackouts;
  private final Bookings deliveries = new Bookings();
  private final Bookings jobs = new Bookings();

  /** By unit, when its next event falls on the calendar. */
  private final Agenda wakes;

  /** The units that something has happened to in this instant. */
  private final Worklist touched;

  /** Room for the slots whose windows open at one stop. */
  private final int[] opening;

  private final IntConsumer toucher = this::touch;

  /** The next time at which an outage or a blackout starts or ends, or a pin falls. */
  private double nextFixture;

  private double nextInstant;
  private double crewsCountedTo;
  private long events;

  public Engine(Model model) {
    Operation operation = model.operation;
    run = new Run(model);
    tally = run.tally;
    crews = operation.crews();
    stores = new Store[operation.items().size()];
    Arrays.setAll(stores, item -> new Store(run, item));
    units = new Unit[operation.units().size()];
    Arrays.setAll(units, index -> new Unit(run, index, stores, this::review));
    board = new JobBoard(model, units);
    pins = new Pins(run, units);
    prefetcher = new Prefetcher(units);
    workshop = new Workshop(run, board, pins);
    outages = new Spans(operation.outages());
    blackouts = new Spans(operation.blackouts());
    wakes = new Agenda(units.length);
    touched = new Worklist(units.length);
    opening = new int[operation.positions().size()];
  }

  /**
   * Plays a whole run over the period. The tally is this engine's own, and the next run reuses it.
   *
   * @throws Runaway if the run will not end
   */
  public Tally play(Strategy strategy, long luck) {
    start(strategy, luck, Journal.NONE);
    return advanceTo(run.model.operation.period());
  }

  /** Begins a run. Runs with the same luck meet the same lives and lead times. */
  public void start(Strategy strategy, long luck, Journal journal) {
    run.calm = false;
    run.countsHazard = false;
    open(strategy, luck, journal);
  }

  /**
   * Begins a run that will have {@link Account#excessFailures} once it reaches the period's end.
   */
  public void startCounting(Strategy strategy, long luck) {
    start(strategy, luck, Journal.NONE);
    run.countsHazard = true;
  }

  /** Begins the run in which nothing fails, wear is usual and every lead time is its mean. */
  public void startCalm(Strategy strategy, Journal journal) {
    run.calm = true;
    run.countsHazard = false;
    open(strategy, 0, journal);
  }

  /** Plays everything before this time, and gives the tally so far. */
  public Tally advanceTo(double time) {
    double last = time - Math.min(run.instant, time / 2);
    while (nextInstant < last) {
      run.now = nextInstant;
      run.instants++;
      settle();
      double next = lesser(lesser(wakes.firstTime(), nextFixture), nextBooking());
      nextInstant = next > run.now ? next : run.now;
    }
    nextInstant = Math.max(nextInstant, time);
    run.now = time;
    countCrews();
    for (Unit unit : units) {
      unit.catchUp(time);
    }
    for (Store store : stores) {
      store.countHolding(time);
    }
    workshop.countTimeFailed();
    if (run.countsHazard && time >= run.model.operation.period()) {
      workshop.countHazard(units);
    }
    tally.elapsed = time;
    tally.events = (double) events;
    return tally;
  }

  /** A component's spares on the shelf now. */
  public int onShelf(int item) {
    return stores[item].shelf;
  }

  public int onOrder(int item) {
    return stores[item].onOrder;
  }

  private void open(Strategy strategy, long luck, Journal journal) {
    run.journal = journal;
    run.detailed = journal.wantsDetail();
    run.now = 0;
    run.instants = 0;
    nextInstant = 0;
    nextFixture = 0;
    crewsCountedTo = 0;
    events = 0;
    tally.clear();
    board.clear();
    workshop.open();
    deliveries.clear();
    jobs.clear();
    outages.rewind();
    blackouts.rewind();
    wakes.reset(units.length);
    touched.clear();
    pins.open(strategy.pins());
    long orderLuck = KeyedRandom.key(luck, -2);
    for (Store store : stores) {
      store.open(
          strategy.lines().get(store.item), KeyedRandom.key(orderLuck, store.item), deliveries);
      workshop.reconsider(store);
      if (store.shelf > 0) {
        board.toggleStock(store.item, toucher);
      }
    }
    for (Unit unit : units) {
      open(unit, KeyedRandom.key(luck, unit.index));
    }
  }

  private void open(Unit unit, long luck) {
    unit.open(luck);
    touch(unit.index);
    for (Part part : unit.parts) {
      part.open(run);
      if (unit.fitted(part.slot).failed()) {
        workshop.openFailed(part);
      } else {
        pins.hold(part);
      }
      review(part);
    }
  }

  /** Plays one instant. Jobs and deliveries that take no time keep it going. */
  private void settle() {
    double soon = run.now + run.instant;
    do {
      deliver(soon);
      finishJobs(soon);
      wakeUnits(soon);
      if (nextFixture <= soon) {
        passFixtures(soon);
      }
      for (int i = 0; i < touched.size(); i++) {
        Unit unit = units[touched.get(i)];
        if (!unit.stopped && (outages.isInside() || !unit.canRun())) {
          stop(unit);
        }
      }
      startJobs();
      workshop.reorder(stores, deliveries);
    } while (nextBooking() <= soon);
    while (!touched.isEmpty()) {
      carryOn(units[touched.take()]);
    }
  }

  private void deliver(double soon) {
    while (deliveries.firstTime() <= soon) {
      events++;
      long order = deliveries.takeFirst();
      Store store = stores[(int) order];
      boolean wasEmpty = store.shelf == 0;
      store.receive((int) (order >> Integer.SIZE));
      if (wasEmpty) {
        board.toggleStock(store.item, toucher);
      }
    }
  }

  private void finishJobs(double soon) {
    while (jobs.firstTime() <= soon) {
      events++;
      countCrews();
      long job = jobs.takeFirst();
      Unit unit = touch((int) (job >> Integer.SIZE));
      workshop.finish(unit.parts[(int) job]);
    }
  }

  private void wakeUnits(double soon) {
    while (wakes.firstTime() <= soon) {
      Unit unit = touch(wakes.first());
      wakes.remove(unit.index);
      double reach = unit.clock + run.instant;
      while (unit.events.firstTime() <= reach) {
        Part part = unit.parts[unit.events.first()];
        count(part);
        workshop.advance(part);
      }
    }
  }

  private void passFixtures(double soon) {
    boolean outageChanged = outages.pass(soon);
    if (blackouts.pass(soon) || outageChanged) {
      for (Unit unit : units) {
        events++;
        board.reconsider(touch(unit.index));
      }
    }
    while (pins.nextTime() <= soon) {
      Strategy.Pin pin = pins.take();
      Unit unit = touch(pin.unit());
      for (int position : pin.positions()) {
        Part part = pins.part(pin, position);
        if (pins.release(part, pin)) {
          review(part);
        }
      }
      if (pin.stops() && !unit.stopped) {
        stop(unit);
      }
    }
    nextFixture = lesser(pins.nextTime(), lesser(outages.nextEdge(), blackouts.nextEdge()));
  }

  private void startJobs() {
    while (jobs.count() < crews) {
      Part part = board.next(blackouts.isInside());
      if (part == null) {
        return;
      }
      count(part);
      countCrews();
      Unit unit = touch(part.unit.index);
      double end = workshop.start(part);
      jobs.add(end, ((long) unit.index << Integer.SIZE) | part.slot);
      if (part.replacing && part.store.shelf == 0) {
        board.toggleStock(part.store.item, toucher);
      }
      if (!unit.stopped && !unit.canRun()) {
        stop(unit);
      }
    }
  }

  private void stop(Unit unit) {
    unit.stopped = true;
    board.toggle(unit);
    blame(unit);
    Part culprit = unit.culprit;
    tally.stops++;
    if (culprit == null || !culprit.broken) {
      tally.shutdowns++;
    }
    if (culprit != null) {
      culprit.store.account.stops++;
    }
    run.journal.stopped(unit.index, run.now);
    openWindows(unit);
  }

  /** Takes the windows off the agenda first, so that their parts can be fetched together. */
  private void openWindows(Unit unit) {
    double reach = unit.clock + run.instant;
    int count = 0;
    while (unit.openings.firstTime() <= reach) {
      int slot = unit.openings.first();
      unit.openings.remove(slot);
      opening[count++] = slot;
    }
    prefetcher.fetch(unit, opening, count);
    for (int i = 0; i < count; i++) {
      workshop.openWindow(unit.parts[opening[i]]);
    }
  }

  /** Restarts the unit if nothing holds it, and books its next event. */
  private void carryOn(Unit unit) {
    if (unit.stopped) {
      if (outages.isInside() || !unit.canRun()) {
        blame(unit);
        if (wakes.timeOf(unit.index) < Line.NEVER) {
          wakes.remove(unit.index);
        }
        return;
      }
      unit.stopped = false;
      board.toggle(unit);
      run.journal.restarted(unit.index, run.now);
    }
    unit.health.refresh();
    prefetcher.expect(unit);
    wakes.book(unit.index, run.now + (unit.events.firstTime() - unit.clock));
  }

  private void blame(Unit unit) {
    if (outages.isInside()) {
      unit.cause = Cause.OUTAGE;
      unit.culprit = null;
    } else {
      board.blame(unit);
    }
    if (run.detailed) {
      int position = unit.culprit == null ? -1 : run.model.positionOf[unit.culprit.slot];
      run.journal.heldUp(unit.index, run.now, unit.cause, position);
    }
  }

  private Unit touch(int index) {
    Unit unit = units[index];
    if (touched.add(index)) {
      unit.catchUp(run.now);
    }
    return unit;
  }

  private void review(Part part) {
    workshop.review(part);
  }

  private void count(Part part) {
    if (++events > Workload.RUNAWAY) {
      throw new Runaway(part.store.item);
    }
  }

  private void countCrews() {
    tally.crewTime += jobs.count() * (run.now - crewsCountedTo);
    crewsCountedTo = run.now;
  }

  private double nextBooking() {
    return lesser(jobs.firstTime(), deliveries.firstTime());
  }

  /** Quicker than {@link Math#min}, which must look for NaN and −0. */
  static double lesser(double one, double other) {
    return one < other ? one : other;
  }
}
